import {
  ApplicationRef,
  type EnvironmentProviders,
  inject,
  Injector,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import { warn } from '../state/warnings';
import { RESOLVING } from './loader/error-alert';
import { RuntimeLoader } from './loader/runtime-loader';
import type { AlertFeature } from './options/alert-config';
import { joinStore, provideStorePart } from './store/store-connection';

/**
 * Adds the `alerts` slice to the app's store, and the floating layer to the page. It belongs
 * anywhere in the root providers, with `provideStore()` or `StoreModule.forRoot()`.
 *
 * ```ts
 * providers: [provideStore(), provideAlerts(withHttpErrors(), withAlertRouting())];
 * ```
 */
export function provideAlerts(...features: AlertFeature[]): EnvironmentProviders {
  return makeEnvironmentProviders([
    joinStore(),
    provideStorePart({ start: () => inject(RESOLVING) }),
    provideEnvironmentInitializer(() => {
      inject(RuntimeLoader).start();
      if (ngDevMode && features.length && inject(Injector) !== inject(ApplicationRef).injector) {
        warn("Features of provideAlerts() work only in the root providers, not in a route's.");
      }
    }),
    ...features.flatMap((feature) => feature.ɵproviders),
  ]);
}
