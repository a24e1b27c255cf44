import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import { Actions, type FunctionalEffect } from '@ngrx/effects';
import { type Action, Store } from '@ngrx/store';
import { catchError, EMPTY, map, type Observable } from 'rxjs';

/** `AlertStore`, which another entry point must not bundle with this file. */
interface Host {
  ngrx: Store;
  steps$: Observable<{ action: Action }>;
  dispatch(action: Action): void;
}

/** As in NgRx, an effect that keeps throwing is given up. */
const MAX_ERRORS = 10;

const started = /* @__PURE__ */ new WeakMap<Host, Set<unknown>>();

/**
 * Starts each of our effects that is not running yet, and dispatches all that it emits. It needs an
 * injection context. `provideEffects` cannot serve: it throws under `StoreModule.forRoot()`, and
 * whoever starts NgRx's shared runner first takes `ROOT_EFFECTS_INIT` away from the app.
 */
export function runEffects(store: Host, effects: Record<string, FunctionalEffect>): void {
  const root = inject(EnvironmentInjector);
  // With these `Actions`, an effect sees `AlertStore` up to date, and needs no real store.
  const actions$ = new Actions(store.steps$.pipe(map(({ action }) => action)));
  const injector = createEnvironmentInjector(
    [
      { provide: Actions, useValue: actions$ },
      { provide: Store, useValue: store.ngrx },
    ],
    root,
  );
  root.get(DestroyRef).onDestroy(() => injector.destroy());
  const running = started.get(store) ?? new Set();
  started.set(store, running);

  for (const effect of Object.values(effects)) {
    if (running.has(effect)) continue;
    running.add(effect);
    let errors = 0;
    untracked(() =>
      runInInjectionContext(injector, () => {
        const emitted$ = (effect() as Observable<Action>).pipe(
          catchError((error: unknown, again$) => {
            // Looked up late, because the app's handler may itself depend on alerts.
            root.get(ErrorHandler).handleError(error);
            return ++errors < MAX_ERRORS ? again$ : EMPTY;
          }),
        );
        const subscription = emitted$.subscribe((action) => store.dispatch(action));
        inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
      }),
    );
  }
}
