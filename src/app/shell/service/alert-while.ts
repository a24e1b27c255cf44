import {
  assertInInjectionContext,
  DestroyRef,
  effect,
  inject,
  InjectionToken,
  untracked,
} from '@angular/core';
import { filter, take } from 'rxjs';
import { contentOf } from '../../state/alert-id';
import type { Alert, AlertChanges, AlertType } from '../../state/alert.model';
import { addAlert, deleteAlert, handOver, updateAlert } from '../../state/alerts.actions';
import { alertsReducer } from '../../state/alerts.reducer';
import { PENDING_ERRORS } from '../../state/error.model';
import { asAlert } from '../../state/read-alert';
import { resolveError } from '../loader/error-alert';
import { RuntimeLoader } from '../loader/runtime-loader';
import { AlertStore } from '../store/alert-store';
import { type Content, ownAlert } from './alert-on';

/** The alert of one `alertWhile`. */
interface Showing {
  id?: string;
}

/** Equal alerts merge, so one alert may stand for several signals. */
const SHOWINGS = /* @__PURE__ */ new InjectionToken(ngDevMode ? 'alertWhile' : '', {
  factory: () => new Set<Showing>(),
});

/**
 * Shows one alert while the signal's value is truthy, and until the injection context is destroyed.
 * The content is as in `alertOn`. A `danger` alert with no text reads the value as an error.
 *
 * ```ts
 * alertWhile(this.book.error, 'danger');
 * alertWhile(store.selectSignal(selectTrialOver), 'warning', 'Your trial has ended.');
 * ```
 */
export function alertWhile<Value>(
  source: () => Value,
  alertType: AlertType,
  content?: Content | ((value: NonNullable<Value>) => Content | null),
): void {
  if (ngDevMode) assertInInjectionContext(alertWhile);
  const store = inject(AlertStore);
  const loader = inject(RuntimeLoader);
  const showings = inject(SHOWINGS);
  let showing: Showing = {};
  let last: { value?: Value; words?: string } = {};
  let hasLookedBack = false;

  function overridesFor(value: Value): Alert | undefined {
    const said = value && typeof content === 'function' ? content(value) : content;
    if (!value || said === null) return undefined;
    // The signal says when it no longer holds, and not a timer or a navigation.
    return { alertType, duration: 0, keepAfterRouteChange: 'always', ...asAlert(said as Content) };
  }

  function show(value: Value, overrides: Alert): Showing {
    const error = value === true ? undefined : value;
    const next: Showing = {};
    const own = ownAlert(error, overrides);
    const { alert } = resolveError(loader, { error, overrides, own, id: showing.id, owner: next });
    if (!alert) return next;
    const action = addAlert({ alert });
    const id = (next.id = action.alert.id);
    const stored = store.present.find((each) => each.id === id);
    // Adding equal words again would count them as a second event.
    const isRepeat = stored && contentOf(stored) === contentOf(action.alert);
    if (isRepeat && !PENDING_ERRORS.has(alert)) {
      const update = updateAlert({ id, changes: { ...alert, id: undefined } as AlertChanges });
      if (alertsReducer(store.present, update) !== store.present) store.dispatch(update);
    } else {
      if (isRepeat) store.dispatch(handOver(id, id));
      store.dispatch(action);
    }
    return next;
  }

  function replaceWith(next: Showing): void {
    const { id } = showing;
    showings.delete(showing);
    // The runtime may not have worded it yet, and now must not.
    showing.id = undefined;
    showing = next;
    if (next.id) showings.add(next);
    const isNeeded = [...showings].some((each) => each.id === id);
    if (id && !isNeeded && store.present.some((each) => each.id === id)) {
      store.dispatch(deleteAlert({ id, reason: 'cleared' }));
    }
  }

  function follow(value: Value): void {
    const overrides = overridesFor(value);
    const words = JSON.stringify(overrides);
    // After a jump in DevTools a selector makes its value afresh, and that is no new value.
    const isNew = !Object.is(value, last.value) && !(hasLookedBack && words === last.words);
    [last, hasLookedBack] = [{ value, words }, false];
    if (isNew) replaceWith(overrides ? show(value, overrides) : {});
  }

  effect(() => {
    const value = source();
    if (store.live()) untracked(() => follow(value));
    else hasLookedBack = true;
  });
  inject(DestroyRef).onDestroy(() => {
    if (untracked(store.live)) return replaceWith({});
    // A jump has destroyed the component, and the jump back will bring another.
    store.steps$
      .pipe(
        filter(() => store.live()),
        take(1),
      )
      .subscribe(() => replaceWith({}));
  });
}
