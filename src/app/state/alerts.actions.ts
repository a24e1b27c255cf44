import { createAction, props } from '@ngrx/store';
import { idOf } from './alert-id';
import type {
  Alert,
  AlertActionClick,
  AlertChanges,
  AlertCloseReason,
  PlainAlert,
} from './alert.model';
import { PENDING_ERRORS } from './error.model';
import { readAlert, readChanges } from './read-alert';
import { warnAboutFields, warnIfBlank } from './warnings';

/**
 * Adds an alert, or replaces the one with the same id. The action holds a JSON copy of the alert
 * with `id` filled in, and equal input gives an equal action.
 *
 * ```ts
 * store.dispatch(addAlert({ alert: { text: 'Saved', alertType: 'success' } }));
 * ```
 */
export const addAlert = createAction(
  '[Alert/API] Add Alert',
  ({ alert }: { alert: Alert }): { alert: PlainAlert & { id: string } } => {
    const copy = readAlert(alert);
    if (ngDevMode) {
      warnAboutFields(alert, copy);
      warnIfBlank(copy);
    }
    // A copy that the app has made by spreading still has the very same text.
    const pending =
      PENDING_ERRORS.get(alert) ?? (copy.text && PENDING_ERRORS.get(alert.text as object));
    if (pending) PENDING_ERRORS.set(copy, pending);
    return { alert: Object.assign(copy, { id: idOf(copy) }) };
  },
);

/**
 * Merges changes into an alert. An unknown id changes nothing.
 *
 * ```ts
 * store.dispatch(updateAlert({ id: 'upload', changes: { progress: 50 } }));
 * ```
 */
export const updateAlert = createAction(
  '[Alert/API] Update Alert',
  ({ id, changes }: { id: string; changes: AlertChanges }) => {
    const copy = readChanges(changes);
    if (ngDevMode) warnAboutFields(changes, copy);
    return { id, changes: copy };
  },
);

/**
 * Removes one alert. The default reason is `dismissed`.
 *
 * ```ts
 * store.dispatch(deleteAlert({ id: 'upload' }));
 * ```
 */
export const deleteAlert = createAction(
  '[Alert/API] Delete Alert',
  props<{ id: string; reason?: AlertCloseReason }>(),
);

/** Removes an alert whose place and refs go to another, which has the words that it waited for. */
export function handOver(id: string, successor?: string): ReturnType<typeof deleteAlert> {
  return { ...deleteAlert({ id, reason: 'cleared' }), ...(successor && { successor }) };
}

/** The id that `handOver` named. */
export function successorIn(action: object): string | undefined {
  return (action as { successor?: string }).successor;
}

/**
 * Removes all alerts, or those of one key.
 *
 * ```ts
 * store.dispatch(clearAlerts({ alertKey: 'checkout' }));
 * ```
 */
export const clearAlerts = createAction(
  '[Alert/API] Clear Alerts',
  (scope?: { alertKey?: string }): { alertKey?: string } =>
    scope?.alertKey == null ? {} : { alertKey: scope.alertKey },
);

/**
 * Ends a user's session: it removes all alerts, commits what Undo has put off, and forgets every
 * request from before.
 *
 * ```ts
 * store.dispatch(resetAlerts());
 * ```
 */
export const resetAlerts = createAction('[Alert/API] Reset Alerts');

/** Keeps only the `success` alerts. */
export const clearAllErrors = createAction('[Alert/API] Clear All Errors');

/**
 * The user pressed a button in an alert. It changes no state; it is for the app's effects.
 *
 * ```ts
 * actions$.pipe(ofType(alertActionClicked), filter(({ name }) => name === 'retry'));
 * ```
 */
export const alertActionClicked = createAction(
  '[Alert/Outlet] Action Clicked',
  props<AlertActionClick>(),
);
