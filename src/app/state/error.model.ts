import type { Alert, FieldError, PlainAlert } from './alert.model';

/** An error in words that a user can read. All of it is plain text. */
export interface ErrorDescription {
  /** The server's sentence, or else a default in English. Never empty. */
  text: string;
  title?: string;
  /** A line for each further problem: 20 at most, and then "and 7 more". */
  details?: string[];
  /** Every problem that names a field. */
  fields?: FieldError[];
  /** The server's code for the failure, such as `EMAIL_EXISTS`. It is not shown. */
  code?: string;
  /** The id under which the server logged the request. It is not shown. */
  traceId?: string;
}

/** One entry in the list of what went wrong. */
export type ListedProblem = Partial<FieldError> & { message: string };

/** What an error comes down to, inside all its wrappers. */
export interface Cause {
  kind: 'abort' | 'timeout' | 'answer' | 'other';
  /** The error that says so. For `other`, it is the outermost one. */
  error: unknown;
  /** Of an `answer`. It is 0 if the server was asked, and gave none. */
  status?: number;
  headers?: object;
  body?: unknown;
}

/** What an error says, before the app's codes and names are applied. */
export interface Reading {
  /** Stands in for `text` when there is none. */
  label: DefaultLabel | 'httpInvalid';
  text?: string;
  title?: string;
  /** Lines that are shown as they are. */
  lines?: string[];
  problems?: ListedProblem[];
  /** How many problems were left out. */
  omitted?: number;
  fields?: FieldError[];
  retryAfter?: number;
  code?: string;
  /** What else the server calls this failure, such as the `type` of a problem document. */
  otherCodes?: string[];
  traceId?: string;
}

/** What the option `read` has found. */
export type OwnReading = PlainAlert & Pick<ErrorDescription, 'code' | 'traceId'>;

/** The labels for an error that has no words of its own. */
export type DefaultLabel =
  | `http${'Offline' | 'Unreachable' | 'Timeout' | 'Unreadable' | 'Unavailable' | 'ServerError'}`
  | `http${'Unauthorized' | 'Forbidden' | 'NotFound' | 'Conflict' | 'TooLarge' | 'Rejected'}`
  | 'httpTooManyRequests'
  | 'unexpectedError';

/** An error that the app has handed us, and what it wants shown for it. */
export interface HandedError {
  error: unknown;
  overrides?: Alert;
  /** The alert to show if the error is no failed request's. Default: the error's own words. */
  own?: Alert;
  /** That alert's id. */
  id?: string;
  /** An error that names no request stands for one that has failed since this time. */
  since?: number;
  /** Hears what has become of an alert that had to wait. */
  onResolved?: (id: string | undefined, isClaim: boolean) => void;
}

/** A handed error that waits for the runtime, with the alert that shows meanwhile. */
export type PendingError = HandedError & { shown: Alert };

/** By that alert. An alert is plain JSON, so it cannot hold the error itself. */
export const PENDING_ERRORS = /* @__PURE__ */ new WeakMap<object, PendingError>();
