import type { Cause } from '../state/error.model';

/** What an error says when it has no words of its own. */
export const DEFAULT_LABELS = {
  /** The browser has no connection. */
  httpOffline: 'You are offline. Check your connection and try again.',
  /** The request got no answer: a server that is down, DNS or CORS. */
  httpUnreachable: 'The server could not be reached. Check your connection and try again.',
  /** The request timed out, or the status is 408 or 504. */
  httpTimeout: 'The server took too long to answer. Try again.',
  /** Status 401. */
  httpUnauthorized: 'You are not signed in, or your session has expired. Sign in to continue.',
  /** Status 403. */
  httpForbidden: 'You do not have permission to do this.',
  /** Status 404 or 410. */
  httpNotFound: 'What you asked for was not found. It may have been moved or deleted.',
  /** Status 409. */
  httpConflict: 'This conflicts with what is already saved. It may exist, or have been changed.',
  /** Status 413. */
  httpTooLarge: 'What you sent is too large for the server.',
  /** Status 429. */
  httpTooManyRequests: 'There have been too many requests.',
  /** Any other 4xx. */
  httpRejected: 'The server did not accept the request.',
  /** Status 502 or 503. */
  httpUnavailable: 'The service is unavailable right now.',
  /** Any other 5xx. */
  httpServerError: 'Something went wrong on the server. Try again later.',
  /** A response that could not be parsed. The request may have worked, so it invites no retry. */
  httpUnreadable: 'The answer from the server could not be read.',
  /** An error that is no server's answer. */
  unexpectedError: 'Something went wrong. If it keeps happening, reload the page.',
};

export type DefaultLabel = keyof typeof DEFAULT_LABELS;

const LABELS_BY_STATUS: Partial<Record<number, DefaultLabel>> = {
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

export function defaultLabelOf({ kind, status }: Partial<Cause>): DefaultLabel {
  if (kind === 'timeout') return 'httpTimeout';
  if (status === undefined) return 'unexpectedError';
  if (!status) return globalThis.navigator?.onLine === false ? 'httpOffline' : 'httpUnreachable';
  if (status < 400) return 'httpUnreadable';
  return LABELS_BY_STATUS[status] ?? (status < 500 ? 'httpRejected' : 'httpServerError');
}
