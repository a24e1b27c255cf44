import { inject } from '@angular/core';
import { createEffect } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import { filter, map, merge, tap } from 'rxjs';
import { OutletRegistry } from '../../alerts/outlet-registry';
import { contentOf } from '../../state/alert-id';
import { GLOBAL, TOAST } from '../../state/alert.model';
import { addAlert, deleteAlert, updateAlert } from '../../state/alerts.actions';
import { addedId } from '../../store/alert-lives';
import { AlertStore } from '../../store/alert-store';
import { httpRequestFailed } from '../http.actions';
import { UserActs } from '../requests/user-acts';
import { FailureOutlets } from './failure-outlets';
import { HeldFailures } from './held-failures';
import { HttpFailures } from './http-failures';
import { RequestReporter } from './request-reporter';

/** Makes the store's alerts match the failures. */
const showFailures = /* @__PURE__ */ createEffect((held = inject(HeldFailures)) => held.actions$, {
  functional: true,
});

/** Tells the reducer what the app and the user do to the alerts. */
const followStore = /* @__PURE__ */ createEffect(
  (
    store = inject(AlertStore),
    held = inject(HeldFailures),
    failures = inject(HttpFailures),
    reporter = inject(RequestReporter),
  ) => {
    const followAdded = (action: ReturnType<typeof addAlert>): void => {
      const added = store.present.find(({ id }) => id === addedId(action));
      if (!added || failures.claimByAlert(action.alert, added)) return;
      // The app has put something else under a failure's id, such as "Saving…" for its retry.
      const ours = held.alerts.get(added.id)?.alert;
      if (ours && contentOf(ours) !== contentOf(added)) {
        held.send({ type: 'alertsLeft', ids: new Set([added.id]), isDismissed: false });
      }
    };
    const followApp = (action: Action): void => {
      if (is(action, httpRequestFailed)) reporter.reportForApp(action.failure);
      else if (is(action, addAlert)) followAdded(action);
      else if (is(action, updateAlert) && held.alerts.has(action.id)) {
        held.send({ type: 'alertChanged', id: action.id, changes: action.changes });
      }
    };
    return store.steps$.pipe(
      tap(({ action, before, after }) => {
        if (!held.receive(action)) followApp(action);
        if (before !== after && after.length <= before.length) held.forgetGone(isDismissal(action));
      }),
    );
  },
  { functional: true, dispatch: false },
);

/** Tells the reducer of each outlet that leaves the page. */
const followOutlets = /* @__PURE__ */ createEffect(
  (
    { clearing } = inject(OutletRegistry),
    { left } = inject(FailureOutlets),
    store = inject(AlertStore),
    held = inject(HeldFailures),
    acts = inject(UserActs),
  ) =>
    merge(
      clearing.pipe(
        filter((alertKey) => alertKey !== GLOBAL && alertKey !== TOAST),
        map((alertKey) => ({ alertKey, isClearing: true })),
      ),
      left.pipe(map((alertKey) => ({ alertKey }))),
    ).pipe(
      // A jump in DevTools can destroy an outlet, and must dispatch nothing.
      filter(() => held.all.length > 0 && !store.replayed),
      tap((outlet) => held.send({ type: 'outletLeft', seenUntil: acts.seenUntil, ...outlet })),
    ),
  { functional: true, dispatch: false },
);

export const FAILURE_EFFECTS = { showFailures, followStore, followOutlets };

function is<Creator extends { type: string } & ((...args: never[]) => Action)>(
  action: Action,
  creator: Creator,
): action is ReturnType<Creator> {
  return action.type === creator.type;
}

function isDismissal(action: Action): boolean {
  return is(action, deleteAlert) && action.reason !== 'navigation' && action.reason !== 'cleared';
}
