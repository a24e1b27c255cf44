import { findCause, isHttpError, isTimeout } from './causes';
import { readHeaders } from './read-headers';
import { type Reading, type ReadOptions, type Wording } from './wording';

const STATUS_LABELS: Partial<Record<number, Wording['label']>> = {
  401: 'httpUnauthorized',
  403: 'httpForbidden',
  404: 'httpNotFound',
  408: 'httpTimeout',
  409: 'httpConflict',
  410: 'httpNotFound',
  412: 'httpConflict',
  413: 'httpTooLarge',
  429: 'httpTooManyRequests',
  502: 'httpUnavailable',
  503: 'httpUnavailable',
  504: 'httpTimeout',
};

/** What an error says apart from its body. It stands in for the reader while that is not loaded. */
export function readStatus(error: unknown, { read }: ReadOptions): Reading {
  const cause = findCause(error);
  if (hasTimedOut(cause)) return labelled('httpTimeout');
  if (!isHttpError(cause)) return labelled('unexpectedError');
  const { wording, fields = [] } = (!hasBody(cause) && read?.(cause.error, cause)) || {};
  return { wording: { label: labelFor(cause.status), ...readHeaders(cause), ...wording }, fields };
}

/** Whether the reader could find more in an error than `readStatus` does. */
export function hasBody(error: unknown): boolean {
  const cause = findCause(error);
  return !hasTimedOut(cause) && (!isHttpError(cause) || (!!cause.status && !!cause.error));
}

/** A download that times out half way has the status of its headers. */
export function hasTimedOut(cause: unknown): boolean {
  const inner = isHttpError(cause) && cause.error instanceof DOMException && cause.error;
  return isTimeout(inner || cause);
}

/** The label for a status whose response says nothing of use. */
export function labelFor(status: number | undefined): Wording['label'] {
  if (status === undefined) return 'unexpectedError';
  if (!status) return globalThis.navigator?.onLine === false ? 'httpOffline' : 'httpUnreachable';
  if (status < 400) return 'httpUnreadable';
  return STATUS_LABELS[status] ?? (status < 500 ? 'httpRejected' : 'httpServerError');
}

export function labelled(label: Wording['label']): Reading {
  return { wording: { label }, fields: [] };
}
