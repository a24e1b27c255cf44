import { HttpErrorResponse, type HttpRequest, type HttpResponse } from '@angular/common/http';
import { findCause, isHttpError } from '../../errors/causes';
import { isObject } from '../../state/read-values';
import { ALERT_CONTEXT } from './alert-context';
import { asksForDocument, firstErrorOf, isGraphqlUrl, resultsIn } from './graphql';
import type { RequestPart } from './request-facts';

/** How a request ended: with a response, or else with whatever was thrown. */
export interface RequestEnd {
  response?: HttpResponse<unknown>;
  error?: unknown;
}

/** What the end of a request means. */
export interface Outcome {
  /**
   * `expected` is what the caller handles itself, or what only `HttpClient` takes for an error.
   * `silenced` neither raises an alert nor retires one.
   */
  kind: 'succeeded' | 'failed' | 'expected' | 'silenced';
  /** 0 when there was no answer, or an interceptor further in has hidden it. */
  status: number;
  /** What a failure's words are read from. */
  cause?: unknown;
}

/** The outcome of each part. Each operation of a GraphQL batch has its own result. */
export function outcomesOf(
  request: HttpRequest<unknown>,
  parts: readonly RequestPart[],
  { response, error }: RequestEnd,
  graphqlUrl?: string,
): Outcome[] {
  const thrown = asLostConnection(findCause(error));
  const hasResults = response && isGraphqlUrl(request.url, graphqlUrl);
  const results = resultsIn(hasResults ? response.body : isHttpError(thrown) && thrown.error);

  return parts.map(({ operation }, index) => {
    const result = parts.length > 1 ? results[index] : results.find(firstErrorOf);
    if (operation && asksForDocument(result)) return { kind: 'silenced', status: 0 };
    if (!response) return judgeError(request, thrown);
    const { status, headers, url } = response;
    return firstErrorOf(result)
      ? judgeError(request, new HttpErrorResponse({ error: result, headers, status, url: url! }))
      : { kind: 'succeeded', status };
  });
}

function judgeError(request: HttpRequest<unknown>, cause: unknown): Outcome {
  const { silent, ignoreStatus = [] } = request.context.get(ALERT_CONTEXT);
  const response = isHttpError(cause) ? cause : undefined;
  const status = isObject(cause) && typeof cause['status'] === 'number' ? cause['status'] : 0;
  // The browser hides such an answer, which then has status 0 too. Only a lost one has an error.
  const isOpaque =
    response?.status === 0 &&
    !response.error &&
    (request.mode === 'no-cors' || request.redirect === 'manual');
  if (status === 304 || isOpaque) return { kind: 'expected', status };
  if (silent || isAbort(response?.error ?? cause)) return { kind: 'silenced', status, cause };
  return { kind: [ignoreStatus].flat().includes(status) ? 'expected' : 'failed', status, cause };
}

/** Angular's service worker answers a failed fetch with a 504 of its own, which has no headers. */
function asLostConnection(cause: unknown): unknown {
  const isFromWorker =
    isHttpError(cause) &&
    cause.status === 504 &&
    !!globalThis.navigator?.serviceWorker?.controller &&
    !cause.headers.keys().length;
  return isFromWorker ? new HttpErrorResponse({ error: new TypeError(), url: cause.url! }) : cause;
}

/** XHR reports a request that the browser cancelled with an event, and fetch with an exception. */
function isAbort(cause: unknown): boolean {
  return (
    isObject(cause) &&
    (cause instanceof Event ? cause.type === 'abort' : cause['name'] === 'AbortError')
  );
}
