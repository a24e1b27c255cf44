import { HttpBackend, HttpHandler, type HttpRequest } from '@angular/common/http';
import { inject, Injector, NgZone, type Type } from '@angular/core';
import { Observable } from 'rxjs';

export type Intercept = <T>(
  request: HttpRequest<unknown>,
  send: (intercepted: HttpRequest<unknown>) => Observable<T>,
) => Observable<T>;

/**
 * Gives the function that takes a request through the app's interceptors, for their token and base
 * URL, and then to `send` in the back end's place. An error goes back through the interceptors,
 * which may try again. At the first value they see the request cancelled: a stream that they held
 * would keep the app unstable, and its spinner turning.
 */
export function injectIntercept(): Intercept {
  const parent = inject(Injector);
  const zone = inject(NgZone);
  const useClass = inject(HttpHandler).constructor as Type<HttpHandler>;

  return (request, send) =>
    new Observable((subscriber) => {
      const backend: HttpBackend = {
        handle: (intercepted) =>
          new Observable((interceptors) =>
            send(intercepted).subscribe({
              next: (value) => {
                subscriber.next(value);
                subscriber.complete();
              },
              error: (error: unknown) => zone.run(() => interceptors.error(error)),
            }),
          ),
      };
      // A second handler of the app's kind finds the same interceptors, and leaves the app's alone.
      const providers = [
        { provide: HttpBackend, useValue: backend },
        { provide: HttpHandler, useClass },
      ];
      const handler = Injector.create({ parent, providers }).get(HttpHandler);
      const sending = zone.run(() =>
        handler.handle(request).subscribe({
          error: (error: unknown) => subscriber.error(error),
          complete: () => subscriber.error(new Error(`An interceptor answered ${request.url}.`)),
        }),
      );
      return () => zone.run(() => sending.unsubscribe());
    });
}
