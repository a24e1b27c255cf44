import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  inject,
  InjectionToken,
  Injector,
  type Provider,
} from '@angular/core';
import { provideStore, ReducerManager, Store } from '@ngrx/store';

const FALLBACK = new InjectionToken<Injector>(ngDevMode ? 'provideFallbackStore' : '');

/** The injector that holds the store, and the rest of NgRx. */
export function injectStoreInjector(): Injector {
  const store = inject(Store, { optional: true });
  // A spec may put an object of spies in the store's place.
  const isReal = store instanceof Store && inject(ReducerManager, { optional: true });
  const fallback = isReal ? null : inject(FALLBACK, { optional: true });
  if (fallback) return fallback;
  if (store) return inject(Injector);
  throw new Error('ngrx-alerts needs a store: add provideStore() or StoreModule.forRoot().');
}

/**
 * Gives alerts a store of their own if the root has none. It is not the default, because an app
 * whose only store is in a lazy route would dispatch past this one, and hear nothing of it.
 */
export function provideFallbackStore(): Provider {
  return {
    provide: FALLBACK,
    useFactory: () => {
      // NgRx refuses a second store below another, even below a spec's stand-in.
      const storeless = createEnvironmentInjector(
        [{ provide: Store, useValue: null }],
        inject(EnvironmentInjector),
      );
      const injector = createEnvironmentInjector([provideStore()], storeless);
      inject(DestroyRef).onDestroy(() => injector.destroy());
      return injector;
    },
  };
}
