import { HTTP_INTERCEPTORS, type HttpInterceptor, withInterceptors } from '@angular/common/http';
import {
  inject,
  Injector,
  type Provider,
  provideEnvironmentInitializer,
  runInInjectionContext,
} from '@angular/core';
import { type AlertFeature, ɵAlertStore, ɵprovideStorePart } from 'ngrx-alerts';
import { runEffects } from '../alerts/run-effects';
import { followNavigations, followRequests } from './progress.effects';
import { watchRequest } from './running-requests';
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
        start: () => runEffects(inject(ɵAlertStore), http ? { followRequests } : {}),
      }),
      // The router may not exist before.
      provideEnvironmentInitializer(() =>
        runEffects(inject(ɵAlertStore), router ? { followNavigations } : {}),
      ),
      http ? provideRequestWatcher() : [],
    ],
  };
}

/**
 * Angular has no public way to add a functional interceptor but `provideHttpClient()`, and a second
 * call of that could replace the app's backend. So this takes the providers out of the feature.
 * Should Angular rename them, a class interceptor serves apps that have `withInterceptorsFromDi()`.
 */
function provideRequestWatcher(): Provider {
  const { ɵproviders } = withInterceptors([watchRequest]) as { ɵproviders?: Provider[] };
  const asClass = (injector = inject(Injector)): HttpInterceptor => ({
    intercept: (request, next) =>
      runInInjectionContext(injector, () => watchRequest(request, (each) => next.handle(each))),
  });
  return ɵproviders ?? { provide: HTTP_INTERCEPTORS, useFactory: asClass, multi: true };
}
