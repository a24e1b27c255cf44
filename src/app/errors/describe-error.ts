import type { ErrorDescription } from '../state/error.model';
import { findCause } from '../state/find-cause';
import { readError } from './read-error';
import { describeReading } from './word-error';

/**
 * Finds the words for a user in anything that was thrown. It never throws, and never waits: the body
 * of a `Response` is not read, and a `Blob` only if it came through `alertsInterceptor`.
 *
 * ```ts
 * catchError((error) => of(BooksApi.saveFailed({ reason: describeError(error).text })));
 * ```
 */
export function describeError(error: unknown): ErrorDescription {
  return describeReading(readError(findCause(error)));
}
