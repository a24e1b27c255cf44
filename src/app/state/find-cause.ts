import type { HttpErrorResponse } from '@angular/common/http';
import type { Cause } from './error.model';
import { isObject } from './read-values';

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
  try {
    for (let last = error; isObject(last) && causes.length < MAX_CAUSES;) {
      const wrapper = last;
      // Supabase keeps the response of a function in `context`.
      last = [...LINKS, last instanceof Error ? 'context' : '']
        .map((link) => wrapper[link])
        .find(Boolean);
      if (last) causes.push(last);
    }
  } catch {
    // A getter or a proxy threw.
  }
  return causes;
}

/** Looks through anything that was thrown for an abort, a timeout or a server's answer. */
export function findCause(error: unknown): Cause {
  try {
    const causes = causesOf(error);
    const response = causes.find(isHttpError);
    if (response) {
      const { status, headers, error: body } = response;
      // A download that is cut off half way has the status of its headers.
      const end = (body instanceof Event || body instanceof DOMException) && endOf(body);
      return { kind: end || 'answer', error: response, status, headers, body };
    }
    const found = causes.map((each, index) => {
      // What is inside a plain object is part of a body.
      const isThrown = !index || each instanceof Error || causes[index - 1] instanceof Error;
      return isThrown && isObject(each) && causeIn(each);
    });
    return found.find(Boolean) || { kind: 'other', error };
  } catch {
    // A getter or a proxy threw.
    return { kind: 'other', error };
  }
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
