import { HttpErrorResponse, type HttpEvent, HttpRequest, HttpResponse } from '@angular/common/http';
import { EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import { alertsInterceptor } from 'ngrx-alerts';
import { type Observable, of, onErrorResumeNext, throwError } from 'rxjs';

/**
 * Reports a stream that is refused with 401 as any other request would be: by `httpRequestFailed`,
 * and in the one alert of an expired login. The stream's own requests are not reported.
 */
export class LoginAlert {
  private readonly injector = inject(EnvironmentInjector);
  private isRaised = false;

  constructor(private readonly url: string) {}

  raise(): void {
    if (this.isRaised) return;
    this.isRaised = true;
    this.report(throwError(() => new HttpErrorResponse({ url: this.url, status: 401 })));
  }

  withdraw(): void {
    if (!this.isRaised) return;
    this.isRaised = false;
    this.report(of(new HttpResponse({ url: this.url })));
  }

  private report(answer$: Observable<HttpEvent<unknown>>): void {
    const request = new HttpRequest('GET', this.url);
    runInInjectionContext(this.injector, () =>
      onErrorResumeNext(alertsInterceptor(request, () => answer$)).subscribe(),
    );
  }
}
