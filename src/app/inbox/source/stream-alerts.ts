import { inject } from '@angular/core';
import type { Action } from '@ngrx/store';
import {
  addAlert,
  type Alert,
  deleteAlert,
  TOAST,
  ɵAlertStore,
  ɵPage,
  ɵwarn,
  ɵRuntimeLoader,
} from 'ngrx-alerts';
import {
  concatMap,
  distinct,
  distinctUntilChanged,
  EMPTY,
  filter,
  from,
  map,
  merge,
  type Observable,
  of,
  switchMap,
  takeUntil,
} from 'rxjs';
import { labelText } from '../../texts/compose-text';
import { wait } from '../../alerts/run-effects';
import { INBOX_LABELS } from '../inbox-labels';
import {
  type InboxChange,
  type InboxEntry,
  OWN_ALERT_PREFIX,
  TOAST_PREFIX,
} from '../state/inbox.model';
import type { InboxEvent } from './inbox-source';
import { readNotification } from './read-answers';

const CONNECTION_ID = `${OWN_ALERT_PREFIX}connection`;
/** The toast for a change that got no answer. */
export const UNANSWERED_ID = `${OWN_ALERT_PREFIX}unanswered`;

/** A connection that is back within this many ms is not worth an alert. */
const GRACE_TIME = 3000;

/** The notifications among the events, each once, even if a reconnection replays it. */
export function arrivalsIn(events$: Observable<InboxEvent>): Observable<InboxEntry> {
  return events$.pipe(
    filter((event) => event !== 'connected' && event !== 'disconnected'),
    concatMap((notification) => {
      try {
        return of(readNotification(notification));
      } catch (error) {
        if (ngDevMode) ɵwarn('A notification from the inbox stream is left out:', error);
        return EMPTY;
      }
    }),
    distinct(({ id }) => id),
  );
}

/** The alerts that a stream gives rise to. */
export class StreamAlerts {
  readonly #page = inject(ɵPage);
  readonly #store = inject(ɵAlertStore);
  readonly #loader = inject(ɵRuntimeLoader);

  toast({ id, alertType, title, text, link, read }: InboxEntry): Observable<Action> {
    const alert: Alert = {
      id: TOAST_PREFIX + id,
      alertKey: TOAST,
      alertType,
      keepAfterRouteChange: 'always',
      ...(link
        ? { message: linkTo(link, String(title ?? text ?? link)), text: title && text }
        : { title, text }),
    };
    return read ? EMPTY : of(addAlert({ alert }));
  }

  /** For when the server has answered again. */
  withdrawUnanswered(): Action[] {
    return this.#removalsOf((id) => id === UNANSWERED_ID);
  }

  /** Removes the toasts of the notifications that a change has read or removed. */
  withdrawToasts(change: InboxChange): Action[] {
    return this.#removalsOf((id) =>
      change.kind === 'readAll' ? id.startsWith(TOAST_PREFIX) : id === TOAST_PREFIX + change.id,
    );
  }

  /** One alert for each outage, however many attempts fail, which leaves when it is over. */
  followConnection(events$: Observable<InboxEvent>): Observable<Action> {
    return events$.pipe(
      map((event) => event === 'disconnected'),
      distinctUntilChanged(),
      switchMap((isDown) =>
        isDown
          ? wait(this.#page, GRACE_TIME).pipe(concatMap(() => this.#connectionAlert()))
          : this.#removalsOf((id) => id === CONNECTION_ID),
      ),
    );
  }

  /** Removes all of the inbox's alerts, which the next user must not see. */
  withdraw(): Observable<Action> {
    return from(this.#removalsOf((id) => id.startsWith(OWN_ALERT_PREFIX)));
  }

  #removalsOf(isStale: (id: string) => boolean): Action[] {
    return this.#store.present
      .filter(({ id }) => isStale(id))
      .map(({ id }) => deleteAlert({ id, reason: 'cleared' }));
  }

  #reportsOutage(): boolean {
    const failures = [...(this.#loader.runtime()?.failures.held ?? [])];
    return failures.some(
      ({ visibility, words }) => visibility === 'shown' && words.cause === 'outage',
    );
  }

  /** It shows only while no request reports the outage, and not again once it is closed. */
  #connectionAlert(): Observable<Action> {
    const { steps$ } = this.#store;
    const alert: Alert = {
      id: CONNECTION_ID,
      alertType: 'warning',
      text: labelText(INBOX_LABELS, 'inboxDisconnected'),
      duration: 0,
      keepAfterRouteChange: 'always',
    };
    const hide = deleteAlert({ id: CONNECTION_ID, reason: 'cleared' });
    const isIn = (alerts: Alert[], wanted = CONNECTION_ID): boolean =>
      alerts.some(({ id }) => id === wanted);
    const closed$ = steps$.pipe(
      filter(({ action, before, after }) => action !== hide && isIn(before) && !isIn(after)),
    );
    return merge(steps$, of(null)).pipe(
      map(() => this.#reportsOutage() || isIn(this.#store.present, UNANSWERED_ID)),
      distinctUntilChanged(),
      map((hasOutage) => (hasOutage ? hide : addAlert({ alert }))),
      takeUntil(closed$),
    );
  }
}

/** A server's words stay text. */
function linkTo(link: string, words: string): string {
  const [href, text] = [link, words].map((each) =>
    each.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`),
  );
  return `<a href="${href}"><strong>${text}</strong></a>`;
}
