import { READER } from './reader';
import { describeInEnglish } from './word-error';
import type { ErrorDescription } from './wording';

/**
 * Finds the words for a user in an `HttpErrorResponse`, a response body or anything else that was
 * thrown. It never throws. A `Blob` body is read only if it came through `alertsInterceptor`.
 *
 * ```ts
 * catchError((error) => of(BooksApi.saveFailed({ reason: describeError(error).text })));
 * ```
 */
export function describeError(error: unknown): ErrorDescription {
  return describeInEnglish(READER.readError(error));
}
