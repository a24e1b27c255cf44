import { HTTP_LABELS } from '../settings/http-labels';
import { decodeBody } from './body/decode-body';
import { excerptOf } from './body/excerpt';
import { findCodes, findTraceIds } from './body/find-ids';
import { hasErrors, statusOfCode } from './body/graphql-errors';
import { readServerFault } from './body/server-fault';
import { isSignInTalk } from './body/sign-in-talk';
import { type Summary, summarize } from './body/summarize';
import { causesOf, findCause, isHttpError, isTimeout } from './causes';
import { type Answer, headerOf, readHeaders } from './read-headers';
import { hasTimedOut, labelFor, labelled } from './read-status';
import { MAX_LINES, type Reading, type ReadOptions, withoutEmpty } from './wording';

/** Reads anything that was thrown, and never throws. */
export function readError(error: unknown, { read, serverText }: ReadOptions = {}): Reading {
  const allowed = (reading: Reading): Reading =>
    serverText === false ? withoutServerText(reading) : reading;
  try {
    const cause = findCause(error);
    if (isTimeout(cause)) return labelled('httpTimeout');
    if (!isHttpError(cause)) return allowed(readThrown(error));
    const body = decodeBody(cause.error, headerOf(cause, 'content-type'));
    const own = read?.(body ?? cause.error, cause);
    if (!own && hasTimedOut(cause)) return labelled('httpTimeout');
    const reading = readBody(body, cause);
    if (!own) return allowed(reading);
    const { code, traceId, retryAfter } = reading.wording;
    const label = cause.status < 400 ? reading.wording.label : labelFor(cause.status);
    const wording = { label, ...withoutEmpty({ code, traceId, retryAfter }), ...own.wording };
    return { wording, fields: own.fields };
  } catch {
    // A getter or a proxy threw.
    return labelled('unexpectedError');
  }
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
    ...readHeaders(answer, findTraceIds(body)),
  });
  return {
    wording: { label: fields.length ? 'httpInvalid' : labelFor(status), ...wording },
    fields,
  };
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
