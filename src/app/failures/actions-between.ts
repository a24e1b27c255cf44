import type { Action } from '@ngrx/store';
import { contentOf } from '../state/alert-id';
import { addAlert, deleteAlert, updateAlert } from '../state/alerts.actions';
import { sameJson } from './failure.model';
import type { FailureEvent } from './failures.events';
import type { FailureAlert, FailureAlerts } from './failures.selectors';

/** The actions that take the store from the alerts before an event to those after it. */
export function actionsBetween(
  before: FailureAlerts,
  after: FailureAlerts,
  event: FailureEvent,
): Action[] {
  const stored = storedAt(event, before, after);
  const actions = [...stored.keys()].filter((id) => !after.has(id)).map(remove);
  after.forEach(
    (now, id) => now !== stored.get(id) && actions.push(...change(stored.get(id), now)),
  );
  return actions;
}

/** Some events tell of a change that the app has already made in the store. */
function storedAt(event: FailureEvent, before: FailureAlerts, after: FailureAlerts): FailureAlerts {
  if (event.type === 'alertChanged') return after;
  return event.type === 'alertsLeft'
    ? new Map([...before].filter(([id]) => !event.ids.has(id)))
    : before;
}

function change(stored: FailureAlert | undefined, now: FailureAlert): Action[] {
  const { alert, words, count, askedAt } = now;
  const add = (times: number): Action[] => Array.from({ length: times }, () => addAlert({ alert }));
  if (!stored) return add(count);
  if (stored.words !== words && contentOf(stored.words) !== contentOf(words)) return add(count);
  if (count > stored.count) return add(count - stored.count);
  // Announce again after the user's own retry, but not after a poll.
  if (askedAt > stored.askedAt) return [remove(alert.id), ...add(count)];
  if (sameJson(stored.alert, alert)) return [];
  const removals = Object.fromEntries(Object.keys(stored.alert).map((field) => [field, null]));
  const { id, ...fields } = alert;
  return [updateAlert({ id, changes: { ...removals, ...fields } })];
}

function remove(id: string): Action {
  return deleteAlert({ id, reason: 'cleared' });
}
