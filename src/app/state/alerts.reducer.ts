import type { Action, ActionReducer } from '@ngrx/store';
import { contentOf, idOf } from './alert-id';
import { ALERT_TYPES, GLOBAL, MAX_ALERTS, type StoredAlert } from './alert.model';
import {
  addAlert,
  clearAlerts,
  clearAllErrors,
  deleteAlert,
  resetAlerts,
  successorIn,
  updateAlert,
} from './alerts.actions';
import { readAlert, readChanges } from './read-alert';

/** The name of the alerts' slice in the store. */
export const ALERTS_FEATURE_KEY = 'alerts';

/**
 * The reducer of the slice, which lists the alerts newest first.
 *
 * ```ts
 * provideStore({ [ALERTS_FEATURE_KEY]: alertsReducer }, { initialState: saved });
 * ```
 */
export const alertsReducer: ActionReducer<StoredAlert[]> = (alerts = freshSlice(), action) => {
  const { type, alert, id, changes, alertKey } = action as Action & Payloads;
  if (type === addAlert.type) return add(alerts, toStored(alert));
  if (type === updateAlert.type) return update(alerts, id, changes);
  if (type === deleteAlert.type) return remove(alerts, id, successorIn(action));
  if (type === clearAllErrors.type) return keep(alerts, (each) => each.alertType === 'success');
  if (type === resetAlerts.type) return freshSlice();
  if (type !== clearAlerts.type) return alerts;
  return keep(alerts, (each) => alertKey != null && each.alertKey !== alertKey);
};

/** The slices that the reducer made from nothing. One that appears later on tells of a reset. */
export const FRESH_SLICES = /* @__PURE__ */ new WeakSet<StoredAlert[]>();

function freshSlice(): StoredAlert[] {
  const alerts: StoredAlert[] = [];
  FRESH_SLICES.add(alerts);
  return alerts;
}

type Payloads = Record<'alert' | 'changes' | 'alertKey', unknown> & { id: string };

/** Reads the payload again, since an action typed into DevTools never met its creator. */
export function toStored(input: unknown): StoredAlert {
  const alert = readAlert(input);
  const defaults: StoredAlert = {
    id: idOf(alert),
    alertKey: GLOBAL,
    alertType: 'danger',
    count: 1,
  };
  // Angular's build turns a spread into a slow loop.
  return Object.assign(defaults, alert);
}

function add(alerts: StoredAlert[], alert: StoredAlert): StoredAlert[] {
  const index = indexOfId(alerts, alert.id);
  if (index >= 0) {
    const count = contentOf(alerts[index]) === contentOf(alert) ? alerts[index].count + 1 : 1;
    return replace(alerts, index, Object.assign({}, alert, { count }));
  }
  const all = [alert].concat(alerts);
  while (all.length > MAX_ALERTS) all.splice(indexOfLeastImportant(all), 1);
  return all[0] === alert ? all : alerts;
}

/** In a burst, the calls that `findIndex` makes were the largest single cost. */
function indexOfId(alerts: StoredAlert[], id: string): number {
  for (let index = 0; index < alerts.length; index++) if (alerts[index].id === id) return index;
  return -1;
}

/** The oldest of the least severe. */
function indexOfLeastImportant(alerts: StoredAlert[]): number {
  for (const type of ALERT_TYPES) {
    for (let index = alerts.length - 1; index >= 0; index--) {
      if (alerts[index].alertType === type) return index;
    }
  }
  return alerts.length - 1;
}

function update(alerts: StoredAlert[], id: string, changes: unknown): StoredAlert[] {
  const index = indexOfId(alerts, id);
  if (index < 0) return alerts;
  const before = alerts[index];
  const after = { ...toStored({ ...before, ...readChanges(changes) }), count: before.count };
  return JSON.stringify(after) === JSON.stringify(before) ? alerts : replace(alerts, index, after);
}

function remove(alerts: StoredAlert[], id: string, successorId?: string): StoredAlert[] {
  const index = indexOfId(alerts, id);
  if (index < 0) return alerts;
  const successor = successorId && successorId !== id && alerts[indexOfId(alerts, successorId)];
  const rest = alerts.slice();
  if (successor) rest[index] = successor;
  rest.splice(successor ? alerts.indexOf(successor) : index, 1);
  return rest;
}

function replace(alerts: StoredAlert[], index: number, alert: StoredAlert): StoredAlert[] {
  const copy = alerts.slice();
  copy[index] = alert;
  return copy;
}

function keep(alerts: StoredAlert[], stays: (alert: StoredAlert) => boolean): StoredAlert[] {
  const kept = alerts.filter(stays);
  return kept.length === alerts.length ? alerts : kept;
}
