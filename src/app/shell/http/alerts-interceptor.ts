import {
  type HttpEvent,
  HttpEventType,
  type HttpHandler,
  type HttpHandlerFn,
  type HttpInterceptor,
  type HttpRequest,
} from '@angular/common/http';
import {
  inject,
  Injectable,
  InjectionToken,
  Injector,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import { defer, Observable } from 'rxjs';
import { askApp, warn } from '../../state/warnings';
import { ALERT_CONTEXT, type RequestOptions } from './alert-context';
import type { Result } from './request.model';
import { SentRequests } from './sent-requests';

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
  const requests = inject(SentRequests);
  const context = optionsOf(request);
  if (ngDevMode && !requests.options) inject(SET_UP_WARNING);
  if (!requests.options || context.isUnreported) return next(request);
  let events$: Observable<HttpEvent<unknown>>;

  return new Observable((caller) => {
    const sending = requests.begin(request, context, next);
    let hasEnded = false;
    const end = (result: Result): void => {
      hasEnded = true;
      requests.end(sending, result);
    };
    // A write whose caller has unsubscribed may still land, so the runtime hears of that too.
    caller.add(() => hasEnded || end({ error: { name: 'AbortError' } }));
    // An interceptor before ours that subscribes again does not run the later ones again.
    return defer(() => (events$ ??= next(request))).subscribe({
      next: (event) => {
        if (event.type === HttpEventType.Response) end({ response: event });
        caller.next(event);
      },
      error: (error: unknown) => end({ error, caller }),
      complete: () => caller.complete(),
    });
  });
}

/** A request's own options over the app's `defaults`. It needs an injection context. */
export function optionsOf(request: HttpRequest<unknown>): RequestOptions {
  const { options } = inject(SentRequests);
  const defaults = askApp(() => untracked(() => options?.defaults?.(request)));
  return { ...defaults, ...request.context.get(ALERT_CONTEXT) };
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
  readonly #injector = inject(Injector);

  intercept(request: HttpRequest<unknown>, next: HttpHandler): Observable<HttpEvent<unknown>> {
    return runInInjectionContext(this.#injector, () =>
      alertsInterceptor(request, (each) => next.handle(each)),
    );
  }
}
