import { groupBy } from '../alerts/outlet-registry';
import type { OwnAction } from '../state/alert.model';
import { sameItems } from '../state/alerts.selectors';
import { type AlertWithId, type Failure, isShown } from './failure.model';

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
