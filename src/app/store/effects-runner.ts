import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  type EnvironmentProviders,
  ErrorHandler,
  inject,
  Injectable,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import {
  Actions,
  defaultEffectsErrorHandler,
  type FunctionalEffect,
  getEffectsMetadata,
} from '@ngrx/effects';
import { type Action, Store } from '@ngrx/store';
import { map, type Observable, Subscription } from 'rxjs';
import { AlertStore } from './alert-store';
import { provideStorePart, type Reducers } from './join-store';

type Effects = Record<string, FunctionalEffect>;

/** What a feature adds to the app's store. */
interface StoreFeature {
  reducers?: Reducers;
  /** They start before the app's first action. */
  effects?: Effects;
  /** They start with the feature's providers: the router or an `ErrorHandler` may not exist before. */
  lateEffects?: Effects;
}

export function provideStoreFeature({
  reducers,
  effects,
  lateEffects,
}: StoreFeature): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideStorePart({ reducers, start: () => inject(EffectsRunner).run({ ...effects }) }),
    provideEnvironmentInitializer(() => inject(EffectsRunner).run({ ...lateEffects })),
  ]);
}

/**
 * Runs our own effects. `provideEffects` cannot serve: it throws under `StoreModule.forRoot()`,
 * and whoever starts NgRx's shared runner first takes `ROOT_EFFECTS_INIT` away from the app.
 */
@Injectable({ providedIn: 'root' })
export class EffectsRunner {
  private readonly store = inject(AlertStore);
  private readonly started = new Set<FunctionalEffect>();
  private readonly running = new Subscription();

  /** With these `Actions`, an effect sees `AlertStore` up to date, and needs no real store. */
  private readonly injector = createEnvironmentInjector(
    [
      {
        provide: Actions,
        useValue: new Actions(this.store.steps$.pipe(map(({ action }) => action))),
      },
      { provide: Store, useValue: this.store.ngrx },
    ],
    inject(EnvironmentInjector),
  );

  /** Looked up late, because the app's handler may itself depend on alerts. */
  private readonly errors: ErrorHandler = {
    handleError: (error: unknown) => this.injector.get(ErrorHandler).handleError(error),
  };

  constructor() {
    inject(DestroyRef).onDestroy(() => {
      this.running.unsubscribe();
      this.injector.destroy();
    });
  }

  /** Starts each effect that is not running yet. */
  run(effects: Effects): void {
    for (const effect of Object.values(effects)) {
      if (this.started.has(effect)) continue;
      this.started.add(effect);
      untracked(() => runInInjectionContext(this.injector, () => this.start(effect)));
    }
  }

  private start(effect: FunctionalEffect): void {
    const { dispatch } = getEffectsMetadata({ effect }).effect!;
    const actions$ = defaultEffectsErrorHandler(effect() as Observable<Action>, this.errors);
    this.running.add(actions$.subscribe((action) => dispatch && this.store.dispatch(action)));
  }
}
