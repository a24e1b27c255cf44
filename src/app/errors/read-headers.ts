import { withoutEmpty, type Wording } from './wording';

/** A response, or the class in which a client such as Apollo throws one. */
export interface Answer {
  status?: number;
  headers?: { get?: (name: string) => string | null };
}

const ID_HEADERS = [
  'x-request-id',
  'x-correlation-id',
  'x-trace-id',
  'request-id',
  'x-amzn-requestid',
];
const MAX_SECONDS = 31_536_000;

/** `Retry-After`, and the id of the trace. An id from the body comes before one from the headers. */
export function readHeaders(answer: Answer, idsInBody: string[] = []): Partial<Wording> {
  const header = (name: string): string => headerOf(answer, name);
  // The trace's id is the second part of a `traceparent`.
  const ids = [...idsInBody, ...ID_HEADERS.map(header), header('traceparent').split('-')[1]];
  return withoutEmpty({
    traceId: ids.find((id = '') => /^[\w|.:;=/+-]{1,200}$/.test(id)),
    retryAfter: readRetryAfter(header('retry-after'), header('date')),
  });
}

export function headerOf({ headers }: Answer, name: string): string {
  return headers?.get?.(name) ?? '';
}

/** The seconds that a `Retry-After` header asks for, if it makes sense. */
function readRetryAfter(retryAfter: string, serverDate: string): number | undefined {
  // A date is measured against the server's own clock, because the user's may be wrong.
  const seconds = /[a-z]/i.test(retryAfter)
    ? (parseHttpDate(retryAfter) - (parseHttpDate(serverDate) || Date.now())) / 1000
    : Number(retryAfter);
  return seconds > 0 && seconds <= MAX_SECONDS ? Math.ceil(seconds) : undefined;
}

/** HTTP's dates are all in GMT, but the asctime form does not say so. */
function parseHttpDate(date: string): number {
  return Date.parse(/:\d\d \d{4}$/.test(date.trim()) ? `${date} GMT` : date);
}
