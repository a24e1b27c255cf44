import { createAction, props } from '@ngrx/store';
import { idOf } from './alert-id';
import type {
  Alert,
  AlertActionClick,
  AlertChanges,
  AlertCloseReason,
  PlainAlert,
} from './alert.model';
import { ERRORS_OF_ALERTS } from './errors-of-alerts';
import { readAlert, readChanges } from './read-alert';
import { warnAboutFields, warnIfBlank } from './warn-about-alert';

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
    if (ERRORS_OF_ALERTS.has(alert)) ERRORS_OF_ALERTS.set(copy, ERRORS_OF_ALERTS.get(alert));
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
