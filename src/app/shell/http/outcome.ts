import type { Cause } from '../../state/error.model';
import { findCause } from '../../state/find-cause';
import { isObject, orElse } from '../../state/read-values';
import type { AlertStore } from '../store/alert-store';
import type { Ending, Sending } from './request.model';
import { isGraphqlUrl } from './urls';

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
  cause?: Cause;
}

/** The 2xx responses that were failures, and their bodies. A caller gets them as values. */
export const FAILED_ANSWERS = /* @__PURE__ */ new WeakSet<object>();

/** `result` is one operation's part of a GraphQL answer. */
export function outcomeOf(
  { request, context, response, isRejected }: Ending,
  result: unknown,
  thrown: Cause,
): Outcome {
  if (response && !isRejected && !firstErrorOf(result))
    return { kind: 'succeeded', status: response.status };
  const answer = isRejected ? { status: 400, error: response!.body } : { error: result };
  const cause = response
    ? findCause({ ...response, name: 'HttpErrorResponse', ...answer })
    : thrown;
  const { status = 0 } = response ?? cause;
  // The browser hides such an answer, which then has status 0 too. Only a lost one has an error.
  const isOpaque =
    cause.status === 0 &&
    !cause.body &&
    (request.mode === 'no-cors' || request.redirect === 'manual');
  if (status === 304 || isOpaque) return { kind: 'expected', status };
  if (context.silent || cause.kind === 'abort') return { kind: 'silenced', status, cause };
  return {
    kind: [context.ignoreStatus].flat().includes(status) ? 'expected' : 'failed',
    status,
    cause,
  };
}

/** Whether a second try may mend it. An interceptor's own error has no status, and none will. */
export function mayPass({ kind, status = -1 }: Cause): boolean {
  return kind === 'timeout' || status >= 500 || [0, 408, 429].includes(status);
}

/** A request from before a reset raises no alert. A 401 does, since it may be what ended the session. */
export function isPastSession({ version }: Sending, status: number, store?: AlertStore): boolean {
  return version < (store?.resetAt ?? 0) && status !== 401;
}

/** The GraphQL result of each operation in an answer, in the order of the request. */
export function resultsOf(
  { request, response }: Ending,
  { body: thrown }: Cause,
  graphqlUrl?: string,
): unknown[] {
  const body = response ? isGraphqlUrl(request.url, graphqlUrl) && response.body : thrown;
  return orElse(() => [typeof body === 'string' ? JSON.parse(body) : body].flat(), []);
}

/** The first of a result's `errors`, or of those in an error that Apollo made from it. */
export function firstErrorOf(result: unknown): unknown {
  const errors = isObject(result) && (result['errors'] ?? result['graphQLErrors']);
  return Array.isArray(errors) ? errors[0] : undefined;
}
