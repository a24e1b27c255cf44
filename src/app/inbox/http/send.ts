import {
  HttpClient,
  HttpErrorResponse,
  type HttpResponse,
  type HttpResponseBase,
} from '@angular/common/http';
import { inject } from '@angular/core';
import { alertContext, ɵPage } from 'ngrx-alerts';
import { map, type Observable, raceWith, switchMap, tap, throwError } from 'rxjs';
import { wait } from '../../alerts/run-effects';
import type { InboxUser } from './inbox-user';
import { LoginAlert } from './login-alert';
import type { Params } from './paging';

export type Send = (
  method: string,
  url: string,
  options?: { body?: unknown; params?: Params },
) => Observable<unknown>;

/** The inbox makes one request at a time, so one that hangs must not hold up the rest for good. */
const TIMEOUT = 30_000;

/** Gives the function that sends the inbox's requests, which act for this tab's user or not at all. */
export function injectSend(user: InboxUser, withCredentials: boolean): Send {
  const http = inject(HttpClient);
  const loginAlert = inject(LoginAlert);
  const deadline$ = wait(inject(ɵPage), TIMEOUT);

  return (method, url, { body, params = {} } = {}) => {
    const signedOut = (): HttpErrorResponse => new HttpErrorResponse({ url, status: 401 });
    const checkUser = (answer: HttpResponseBase): void => {
      if (!user.accepts(answer.headers)) throw signedOut();
      if (answer.status === 401) loginAlert.raise(url, answer as HttpErrorResponse);
      else if (answer.ok) loginAlert.withdraw();
    };
    if (user.isReplaced) return throwError(signedOut);

    // A parameter, because another origin would have to allow a header.
    // Only "Mark all read" names no row, and so could change another user's.
    const isNamed = user.isNamedByApp ? method !== 'GET' : method === 'POST';
    const inboxUser = isNamed ? (user.id ?? undefined) : undefined;
    return http
      .request(method, url, {
        body,
        params: definedParams({ ...params, inboxUser }),
        withCredentials,
        observe: 'response',
        // The inbox shows its own failures.
        context: alertContext({ silent: true }),
      })
      .pipe(
        tap<HttpResponse<unknown>>({
          next: checkUser,
          error: (error: unknown) => error instanceof HttpErrorResponse && checkUser(error),
        }),
        map((response) => response.body),
        raceWith(deadline$.pipe(switchMap(() => throwError(() => timedOut(url))))),
      );
  };
}

/** What `HttpClient`'s own `timeout` option throws, which Angular 19 lacks. */
function timedOut(url: string): HttpErrorResponse {
  return new HttpErrorResponse({ url, status: 0, error: new DOMException('', 'TimeoutError') });
}

function definedParams(params: Params): Record<string, NonNullable<Params[string]>> {
  return Object.fromEntries(
    Object.entries(params).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
  );
}
