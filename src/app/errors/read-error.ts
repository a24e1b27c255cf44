import type { HttpErrorResponse } from '@angular/common/http';
import { HTTP_LABELS } from '../settings/http-labels';
import { askApp } from './ask-app';
import { decodeBody } from './body/decode-body';
import { excerptOf } from './body/excerpt';
import { findCodes, findTraceId } from './body/find-ids';
import { hasErrors, statusOfCode } from './body/graphql-errors';
import { readServerFault } from './body/server-fault';
import { isSignInTalk } from './body/sign-in-talk';
import { type Summary, summarize } from './body/summarize';
import { causesOf, findCause, isHttpError, isTimeout } from './causes';
import { readOwn } from './own-reading';
import { readRetryAfter } from './retry-after';
import {
  type ErrorDescription,
  MAX_LINES,
  type Reading,
  withoutEmpty,
  type Wording,
} from './wording';

interface ReadOptions {
  /** The app's own reader. `undefined` leaves the body to the built-in rules. */
  read?: (body: unknown, response: HttpErrorResponse) => ErrorDescription | undefined;
  serverText?: boolean;
}

/** A response, or the class in which a client such as Apollo throws one. */
interface Answer {
  status?: number;
  headers?: { get?: (name: string) => string | null };
}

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

/** Reads anything that was thrown, and never throws. */
export function readError(error: unknown, { read, serverText }: ReadOptions = {}): Reading {
  const allowed = (reading: Reading): Reading =>
    serverText === false ? withoutServerText(reading) : reading;
  try {
    const cause = findCause(error);
    if (isTimeout(cause)) return bare('httpTimeout');
    if (!isHttpError(cause)) return allowed(readThrown(error));
    const body = decodeBody(cause.error, headerOf(cause, 'content-type'));
    const own = read && readOwn(askApp('read', () => read(body ?? cause.error, cause)));
    // A download that times out half way has the status of its headers.
    if (!own && cause.error instanceof DOMException && isTimeout(cause.error))
      return bare('httpTimeout');
    const reading = readBody(body, cause);
    if (!own) return allowed(reading);
    const { code, traceId, retryAfter } = reading.wording;
    const label = cause.status < 400 ? reading.wording.label : labelFor(cause.status);
    const wording = { label, ...withoutEmpty({ code, traceId, retryAfter }), ...own.wording };
    return { wording, fields: own.fields };
  } catch {
    // A getter or a proxy threw.
    return bare('unexpectedError');
  }
}

/** The label for a status whose response says nothing of use. */
export function labelFor(status: number): Wording['label'] {
  if (!status) return globalThis.navigator?.onLine === false ? 'httpOffline' : 'httpUnreachable';
  if (status < 400) return 'httpUnreadable';
  return STATUS_LABELS[status] ?? (status < 500 ? 'httpRejected' : 'httpServerError');
}

/** The outermost error that has something to say speaks for those that it wraps. */
function readThrown(error: unknown): Reading {
  const readings = causesOf(error).map(readOneThrown);
  const speaks = ({ wording }: Reading): boolean =>
    wording.label !== 'unexpectedError' || !!(wording.text ?? wording.problems);
  return readings.find(speaks) ?? readings[0];
}

function readOneThrown(thrown: unknown): Reading {
  // The body of a `Response` cannot be read without waiting.
  if (typeof Response === 'function' && thrown instanceof Response) return readBody(null, thrown);
  if (!(thrown instanceof Error)) return readBody(decodeBody(thrown));
  const client = thrown as Error & Record<string, unknown>;
  const { statusCode, bodyText, response, errors, graphQLErrors } = client;
  if (typeof statusCode === 'number' && (response || bodyText !== undefined)) {
    const answer = { status: statusCode, headers: (response as Answer | undefined)?.headers };
    return readBody(decodeBody(bodyText, headerOf(answer, 'content-type')), answer);
  }
  const result = { errors: graphQLErrors ?? errors };
  const isGraphQl = hasErrors(result) && !(result.errors[0] instanceof Error && !graphQLErrors);
  return isGraphQl ? readBody(result, { status: 200 }) : readBody(decodeBody(thrown.message));
}

/** With no `answer`, the body is a value that was thrown. */
function readBody(whole: unknown, answer: Answer = {}): Reading {
  const { body: excerpt, unread } = excerptOf(whole);
  const isGraphQl = answer.status !== undefined && answer.status < 400 && hasErrors(excerpt);
  const body = isGraphQl ? { data: null, errors: excerpt.errors } : excerpt;
  const { code, otherCodes } = findCodes(body, answer.status);
  const status = isGraphQl ? statusOfCode(code) : answer.status;
  const summary = isGraphQl ? summarize(body) : summarizeAnswer(body, answer);
  const { text, title, problems = [], fields = [] } = summary;
  const wording = withoutEmpty({
    text,
    title,
    problems: problems.slice(0, MAX_LINES),
    omitted: problems.length > MAX_LINES ? problems.length - MAX_LINES + unread : 0,
    code,
    otherCodes,
    traceId: findTraceId(body, (name) => headerOf(answer, name)),
    retryAfter: readRetryAfter(headerOf(answer, 'retry-after'), headerOf(answer, 'date')),
  });
  const label = status === undefined ? 'unexpectedError' : labelFor(status);
  return { wording: { label: fields.length ? 'httpInvalid' : label, ...wording }, fields };
}

function summarizeAnswer(body: unknown, answer: Answer): Summary {
  const { status = 400 } = answer;
  if (status < 400) return {};
  if (status >= 500) {
    const [text, title] = readServerFault(status, body, headerOf(answer, 'content-type'));
    return { text, title };
  }
  const summary = summarize(body, status);
  return status === 401 && isSignInTalk(summary) ? {} : summary;
}

/** Keeps each problem's field and code, so that a form is marked and `codes` applies. */
function withoutServerText({ wording, fields }: Reading): Reading {
  const problems = wording.problems?.map(withOurMessage);
  const rest = withoutEmpty({ ...wording, text: '', title: '', omitted: 0, problems });
  return { wording: { ...rest, label: wording.label }, fields: fields.map(withOurMessage) };
}

function withOurMessage<Problem extends { field?: string; message: string }>(
  problem: Problem,
): Problem {
  if (problem.message === HTTP_LABELS.httpFieldRequired) return problem;
  return { ...problem, message: problem.field ? HTTP_LABELS.httpFieldInvalid : '' };
}

function headerOf({ headers }: Answer, name: string): string {
  return headers?.get?.(name) ?? '';
}

function bare(label: Wording['label']): Reading {
  return { wording: { label }, fields: [] };
}
