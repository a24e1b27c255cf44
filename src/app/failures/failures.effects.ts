import { inject } from '@angular/core';
import type { Action } from '@ngrx/store';
import type { Observable } from 'rxjs';
import { type LeavingOutlet, Outlets } from '../shell/outlet/outlets';
import { Page } from '../shell/page/page';
import { UserActs } from '../shell/page/user-acts';
import { addedId, type AlertsStep } from '../shell/store/alert-lives';
import { AlertStore } from '../shell/store/alert-store';
import { contentOf } from '../state/alert-id';
import { GLOBAL, TOAST } from '../state/alert.model';
import { addAlert, deleteAlert, updateAlert } from '../state/alerts.actions';
import { FailureAlerts } from './failure-alerts';
import { FailureOutlets } from './failure-outlets';
import { FailureReplacer } from './failure-replacer';
import type { Failure, Visibility } from './failure.model';
import { RetryQueue } from './retry/retry-queue';

/** Makes the store's alerts match the failures, which follow the store, outlets and the connection. */
export function showFailures(alerts = inject(FailureAlerts)): Observable<Action> {
  followStore(alerts);
  followOutlets(alerts);
  followConnection(alerts);
  return alerts.actions$;
}

/** Makes the failures follow what the app and the user do to their alerts. */
function followStore(
  alerts: FailureAlerts,
  store = inject(AlertStore),
  acts = inject(UserActs),
  retries = inject(RetryQueue),
): void {
  const leave = (ids: Iterable<string>, isDismissed = false): void => {
    const failures = [...ids].flatMap((id) => alerts.forget(id));
    // All leave before any caller ends, so that none is taken for overtaken by another.
    for (const each of failures)
      alerts.set(each, { visibility: visibilityAfter(each, isDismissed) });
    for (const each of failures) retries.withdraw(each, each.visibility);
  };
  const endSession = (): void => {
    for (const id of alerts.missingIds()) alerts.forget(id);
    for (const each of alerts.held) {
      // The app may have signed the user out because of this very 401, who must still learn why.
      const isReason = each.words.cause === '401' && each.failedAt >= acts.task!;
      if (!isReason) alerts.set(each, { visibility: 'over' });
    }
    for (const request of retries.waits.keys()) retries.end(request);
  };
  const follow = ({ action, before, after, isReset }: AlertsStep): void => {
    const isOurs = alerts.receive(action);
    if (isReset) return endSession();
    if (!isOurs && is(action, updateAlert)) alerts.adopt(action.id, action.changes);
    if (!isOurs && is(action, addAlert)) {
      // The app has put something else under a failure's id, such as "Saving…" for its retry.
      const ours = alerts.alertWith(addedId(action));
      const added = ours && after.find(({ id }) => id === ours.id);
      if (added && contentOf(ours) !== contentOf(added)) leave([added.id]);
    }
    const mayHaveLost = before !== after && after.length <= before.length;
    if (mayHaveLost && !(isOurs && !is(action, addAlert)))
      leave(alerts.missingIds(), isDismissal(action));
  };
  // A skip or a reset in DevTools removes alerts with no action. That counts once something happens.
  alerts.replayed$.subscribe(() => leave(alerts.missingIds()));
  store.steps$.subscribe((step) => alerts.follow(step, () => follow(step)));
}

/** The app may still ask for a failure whose alert has left, unless the user declined its Retry. */
function visibilityAfter({ request, facts }: Failure, isDismissed: boolean): Visibility {
  if (facts.isBackground && isDismissed) return 'dismissed';
  return facts.isBackground || request.life.wait ? 'over' : 'cleared';
}

/** Moves a failure to `GLOBAL` when its outlet leaves the page. */
function followOutlets(
  alerts: FailureAlerts,
  { leaving } = inject(Outlets),
  { kept } = inject(FailureOutlets),
  store = inject(AlertStore),
  acts = inject(UserActs),
): void {
  const move = ({ alertKey, isClearing }: LeavingOutlet): void => {
    for (const failure of alerts.held) {
      if (failure.alertKey !== alertKey || kept.has(failure)) continue;
      // An alert that the user has seen may go with its outlet, if the app has asked for that.
      const mayGo =
        failure.failedAt <= acts.seenUntil && (isClearing || failure.overrides?.alertKey);
      if (!mayGo) alerts.set(failure, { alertKey: GLOBAL });
    }
  };
  leaving.subscribe((outlet) => {
    // A jump in DevTools can destroy an outlet, and must dispatch nothing.
    if (!store.replayed && outlet.alertKey !== GLOBAL && outlet.alertKey !== TOAST)
      alerts.change(() => move(outlet));
  });
}

function followConnection(
  alerts: FailureAlerts,
  page = inject(Page),
  replacer = inject(FailureReplacer),
  retries = inject(RetryQueue),
): void {
  const goOnline = (): void => {
    retries.retryReads();
    replacer.reconnect(({ words }) => words.connection === 'offline');
  };
  if (page.isBrowser) page.listen(window, 'online' as 'load', () => alerts.change(goOnline));
}

function is<Creator extends { type: string } & ((...args: never[]) => Action)>(
  action: Action,
  creator: Creator,
): action is ReturnType<Creator> {
  return action.type === creator.type;
}

function isDismissal(action: Action): boolean {
  return is(action, deleteAlert) && action.reason !== 'navigation' && action.reason !== 'cleared';
}
