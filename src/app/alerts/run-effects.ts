import { DestroyRef, EnvironmentInjector, ErrorHandler, inject, untracked } from '@angular/core';
import type { Action, ActionCreator } from '@ngrx/store';
import { catchError, EMPTY, filter, map, Observable } from 'rxjs';

/** `AlertStore`, which another entry point must not bundle with this file. */
interface Host {
  steps$: Observable<{ action: Action }>;
  dispatch(action: Action): void;
}

/** As in NgRx, an effect that keeps throwing is given up. */
const MAX_ERRORS = 10;

/**
 * Starts our effects in the caller's injection context, and
 * dispatches all that it emits. `provideEffects` cannot serve: it throws under
 * `StoreModule.forRoot()`, and whoever starts NgRx's shared runner first takes `ROOT_EFFECTS_INIT`
 * away from the app. So they are plain functions, and `@ngrx/effects` stays out of the first load.
 */
export function runEffects(store: Host, effects: (() => Observable<Action>)[]): void {
  const root = inject(EnvironmentInjector);
  for (const effect of effects) {
    let errors = 0;
    const subscription = untracked(() =>
      effect()
        .pipe(
          catchError((error: unknown, again$) => {
            // Looked up late, because the app's handler may itself depend on alerts.
            root.get(ErrorHandler).handleError(error);
            return ++errors < MAX_ERRORS ? again$ : EMPTY;
          }),
        )
        .subscribe((action) => store.dispatch(action)),
    );
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }
}

const started = /* @__PURE__ */ new WeakMap<Host, Set<unknown>>();

/** The same for a feature, which an app may provide twice. */
export function runEffectsOnce(store: Host, effects: (() => Observable<Action>)[]): void {
  const running = started.get(store) ?? new Set();
  started.set(store, new Set([...running, ...effects]));
  runEffects(
    store,
    effects.filter((effect) => !running.has(effect)),
  );
}

/** The dispatched actions of one type. An effect that has them sees `AlertStore` up to date. */
export function actionsOf<Creator extends ActionCreator>(
  store: Host,
  { type }: Creator,
): Observable<ReturnType<Creator>> {
  return store.steps$.pipe(
    filter(({ action }) => action.type === type),
    map(({ action }) => action as ReturnType<Creator>),
  );
}

/** Like the `timer` of RxJS, but it does not hold up an app's `whenStable`. */
export function wait(
  page: { after(delay: number, work: () => void): () => void },
  delay: number,
): Observable<void> {
  return new Observable((subscriber) =>
    page.after(delay, () => {
      subscriber.next();
      subscriber.complete();
    }),
  );
}
