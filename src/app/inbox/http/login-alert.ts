import { HttpErrorResponse, type HttpEvent, HttpRequest, HttpResponse } from '@angular/common/http';
import { inject, Injectable, Injector, runInInjectionContext } from '@angular/core';
import { alertsInterceptor, ɵSentRequests } from 'ngrx-alerts';
import { type Observable, of, onErrorResumeNext, throwError } from 'rxjs';
import { REPORTED_ERRORS } from '../source/inbox-source';

/**
 * The inbox's requests are silent, but the app must hear of a 401 as it would of any other: by
 * `httpRequestFailed`, and in the one alert of an expired login.
 */
@Injectable({ providedIn: 'root' })
export class LoginAlert {
  readonly #injector = inject(Injector);
  readonly #isSetUp = !!inject(ɵSentRequests).options;
  /** The URL that the alert is up for. */
  #url?: string;

  raise(url: string, error = new HttpErrorResponse({ url, status: 401 })): void {
    if (!this.#isSetUp) return;
    REPORTED_ERRORS.add(error);
    this.#url = url;
    this.#report(
      url,
      throwError(() => error),
    );
  }

  withdraw(): void {
    const url = this.#url;
    this.#url = undefined;
    if (url) this.#report(url, of(new HttpResponse({ url })));
  }

  #report(url: string, answer$: Observable<HttpEvent<unknown>>): void {
    runInInjectionContext(this.#injector, () =>
      onErrorResumeNext(alertsInterceptor(new HttpRequest('GET', url), () => answer$)).subscribe(),
    );
  }
}
