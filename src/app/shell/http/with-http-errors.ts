import {
  HttpErrorResponse,
  HttpHeaders,
  type HttpRequest,
  type HttpResponse,
  HttpXsrfTokenExtractor,
} from '@angular/common/http';
import { InjectionToken, type Injector, runInInjectionContext } from '@angular/core';
import type { Alert, AlertText } from '../../state/alert.model';
import type { ErrorDescription } from '../../state/error.model';
import { askApp } from '../../state/warnings';
import { type AlertFeature, alertFeature } from '../options/alert-config';
import type { AlertContextOptions } from './alert-context';
import type { HttpFailure } from './http.actions';

/** Which failures become alerts, and in which words. The functions run in an injection context. */
export interface HttpErrorOptions {
  /** Gives a request's `alertContext` options. Each option that the call sets itself wins. */
  defaults?: (request: HttpRequest<unknown>) => AlertContextOptions | undefined;
  /** Return `true` for a 2xx that is a failure. Its body is read like that of a 400. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only the app knows its bodies.
  isFailure?: (response: HttpResponse<any>) => boolean;
  /** Return `true` for a failure that should raise nothing. */
  ignore?: (failure: HttpFailure) => boolean;
  /** Gets the default alert. Return your own, `null` for none, or `undefined` to keep that one. */
  toAlert?: (failure: HttpFailure, alert: Alert) => Alert | null | undefined;
  /** Your own reader of a body. It is asked first, for any status; `undefined` leaves it to ours. */
  read?: (body: unknown, response: HttpErrorResponse) => ErrorDescription | undefined;
  /** A text for a server's code, of the whole failure or of a field. */
  codes?: Readonly<Record<string, AlertText>>;
  /** Your name for a field, from the server's path. */
  fieldLabel?: (field: string) => AlertText | undefined;
  /** `false` shows none of a server's words, only those of `read`, `codes` and the labels. */
  serverText?: boolean;
  /** At a URL that ends with this, a 200 with `errors` is a failure. */
  graphql?: string;
  /** Gives a 5xx a button that copies its time, method, URL, status and `traceId`. */
  copyDetails?: boolean;
}

/** What `withHttpErrors()` gives the runtime, which must not import `HttpClient` itself. */
export interface HttpSetUp extends HttpErrorOptions {
  classes: [typeof HttpErrorResponse, typeof HttpHeaders, typeof HttpXsrfTokenExtractor];
}

export const HTTP_SET_UP = /* @__PURE__ */ new InjectionToken<HttpSetUp>(
  ngDevMode ? 'withHttpErrors' : '',
);

/**
 * Shows an alert for each failure that `alertsInterceptor` reports, for as long as it holds.
 *
 * ```ts
 * provideAlerts(withHttpErrors({ codes: { EMAIL_EXISTS: 'That address has an account.' } }));
 * ```
 */
export function withHttpErrors(options: HttpErrorOptions = {}): AlertFeature {
  return alertFeature({
    provide: HTTP_SET_UP,
    useValue: { ...options, classes: [HttpErrorResponse, HttpHeaders, HttpXsrfTokenExtractor] },
  });
}

/** What the options `ignore` and `toAlert` make of our alert: `null` if the app wants none. */
export function customize(injector: Injector, failure: HttpFailure, alert: Alert): Alert | null {
  const { ignore, toAlert } = injector.get(HTTP_SET_UP);
  const appAlert = askApp(() =>
    runInInjectionContext(injector, () =>
      ignore?.(failure) ? null : toAlert?.(failure, structuredClone(alert)),
    ),
  );
  return appAlert === undefined ? alert : appAlert;
}
