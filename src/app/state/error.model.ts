import type { Alert, FieldError } from './alert.model';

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

/** An error that the app has handed us, and what it wants shown for it. */
export interface HandedError {
  error: unknown;
  overrides?: Alert;
  /** The alert to show if the error is no failed request's. Default: the error's own words. */
  own?: Alert;
  /** That alert's id. */
  id?: string;
  /** The task in which the app did so. A failure from the same task needs less proof. */
  task?: number;
  /** From `alertWhile`, whose alert takes the place of the request's. It hears that alert's last id. */
  owner?: { id?: string };
}

/** A handed error that waits for the runtime, with the alert that shows meanwhile. */
export type PendingError = HandedError & { shown: Alert };

/** By that alert. An alert is plain JSON, so it cannot hold the error itself. */
export const PENDING_ERRORS = /* @__PURE__ */ new WeakMap<object, PendingError>();

/** What an error comes to: a failed request's alert, an alert to add, or nothing. */
export interface Resolution {
  /** The id of the request's alert, if that shows. */
  shownId?: string;
  alert?: Alert;
}
