import type { HttpErrorResponse } from '@angular/common/http';
import { inject, Injectable, Injector, runInInjectionContext } from '@angular/core';
import { readError } from '../errors/read-error';
import { type OwnReading, type Reading, wordAlert } from '../errors/word-error';
import { HTTP_SET_UP, type HttpSetUp } from '../shell/http/with-http-errors';
import type { Alert } from '../state/alert.model';
import type { Cause } from '../state/error.model';
import { readAlert } from '../state/read-alert';
import { isObject } from '../state/read-values';
import { askApp, warn } from '../state/warnings';
import type { SharedCause } from './failure.model';

/** Words errors by the app's options for `withHttpErrors()`. */
@Injectable({ providedIn: 'root' })
export class ErrorFormatter {
  readonly #injector = inject(Injector);
  readonly #options = inject(HTTP_SET_UP, { optional: true });

  read(cause: Cause): Reading {
    return readError(cause, {
      serverText: this.#options?.serverText,
      read: (body) => this.#readOwn(body, cause),
    });
  }

  alertFor(reading: Reading): Alert {
    return runInInjectionContext(this.#injector, () => wordAlert(reading, this.#options ?? {}));
  }

  /** What the app's reader gave, as plain JSON whatever it was. */
  #readOwn(body: unknown, cause: Cause): OwnReading | undefined {
    const given = askApp(() =>
      runInInjectionContext(this.#injector, () =>
        this.#options?.read?.(body, toResponse(cause, this.#options)),
      ),
    );
    if (given == null) return undefined;
    const words = readAlert(isObject(given) ? given : {});
    if (typeof words.text === 'string' || words.fields)
      return { ...words, code: given.code, traceId: given.traceId };
    if (ngDevMode)
      warn('The option "read" gave no { text }, so the default words are shown:', given);
    return undefined;
  }
}

/** The cause that a failure may share with others. */
export function sharedCauseOf(status: number, { label, text }: Reading): SharedCause | undefined {
  if (status === 401 || status === 429) return `${status}`;
  if (!status) return label === 'unexpectedError' || label === 'httpInvalid' ? undefined : 'outage';
  return (status >= 502 && status <= 504) || (status >= 500 && !text) ? 'outage' : undefined;
}

/** The option `read` gets every client's answer in one form. */
function toResponse(
  { error, status, headers, body }: Cause,
  { classes: [ErrorResponse, ResponseHeaders] }: HttpSetUp,
): HttpErrorResponse {
  if (error instanceof ErrorResponse) return error;
  const plain =
    Symbol.iterator in Object(headers) ? Object.fromEntries(headers as Headers) : headers;
  return new ErrorResponse({
    error: body,
    status,
    headers: new ResponseHeaders(plain as Record<string, string>),
  });
}
