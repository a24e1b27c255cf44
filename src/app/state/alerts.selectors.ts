import {
  createSelector,
  createSelectorFactory,
  type MemoizedSelector,
  resultMemoize,
} from '@ngrx/store';
import type { StoredAlert } from './alert.model';
import { ALERTS_FEATURE_KEY } from './alerts.reducer';

const NO_ALERTS: StoredAlert[] = [];

/** `alertsSelector`, in an app that imports it. A bundler drops it from any other, with its memo. */
let publicSelector: MemoizedSelector<object, StoredAlert[]> | undefined;

/** The public selector where there is one, because that is what an app's mock store overrides. */
export function selectorFor(stateKey: string): (state: object) => StoredAlert[] {
  return (stateKey === ALERTS_FEATURE_KEY && publicSelector) || sliceAt(stateKey);
}

function sliceAt(stateKey: string): (state: object | undefined) => StoredAlert[] {
  return (state) => (state as Record<string, StoredAlert[]> | undefined)?.[stateKey] ?? NO_ALERTS;
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/**
 * Selects all alerts, newest first.
 *
 * ```ts
 * readonly alerts = inject(Store).selectSignal(alertsSelector);
 * ```
 */
export const alertsSelector: MemoizedSelector<object, StoredAlert[]> =
  /* @__PURE__ */ createPublicSelector();

/**
 * Selects one key's alerts, newest first. The result stays the same while other keys change.
 *
 * ```ts
 * readonly problems = inject(Store).selectSignal(selectAlertsByKey('checkout'));
 * ```
 */
export function selectAlertsByKey(key: string): MemoizedSelector<object, StoredAlert[]> {
  return selectByKey(alertsSelector, key);
}

/**
 * The two selectors, for an app that has moved the slice by `withStateKey`.
 *
 * ```ts
 * export const { alertsSelector, selectAlertsByKey } = getAlertSelectors('notices');
 * ```
 */
export function getAlertSelectors(stateKey: string): {
  alertsSelector: typeof alertsSelector;
  selectAlertsByKey: typeof selectAlertsByKey;
} {
  const all = selectSlice(stateKey);
  return { alertsSelector: all, selectAlertsByKey: (key) => selectByKey(all, key) };
}

function createPublicSelector(): MemoizedSelector<object, StoredAlert[]> {
  return (publicSelector = selectSlice(ALERTS_FEATURE_KEY));
}

function selectSlice(stateKey: string): MemoizedSelector<object, StoredAlert[]> {
  return createSelector(sliceAt(stateKey), (alerts) => alerts);
}

function selectByKey(all: typeof alertsSelector, key: string): typeof alertsSelector {
  return createSelectorFactory<object, StoredAlert[]>((project) =>
    resultMemoize(project, sameItems),
  )(all, (alerts: StoredAlert[]) => alerts.filter(({ alertKey }) => alertKey === key));
}
