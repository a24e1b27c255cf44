import {
  type HttpEvent,
  HttpEventType,
  type HttpHandler,
  type HttpHandlerFn,
  type HttpInterceptor,
  type HttpRequest,
} from '@angular/common/http';
import {
  DestroyRef,
  inject,
  Injectable,
  InjectionToken,
  Injector,
  runInInjectionContext,
} from '@angular/core';
import { defer, finalize, from, mergeMap, type Observable, of, retry, tap } from 'rxjs';
import { preloadBlob } from '../errors/blob-bodies';
import { findCause, isHttpError } from '../errors/causes';
import { warn } from '../state/warn';
import { EffectsRunner } from '../store/effects-runner';
import { FAILURE_EFFECTS } from './failures/failures.effects';
import { RequestReporter } from './failures/request-reporter';
import { WaitingRequest } from './failures/waiting-request';
import { ALERT_CONTEXT } from './requests/alert-context';
import type { RequestPart } from './requests/request-facts';
import { SentRequests } from './requests/sent-requests';

/** Gives the reporter late: a service that the store depends on may send a request while it is built. */
const REPORT_END = /* @__PURE__ */ new InjectionToken(ngDevMode ? 'REPORT_END' : '', {
  factory: (): RequestReporter['report'] => {
    const injector = inject(Injector);
    let isDestroyed = false;
    inject(DestroyRef).onDestroy(() => (isDestroyed = true));
    return (request, parts, end) => {
      if (isDestroyed) return [];
      try {
        injector.get(EffectsRunner).run(FAILURE_EFFECTS);
        return injector.get(RequestReporter).report(request, parts, end);
      } catch (error) {
        // A fault of ours must not change what the caller gets.
        if (ngDevMode) warn('The end of a request could not be reported:', error);
        return [];
      }
    };
  },
});

/**
 * Reports how each request ends, and passes every response and error on unchanged. List it before
 * interceptors that retry or refresh a token, so that it sees only the final outcome.
 *
 * ```ts
 * provideHttpClient(withInterceptors([alertsInterceptor, refreshToken]));
 * ```
 */
export function alertsInterceptor(
  request: HttpRequest<unknown>,
  next: HttpHandlerFn,
): Observable<HttpEvent<unknown>> {
  if (request.context.get(ALERT_CONTEXT).ɵunreported) return next(request);
  const injector = inject(Injector);
  const requests = inject(SentRequests);
  const reportEnd = inject(REPORT_END);
  const firstTry$ = next(request);

  return defer(() => {
    const ticket = {};
    let parts: RequestPart[];
    let waiting: WaitingRequest | undefined;

    const waitForRetry = (error: unknown): Observable<void> => {
      const failure = reportEnd(request, parts, { error }).find((each) => each.retry);
      if (!failure) throw error;
      requests.waiting.next(request.context);
      waiting ??= runInInjectionContext(injector, () => new WaitingRequest(ticket));
      return waiting.untilRetry(failure, error);
    };
    return defer(() => {
      parts = requests.note(request, ticket, !!waiting);
      return waiting ? next(request) : firstTry$;
    }).pipe(
      tap((response) => {
        if (response.type === HttpEventType.Response) reportEnd(request, parts, { response });
      }),
      retry({ delay: (error) => whenReadable(error).pipe(mergeMap(() => waitForRetry(error))) }),
      finalize(() => waiting?.end()),
    );
  });
}

/** An error waits for its Blob, so that the caller's `describeError` can read it too. */
function whenReadable(error: unknown): Observable<unknown> {
  const cause = findCause(error);
  const reading = isHttpError(cause) ? preloadBlob(cause.error) : undefined;
  return reading ? from(reading) : of(null);
}

/**
 * `alertsInterceptor` as a class, for `HTTP_INTERCEPTORS` and `withInterceptorsFromDi()`.
 *
 * ```ts
 * providers: [{ provide: HTTP_INTERCEPTORS, useClass: AlertsInterceptor, multi: true }];
 * ```
 */
@Injectable()
export class AlertsInterceptor implements HttpInterceptor {
  private readonly injector = inject(Injector);

  intercept(request: HttpRequest<unknown>, next: HttpHandler): Observable<HttpEvent<unknown>> {
    return runInInjectionContext(this.injector, () =>
      alertsInterceptor(request, (each) => next.handle(each)),
    );
  }
}
