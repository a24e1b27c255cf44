import type { HttpErrorResponse } from '@angular/common/http';
import type { HttpLabels } from '../settings/alert-labels';
import type { AlertText, FieldError } from '../state/alert.model';
import { isEmpty } from '../state/read-values';

/** How many problems an alert lists. */
export const MAX_LINES = 20;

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
export interface ListedProblem {
  message: string;
  field?: string;
  code?: string;
}

/** What an error says, as plain JSON, before the app's language, codes and names are applied. */
export interface Wording {
  /** Stands in for `text` when there is none. */
  label: keyof HttpLabels;
  text?: string;
  title?: string;
  /** Lines that are shown as they are. A log of 0.1 has these and no `problems`. */
  lines?: string[];
  problems?: ListedProblem[];
  /** How many problems were left out. */
  omitted?: number;
  retryAfter?: number;
  code?: string;
  /** What else the server calls this failure, such as the `type` of a problem document. */
  otherCodes?: string[];
  traceId?: string;
}

export interface Reading {
  wording: Wording;
  fields: FieldError[];
}

/** What the option `read` has found. */
export interface OwnReading {
  wording: Partial<Wording>;
  fields: FieldError[];
}

export interface ReadOptions {
  /** The app's own reader. `undefined` leaves the body to the built-in rules. */
  read?: (body: unknown, response: HttpErrorResponse) => OwnReading | undefined;
  serverText?: boolean;
}

/** Gives a built-in string as the app has set it. */
export type Label = (name: keyof HttpLabels, values?: Record<string, string | number>) => AlertText;

/** Leaves out the members that hold nothing, so that what remains is plain JSON. */
export function withoutEmpty<Value extends object>(value: Value): Partial<Value> {
  const entries = Object.entries(value).filter(([, each]) => each && !isEmpty(each));
  return Object.fromEntries(entries) as Partial<Value>;
}
