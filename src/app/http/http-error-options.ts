import type { HttpErrorResponse } from '@angular/common/http';
import { InjectionToken } from '@angular/core';
import type { ErrorDescription } from '../errors/wording';
import type { Alert, AlertText } from '../state/alert.model';
import type { HttpFailure } from './http.actions';

/** Which failures become alerts, and in which words. The functions run in an injection context. */
export interface HttpErrorOptions {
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

/** With no `withHttpErrors()` there are none, and a failure is reported but not shown. */
export const HTTP_ERROR_OPTIONS = /* @__PURE__ */ new InjectionToken<HttpErrorOptions>(
  ngDevMode ? 'HttpErrorOptions' : '',
);
