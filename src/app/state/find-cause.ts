import type { HttpErrorResponse } from '@angular/common/http';
import type { Cause } from './error.model';
import { isObject, orElse } from './read-values';

/** Where a wrapper keeps what it wraps: the standard, zone.js, Apollo 3, and apps' own. */
const LINKS = ['cause', 'rejection', 'networkError', 'originalError', 'error'];
const MAX_CAUSES = 10;

/** Supabase copies an error's name into its message. axios calls an abort `CanceledError`. */
const ABORT = /(^|: )(Abort|Canceled)Error:|: Request aborted$/;
const TIMEOUT = /(^|: )TimeoutError:|^AxiosError: timeout/;
/** How `fetch` fails in Chromium, Firefox, Safari and Node.js, and axios in a browser. */
const NO_ANSWER =
  /: (Failed to fetch( \(.*|$)|NetworkError when|(Load|fetch) failed$|Network Error$)/;

/** Goes by name, so that it also knows a copy that travelled in an action. */
export function isHttpError(error: unknown): error is HttpErrorResponse {
  return isObject(error) && error['name'] === 'HttpErrorResponse';
}

/** The error, and then each one that it wraps. */
export function causesOf(error: unknown): unknown[] {
  const causes = [error];
  for (let last = error; isObject(last) && causes.length < MAX_CAUSES;) {
    const wrapper = last;
    // Supabase keeps the response of a function in `context`.
    last = orElse(
      () =>
        [...LINKS, wrapper instanceof Error ? 'context' : '']
          .map((link) => wrapper[link])
          .find(Boolean),
      undefined,
    );
    if (last) causes.push(last);
  }
  return causes;
}

/** Looks through anything that was thrown for an abort, a timeout or a server's answer. */
export function findCause(error: unknown): Cause {
  return orElse(() => causeAmong(causesOf(error)), undefined) || { kind: 'other', error };
}

function causeAmong(causes: unknown[]): Cause | undefined {
  const response = causes.find(isHttpError);
  if (response) {
    const { status, headers, error: body } = response;
    // A download that is cut off half way has the status of its headers.
    const end = (body instanceof Event || body instanceof DOMException) && endOf(body);
    return { kind: end || 'answer', error: response, status, headers, body };
  }
  // What is inside a plain object is part of a body.
  const thrown = causes.filter(
    (each, at) => !at || each instanceof Error || causes[at - 1] instanceof Error,
  );
  return thrown.filter(isObject).map(causeIn).find(Boolean);
}

function endOf(error: Partial<Error & Event>): 'abort' | 'timeout' | false {
  const said = `${error.name}: ${error.message}`;
  // XHR reports a request that the browser cancelled with an event.
  const isAbort = error instanceof Event ? error.type === 'abort' : ABORT.test(said);
  return isAbort ? 'abort' : TIMEOUT.test(said) && 'timeout';
}

function causeIn(error: Record<string, unknown>): Cause | undefined {
  const { response, data, body, bodyText, name, message } = error;
  const kind = endOf(error);
  if (kind) return { kind, error };
  const answer = isObject(response) && response['status'] ? response : error;
  const { status = error['statusCode'], headers } = answer as Partial<Cause>;
  if (typeof status === 'number' && (status >= 400 ? status < 600 : response || bodyText)) {
    // An error that keeps no body apart from itself is the body, as a `Response` is.
    const kept = error instanceof Error && (bodyText ?? answer['data'] ?? data ?? body ?? response);
    return {
      kind: 'answer',
      error,
      status,
      headers,
      body: kept === false ? error : (kept ?? error),
    };
  }
  return NO_ANSWER.test(`${name}: ${message}`) ? { kind: 'answer', error, status: 0 } : undefined;
}

/** A longer body is not read. */
export const MAX_SIZE = 1_048_576;

/** What is known of a body that takes a promise to read: its text, or else that promise. */
type Texts = WeakMap<object, string | Promise<unknown>>;

/** `ngrx-alerts/errors` has its own copy of this file, and must find the same texts. */
export function bodyTexts(): Texts {
  return ((globalThis as Record<symbol, Texts>)[Symbol.for('ngrx-alerts')] ??= new WeakMap());
}

export function isUnreadBody(body: unknown): body is Blob | Response {
  return /^\[object (Blob|File|Response)/.test(Object.prototype.toString.call(body));
}

/** Starts to read a `Blob`, or a copy of a `Response`. Gives a promise for as long as that takes. */
export function readBodyOf({ body }: Cause): Promise<unknown> | undefined {
  if (!isUnreadBody(body)) return undefined;
  const texts = bodyTexts();
  const read = async (): Promise<string> => {
    const blob = 'clone' in body ? await body.clone().blob() : body;
    return blob.size > MAX_SIZE ? '' : blob.text();
  };
  const keep = (text = ''): unknown => texts.set(body, text);
  // It fails for a body that the app has already read.
  if (!texts.has(body))
    texts.set(
      body,
      read().then(keep, () => keep()),
    );
  const known = texts.get(body);
  return typeof known === 'string' ? undefined : known;
}
