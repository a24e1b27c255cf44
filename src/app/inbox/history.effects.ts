import { inject } from '@angular/core';
import type { Action } from '@ngrx/store';
import {
  addAlert,
  type AlertActionClick,
  alertActionClicked,
  type StoredAlert,
  updateAlert,
  ɵAlertStore,
  ɵPage,
  ɵRuntimeLoader,
} from 'ngrx-alerts';
import { EMPTY, filter, fromEvent, map, merge, mergeMap, type Observable, of, tap } from 'rxjs';
import { UNDO_BUTTON } from '../state/alert.model';
import { nextMicrotask } from './source/inbox-source';
import { alertRecorded, alertSeen, disconnectInbox, userChanged } from './state/inbox.actions';
import { HISTORY_PREFIX, type InboxEntry, OWN_ALERT_PREFIX } from './state/inbox.model';
import { sameContent } from './state/mailbox';

/**
 * Copies each alert into the history, where it is unread until it has been on a visible screen.
 * The clock is read here, so that a replay keeps the time.
 */
export function recordAlerts(
  store = inject(ɵAlertStore),
  page = inject(ɵPage),
  oncePerFailure = injectOncePerFailure(),
): Observable<Action> {
  if (!page.isBrowser) return EMPTY;
  /** Whether each alert that the user has not seen yet was drawn, as it is in a hidden tab. */
  const unseen = new Map<string, boolean>();

  const recorded$ = store.steps$.pipe(
    tap(({ after }) => after.length || unseen.clear()),
    map(({ action, before, after }) => newsIn(action, before, after, unseen)),
    filter((alert) => alert !== undefined),
    // A running task is recorded once, by its outcome.
    filter(({ id, progress }) => progress === undefined && !id.startsWith(OWN_ALERT_PREFIX)),
    filter((alert) => !isOffer(alert) && !store.lives.find(alert.id)?.isProvisional),
    mergeMap(oncePerFailure),
    tap(({ id }) => unseen.set(id, false)),
    map((alert) => alertRecorded({ entry: toEntry(alert, Date.now()) })),
  );
  const drawn$ = store.lives.drawn.pipe(
    filter((id) => unseen.has(id)),
    tap((id) => unseen.set(id, true)),
  );
  const seen$ = merge(drawn$, fromEvent(page.document, 'visibilitychange')).pipe(
    filter(() => page.visible() && !store.replayed),
    mergeMap(() => store.present.filter(({ id }) => unseen.get(id) && unseen.delete(id))),
    map(({ id }) => alertSeen({ id })),
  );
  const committed$ = committedOffers(store).pipe(
    map((alert) => alertRecorded({ entry: { ...toEntry(alert, Date.now()), read: true } })),
  );
  return merge(recorded$, seen$, committed$);
}

/** What an offer of Undo says is true only once its toast has left in some other way. */
function committedOffers({ steps$ }: ɵAlertStore): Observable<StoredAlert> {
  let offers: StoredAlert[] = [];
  return steps$.pipe(
    mergeMap(({ action, after, isReset }) => {
      const { type, id, name, alert } = action as Action &
        Partial<AlertActionClick & { alert: StoredAlert }>;
      // The next user must not see it.
      if (isReset || type === disconnectInbox.type || type === userChanged.type) offers = [];
      if (type === alertActionClicked.type && name === UNDO_BUTTON)
        offers = offers.filter((offer) => offer.id !== id);
      if (type === addAlert.type && alert && isOffer(alert)) offers.push(alert);
      const ended = offers.filter((offer) => !after.some((each) => each.id === offer.id));
      offers = offers.filter((offer) => !ended.includes(offer));
      return ended;
    }),
  );
}

function isOffer({ actions }: StoredAlert): boolean {
  return !!actions?.some(({ name }) => name === UNDO_BUTTON);
}

/**
 * A failed request's alert gets a new id when the app claims it, or its outlet leaves. It passes
 * once, as it stands after the code that raised it has run. Any other alert passes at once.
 */
function injectOncePerFailure(): (alert: StoredAlert) => Observable<StoredAlert> {
  const store = inject(ɵAlertStore);
  const { runtime } = inject(ɵRuntimeLoader);
  const recordedRequests = new WeakSet<object>();
  const waitingIds = new Set<string>();

  return (alert) => {
    const request = runtime()?.failures.requestOf(alert.id);
    if (!request) return of(alert);
    if (recordedRequests.has(request) || waitingIds.has(alert.id)) return EMPTY;
    waitingIds.add(alert.id);
    return nextMicrotask(() => {
      waitingIds.delete(alert.id);
      const settled = store.present.find(({ id }) => id === alert.id);
      if (!settled) return EMPTY;
      recordedRequests.add(request);
      return of(settled);
    });
  };
}

function newsIn(
  { type, id, alert }: Action & { id?: string; alert?: { id?: string } },
  before: StoredAlert[],
  after: StoredAlert[],
  unseen: ReadonlyMap<string, unknown>,
): StoredAlert | undefined {
  if (type === addAlert.type) {
    // An action that was typed into DevTools has no id.
    return after.find((each) => (alert?.id ? each.id === alert.id : !before.includes(each)));
  }
  if (type !== updateAlert.type) return undefined;
  const [old, updated] = [before, after].map((alerts) => alerts.find((each) => each.id === id));
  if (!old || !updated) return undefined;
  if (old.progress !== undefined) return updated;
  // A failure's alert is reworded as its fields are corrected.
  const isSameFailure = isFailure(old) && isFailure(updated) && !unseen.has(old.id);
  return isSameFailure || sameContent(old, updated) ? undefined : updated;
}

function isFailure({ alertType }: StoredAlert): boolean {
  return alertType === 'danger' || alertType === 'warning';
}

function toEntry(
  { id, alertType, title, text, message, details }: StoredAlert,
  time: number,
): InboxEntry {
  return {
    id: HISTORY_PREFIX + id,
    alertType,
    ...(title && { title }),
    ...(text && { text }),
    ...(message && { message }),
    ...(details && { details }),
    time,
    read: false,
  };
}
