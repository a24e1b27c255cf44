import { inject } from '@angular/core';
import type { Action } from '@ngrx/store';
import { filter, ignoreElements, map, merge, type Observable, tap } from 'rxjs';
import { Outlets } from '../shell/outlet/outlets';
import { UserActs } from '../shell/page/user-acts';
import { addedId } from '../shell/store/alert-lives';
import { AlertStore } from '../shell/store/alert-store';
import { contentOf } from '../state/alert-id';
import { GLOBAL, TOAST } from '../state/alert.model';
import { addAlert, deleteAlert, updateAlert } from '../state/alerts.actions';
import { FailureOutlets } from './failure-factory';
import { HeldFailures } from './held-failures';

/** Makes the store's alerts match the failures. */
function showFailures(held = inject(HeldFailures)): Observable<Action> {
  return held.actions$;
}

/** Tells the reducer what the app and the user do to the alerts. */
function followStore(store = inject(AlertStore), held = inject(HeldFailures)): Observable<never> {
  const followAdded = (action: ReturnType<typeof addAlert>): void => {
    const added = store.present.find(({ id }) => id === addedId(action));
    if (!added) return;
    // The app has put something else under a failure's id, such as "Saving…" for its retry.
    const ours = held.alerts.get(added.id)?.alert;
    if (ours && contentOf(ours) !== contentOf(added)) {
      held.send({ type: 'alertsLeft', ids: new Set([added.id]), isDismissed: false });
    }
  };
  const followApp = (action: Action): void => {
    if (is(action, addAlert)) followAdded(action);
    else if (is(action, updateAlert) && held.alerts.has(action.id)) {
      held.send({ type: 'alertChanged', id: action.id, changes: action.changes });
    }
  };
  return store.steps$.pipe(
    tap(({ action, before, after }) => {
      if (!held.receive(action)) followApp(action);
      if (before !== after && after.length <= before.length) held.forgetGone(isDismissal(action));
    }),
    ignoreElements(),
  );
}

/** Tells the reducer of each outlet that leaves the page. */
function followOutlets(
  { clearing } = inject(Outlets),
  { left } = inject(FailureOutlets),
  store = inject(AlertStore),
  held = inject(HeldFailures),
  acts = inject(UserActs),
): Observable<never> {
  return merge(
    clearing.pipe(
      filter((alertKey) => alertKey !== GLOBAL && alertKey !== TOAST),
      map((alertKey) => ({ alertKey, isClearing: true })),
    ),
    left.pipe(map((alertKey) => ({ alertKey }))),
  ).pipe(
    // A jump in DevTools can destroy an outlet, and must dispatch nothing.
    filter(() => held.all.length > 0 && !store.replayed),
    tap((outlet) => held.send({ type: 'outletLeft', seenUntil: acts.seenUntil, ...outlet })),
    ignoreElements(),
  );
}

export const FAILURE_EFFECTS = [showFailures, followStore, followOutlets];

function is<Creator extends { type: string } & ((...args: never[]) => Action)>(
  action: Action,
  creator: Creator,
): action is ReturnType<Creator> {
  return action.type === creator.type;
}

function isDismissal(action: Action): boolean {
  return is(action, deleteAlert) && action.reason !== 'navigation' && action.reason !== 'cleared';
}
