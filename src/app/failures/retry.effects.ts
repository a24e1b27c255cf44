import { inject, Injectable, Injector, NgZone } from '@angular/core';
import type { Action } from '@ngrx/store';
import {
  catchError,
  defer,
  EMPTY,
  filter,
  ignoreElements,
  map,
  mergeMap,
  type Observable,
  of,
  switchMap,
  tap,
} from 'rxjs';
import { Announcer } from '../alerts/announcer';
import { actionsOf, wait } from '../alerts/run-effects';
import type { Ending, Ticket } from '../shell/http/request.model';
import { SentRequests } from '../shell/http/sent-requests';
import { Page } from '../shell/page/page';
import { AlertStore } from '../shell/store/alert-store';
import { TOAST } from '../state/alert.model';
import { addAlert, alertActionClicked, updateAlert } from '../state/alerts.actions';
import { AlertTexts } from '../texts/alert-texts';
import { labelText } from '../texts/compose-text';
import { FAILURE_LABELS } from '../texts/error-labels';
import { COPY_BUTTON, RETRY_BUTTON } from './failure-factory';
import type { Failure } from './failure.model';
import { HeldFailures } from './held-failures';
import type { RequestFacts } from './requests/request-facts';

/** Follows the clicks on Retry and on "Copy details". */
function followButtons(
  store = inject(AlertStore),
  held = inject(HeldFailures),
): Observable<Action> {
  const copy = (id: string, lines: string[]): Observable<Action> =>
    // A page that is not served securely has no `navigator.clipboard`, which throws here too.
    defer(() => navigator.clipboard.writeText([...new Set(lines)].join('\n'))).pipe(
      map(() => ({ text: labelText(FAILURE_LABELS, 'httpDetailsCopied'), alertKey: TOAST })),
      map((alert) => addAlert({ alert: { ...alert, alertType: 'success' } })),
      catchError(() => {
        held.send({ type: 'clipboardRefused', id });
        return EMPTY;
      }),
    );

  return actionsOf(store, alertActionClicked).pipe(
    mergeMap(({ id, name }) => {
      if (name !== RETRY_BUTTON && name !== COPY_BUTTON) return EMPTY;
      const failures = held.behind(id);
      if (!failures.length) {
        // An alert from saved state has outlived its request, so the button can do nothing.
        const { actions } = store.present.find((alert) => alert.id === id) ?? {};
        const others = actions?.filter((button) => button.name !== name);
        return of(updateAlert({ id, changes: { actions: others } }));
      }
      if (name === COPY_BUTTON) {
        return copy(
          id,
          failures.flatMap(({ support }) => support?.line ?? []),
        );
      }
      held.send({ type: 'retryStarted', tickets: failures.map(({ request }) => request.ticket) });
      return EMPTY;
    }),
  );
}

/** The alert must have left by then, since the announcer empties its regions when the last one does. */
const ANNOUNCE_DELAY = 300;

/** A successful Retry only removes its alert, which a screen reader does not notice. */
function announceRetried(
  held = inject(HeldFailures),
  page = inject(Page),
  injector = inject(Injector),
  words = inject(AlertTexts).words(FAILURE_LABELS),
): Observable<never> {
  return held.events.pipe(
    filter((event) => event.type === 'ended' && !!event.hasSucceeded && isByClick(event.request)),
    filter(() => !held.all.some(({ retry }) => retry)),
    switchMap(() => wait(page, ANNOUNCE_DELAY)),
    tap(() => injector.get(Announcer).say(words('httpRetried'))),
    ignoreElements(),
  );
}

function isByClick({ isResend, isPrompted }: RequestFacts): boolean {
  return isResend && isPrompted;
}

/** Times the grace of each failure in the background. Only the first of a row ends the wait. */
function endGrace(held = inject(HeldFailures), page = inject(Page)): Observable<never> {
  return held.events.pipe(
    mergeMap((event) => (page.isBrowser && event.type === 'ended' && event.failures) || []),
    mergeMap(({ background }) => (background ? [background] : [])),
    mergeMap(({ grace, since }) => wait(page, grace).pipe(map(() => since))),
    tap((since) => held.send({ type: 'graceEnded', since })),
    ignoreElements(),
  );
}

export const RETRY_EFFECTS = [followButtons, announceRetried, endGrace];

/** How many times a read goes again with no click. A write never does. */
const MAX_AUTOMATIC_RETRIES = 3;

/** Keeps the callers of failed requests with `retry: true` waiting. */
@Injectable({ providedIn: 'root' })
export class WaitingRequests {
  private readonly page = inject(Page);
  private readonly zone = inject(NgZone);
  private readonly held = inject(HeldFailures);
  private readonly requests = inject(SentRequests);
  private readonly automaticRetries = new WeakMap<Ticket, number>();

  /** Has the request sent again, or gives the caller its error if the alert leaves another way. */
  wait({ request: { isWrite }, retry }: Failure, { request, ticket, error, caller }: Ending): void {
    const { held, page, zone } = this;
    const retries = this.automaticRetries.get(ticket) ?? 0;
    const goAgain = (): void => {
      this.automaticRetries.set(ticket, retries + 1);
      held.send({ type: 'retryStarted', tickets: [ticket] });
    };
    // The caller goes on inside Angular's zone, as it would after any response.
    const decide = (): void => {
      const now = held.all.find((each) => each.request.ticket === ticket && each.retry)?.retry;
      if (!now) zone.run(() => caller!.error(error));
      else if (now.isRunning) zone.run(() => caller!.next());
    };
    this.requests.waiting$.next(request.context);
    caller!.add(held.events.subscribe(decide));
    decide();
    if (isWrite || retries >= MAX_AUTOMATIC_RETRIES) return;
    if (retry?.after) return caller!.add(page.after(retry.after, goAgain));
    page.outsideZone(() => addEventListener('online', goAgain));
    caller!.add(() => removeEventListener('online', goAgain));
  }
}
