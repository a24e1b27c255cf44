import { withInterceptors } from '@angular/common/http';
import { inject, provideEnvironmentInitializer, type Provider } from '@angular/core';
import { type AlertFeature, ɵAlertStore, ɵprovideStorePart } from 'ngrx-alerts';
import { runEffectsOnce } from '../alerts/run-effects';
import { followNavigations, followRequests, watchRequest } from './progress.effects';
import { PROGRESS_FEATURE_KEY, progressReducer } from './state/progress.reducer';

/** What the bar follows by itself, beside the tasks that the app starts. */
export interface ProgressOptions {
  /** Each navigation is a task. Default: `false`. */
  router?: boolean;
  /** Each request of the root `HttpClient` is a task, unless it is silent or in the background. Default: `false`. */
  http?: boolean;
}

/**
 * Adds the slice that `<app-progress-bar>` draws.
 *
 * ```ts
 * provideAlerts(withProgress({ router: true, http: true }));
 * ```
 */
export function withProgress({ router, http }: ProgressOptions = {}): AlertFeature {
  return {
    ɵproviders: [
      ɵprovideStorePart({
        reducers: { [PROGRESS_FEATURE_KEY]: progressReducer },
        start: () => runEffectsOnce(inject(ɵAlertStore), http ? [followRequests] : []),
      }),
      // The router may not exist before.
      provideEnvironmentInitializer(() =>
        runEffectsOnce(inject(ɵAlertStore), router ? [followNavigations] : []),
      ),
      http ? provideRequestWatcher() : [],
    ],
  };
}

/**
 * Angular has no public way to add a functional interceptor but `provideHttpClient()`, and a second
 * call of that could replace the app's backend. So this takes the providers out of the feature.
 */
function provideRequestWatcher(): Provider {
  return withInterceptors([watchRequest]).ɵproviders;
}
