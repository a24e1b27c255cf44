import {
  type HttpEvent,
  HttpEventType,
  type HttpHandler,
  type HttpHandlerFn,
  type HttpInterceptor,
  type HttpRequest,
} from '@angular/common/http';
import { inject, Injectable, InjectionToken, Injector, runInInjectionContext } from '@angular/core';
import { catchError, defer, finalize, Observable, switchMap, take, tap } from 'rxjs';
import { findCause, readBodyOf } from '../../state/find-cause';
import { warn } from '../../state/warnings';
import { ALERT_CONTEXT } from './alert-context';
import type { Ticket } from './request.model';
import { SentRequests } from './sent-requests';
import { HTTP_SET_UP } from './with-http-errors';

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
  const context = request.context.get(ALERT_CONTEXT);
  const isSetUp = inject(HTTP_SET_UP, { optional: true });
  if (ngDevMode && !isSetUp) inject(SET_UP_WARNING);
  if (!isSetUp || context.isUnreported) return next(request);
  const requests = inject(SentRequests);
  const firstTry$ = next(request);

  const send = (ticket?: Ticket): Observable<HttpEvent<unknown>> =>
    defer(() => {
      const sending = requests.begin(request, context, ticket);
      const fail = (error: unknown): Observable<void> =>
        new Observable((caller) => {
          const end = (): void => requests.end(sending, { error, caller });
          // An error waits for its Blob, so that the caller's `describeError` can read it too.
          if (!readBodyOf(findCause(error))?.then(() => caller.closed || end())) end();
        });
      return (ticket ? next(request) : firstTry$).pipe(
        tap((response) => {
          if (response.type === HttpEventType.Response) requests.end(sending, { response });
        }),
        catchError((error: unknown) =>
          fail(error).pipe(
            take(1),
            switchMap(() => send(sending.ticket)),
          ),
        ),
        finalize(() => ticket || requests.release(sending)),
      );
    });
  return send();
}

const SET_UP_WARNING = new InjectionToken(ngDevMode ? 'SET_UP_WARNING' : '', {
  factory: () =>
    warn('alertsInterceptor does nothing alone. Add withHttpErrors() to provideAlerts().'),
});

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
