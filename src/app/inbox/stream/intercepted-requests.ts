import {
  HttpBackend,
  HttpClient,
  HttpContextToken,
  HttpErrorResponse,
  type HttpEvent,
  HttpEventType,
  HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import { EnvironmentInjector, inject, NgZone, runInInjectionContext } from '@angular/core';
import { alertContext, alertsInterceptor, ɵwarn } from 'ngrx-alerts';
import {
  first,
  Observable,
  of,
  onErrorResumeNext,
  type Subscription,
  take,
  throwError,
} from 'rxjs';

/** A request as the app's interceptors have left it. */
export type FinalRequest = HttpRequest<unknown>;

type Diversion = (request: FinalRequest) => Observable<never>;

const DIVERSION = /* @__PURE__ */ new HttpContextToken<Diversion | null>(() => null);
const divertible = new WeakSet<HttpBackend>();

/**
 * Takes a request through the app's interceptors, for their token and base URL, but not to the
 * network. A stream that `HttpClient` held would never end: the app would never be stable, its
 * spinner would never stop, and all that was ever received would stay in memory.
 */
export class InterceptedRequests {
  /** Whether the diversion has failed, so that requests now skip the interceptors. */
  isBypassed = false;

  readonly #http = inject(HttpClient);
  readonly #zone = inject(NgZone);

  constructor() {
    const backend = inject(HttpBackend, { optional: true });
    if (backend) makeDivertible(backend);
  }

  /**
   * Emits the first value of `send`, which takes the back end's place, and then cancels the
   * request. An error of `send` goes back through the interceptors, which may try again.
   */
  get<T>(
    url: string,
    withCredentials: boolean,
    send: (request: FinalRequest) => Observable<T>,
  ): Observable<T> {
    return new Observable((subscriber) => {
      const bypass = (): Subscription =>
        send(new HttpRequest('GET', url, { withCredentials }))
          .pipe(take(1))
          .subscribe(subscriber);
      if (this.isBypassed) return bypass();

      const divert: Diversion = (request) =>
        new Observable((interceptors) =>
          send(request).subscribe({
            next: (value) => {
              subscriber.next(value);
              subscriber.complete();
            },
            error: (error: unknown) => this.#zone.run(() => interceptors.error(error)),
          }),
        );
      const options = { silent: true, isUnreported: true };
      const context = alertContext(options).set(DIVERSION, divert);
      const events$ = this.#http.get(url, { withCredentials, context, observe: 'events' });
      const request = this.#zone.run(() =>
        // A diverted request has no events. One that has would hold a connection for good.
        events$.pipe(first()).subscribe({
          next: ({ type }) => {
            if (type === HttpEventType.Sent) {
              this.isBypassed = true;
              if (ngDevMode) {
                ɵwarn(
                  `${url} is read without the interceptors. One of them may have replaced its context.`,
                );
              }
              bypass();
            } else subscriber.error(new Error(`An interceptor has answered ${url}.`));
          },
          error: (error: unknown) => subscriber.error(error),
        }),
      );
      return () => this.#zone.run(() => request.unsubscribe());
    });
  }
}

/**
 * This patch stays because Angular has no public way to read a request after the last interceptor:
 * a library cannot put its own last, and a child `HttpClient` ends in its parent's back end. Every
 * other request passes untouched. Where the patch does not take, `get` bypasses the interceptors.
 */
function makeDivertible(backend: HttpBackend): void {
  if (divertible.has(backend)) return;
  divertible.add(backend);
  const handle = backend.handle.bind(backend);
  Reflect.set(backend, 'handle', (request: FinalRequest) =>
    request.context.has(DIVERSION) ? request.context.get(DIVERSION)!(request) : handle(request),
  );
}

/**
 * Reports a stream that is refused with 401 as any other request would be: by `httpRequestFailed`,
 * and in the one alert of an expired login. The stream's own requests are not reported.
 */
export class LoginAlert {
  readonly #injector = inject(EnvironmentInjector);
  #isRaised = false;

  constructor(private readonly url: string) {}

  raise(): void {
    if (this.#isRaised) return;
    this.#isRaised = true;
    this.#report(throwError(() => new HttpErrorResponse({ url: this.url, status: 401 })));
  }

  withdraw(): void {
    if (!this.#isRaised) return;
    this.#isRaised = false;
    this.#report(of(new HttpResponse({ url: this.url })));
  }

  #report(answer$: Observable<HttpEvent<unknown>>): void {
    const request = new HttpRequest('GET', this.url);
    runInInjectionContext(this.#injector, () =>
      onErrorResumeNext(alertsInterceptor(request, () => answer$)).subscribe(),
    );
  }
}
