import { InjectionToken } from '@angular/core';
import type { ActionReducer } from '@ngrx/store';
import { deleteAlert } from '../../state/alerts.actions';
import { ALERTS_FEATURE_KEY } from '../../state/alerts.reducer';
import { type AlertFeature, alertFeature } from '../options/alert-config';

export const STATE_KEY = new InjectionToken<string>(ngDevMode ? 'withStateKey' : '', {
  factory: () => ALERTS_FEATURE_KEY,
});

/**
 * Puts the alerts under another key of the state, for an app that has an `alerts` slice of its own.
 * `getAlertSelectors` then gives the selectors.
 *
 * ```ts
 * provideAlerts(withStateKey('notices'));
 * ```
 */
export function withStateKey(stateKey: string): AlertFeature {
  return alertFeature({ provide: STATE_KEY, useValue: stateKey });
}

/** Throws if the slice under the key is the app's own. Like NgRx's own checks, it is for dev mode. */
export function assertKeyIsOurs(
  key: string,
  reducer: ActionReducer<unknown> | undefined,
  slice: unknown,
): void {
  if (!(reducer ? deletesAlerts(reducer, slice) : Array.isArray(slice ?? []))) {
    throw new Error(
      `The app and ngrx-alerts both use the state's key "${key}". Give provideAlerts() another, by withStateKey().`,
    );
  }
}

/**
 * An app may list our reducer itself, wrapped in any way, so it is known by what it does. The trial
 * ends with the slice as it was, in case a wrapper saves each result.
 */
function deletesAlerts(reducer: ActionReducer<unknown>, slice: unknown): boolean {
  const trial = { id: 'ɵtrial' };
  const action = deleteAlert(trial);
  const alerts = reducer(slice, action);
  return (
    Array.isArray(alerts) && !(reducer([...alerts, trial], action) as object[]).includes(trial)
  );
}
