import { HTTP_LABELS, UNCAUGHT_LABELS } from '../settings/http-labels';
import { fillPlaceholders } from '../settings/translator';
import type { FieldError } from '../state/alert.model';
import { readError } from './read-error';
import { wordError } from './word-error';
import { type ErrorDescription, type Label, withoutEmpty, type Wording } from './wording';

/**
 * Finds the words for a user in an `HttpErrorResponse`, a response body or anything else that was
 * thrown. It never throws. A `Blob` body is read only if it came through `alertsInterceptor`.
 *
 * ```ts
 * catchError((error) => of(BooksApi.saveFailed({ reason: describeError(error).text })));
 * ```
 */
export function describeError(error: unknown): ErrorDescription {
  const { wording, fields } = readError(error);
  return describeInEnglish(wording, fields);
}

export function describeInEnglish(wording: Wording, fields: FieldError[]): ErrorDescription {
  // With no translatable label and no options, every text is a string.
  const words = wordError(wording, englishLabel, { namesWait: true }) as ErrorDescription;
  return { ...words, ...withoutEmpty({ fields, code: wording.code, traceId: wording.traceId }) };
}

/** The built-in strings as they are by default. */
export const englishLabel: Label = (name, values = {}) =>
  fillPlaceholders(name === 'unexpectedError' ? UNCAUGHT_LABELS[name] : HTTP_LABELS[name], values);
