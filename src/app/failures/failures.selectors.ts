import type { Action } from '@ngrx/store';
import { groupBy } from '../alerts/outlet-registry';
import { contentOf } from '../state/alert-id';
import type { OwnAction } from '../state/alert.model';
import { addAlert, deleteAlert, updateAlert } from '../state/alerts.actions';
import { sameItems } from '../state/alerts.selectors';
import {
  type AlertWithId,
  type Failure,
  type FailureEvent,
  isShown,
  sameJson,
} from './failure.model';

/** One alert, and what its failures add up to. */
export interface FailureAlert {
  /** The alert as it should be in the store. */
  alert: AlertWithId;
  /** The same without our buttons, whose coming and going is no news. */
  words: AlertWithId;
  count: number;
  askedAt: number;
  failures: readonly Failure[];
}

export type FailureAlerts = ReadonlyMap<string, FailureAlert>;

/** The alerts that these failures show, by id. Those whose failures are as `before` are reused. */
export function alertsOf(held: readonly Failure[], before: FailureAlerts): FailureAlerts {
  const alerts = new Map<string, FailureAlert>();
  groupBy(shownOf(held), ({ storedAlert }) => storedAlert.id).forEach((failures, id) => {
    const old = before.get(id);
    alerts.set(id, old && sameItems(old.failures, failures) ? old : alertOf(failures));
  });
  return alerts;
}

function shownOf(held: readonly Failure[]): Failure[] {
  const shown = held.filter(isShown);
  const hasOutage = shown.some(({ cause, isStream }) => cause === 'outage' && !isStream);
  return hasOutage ? shown.filter(({ isStream }) => !isStream) : shown;
}

function alertOf(failures: Failure[]): FailureAlert {
  const latest = failures.filter(({ overrides }) => overrides).at(-1) ?? failures.at(-1)!;
  const words = latest.storedAlert;
  // "×3" counts changes that were lost. For reads, or for one cause, it would only be noise.
  const lost = failures.filter(({ request, cause }) => request.isWrite && !cause);
  const buttons = buttonsOf(failures);
  const lines = failures.flatMap(({ support }) => (support?.isDrawn ? support.line : []));
  return {
    alert: buttons.length
      ? {
          ...words,
          actions: [...buttons, ...(words.actions ?? [])],
          ...(lines.length > 0 && { details: [...(words.details ?? []), ...new Set(lines)] }),
        }
      : words,
    words,
    failures,
    count: new Set(lost.map(({ failedAt }) => failedAt)).size || 1,
    askedAt: Math.max(...failures.map(({ askedAt }) => askedAt)),
  };
}

function buttonsOf(failures: Failure[]): OwnAction[] {
  const retries = failures.flatMap(({ retry }) => retry ?? []);
  const isBusy = retries.every(({ isRunning }) => isRunning);
  const retry = retries[0] && { ...retries[0].button, ...(isBusy && { ɵbusy: true }) };
  const copy = failures.find(({ support }) => support)?.support?.button;
  return [retry, copy].filter((button) => !!button);
}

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
