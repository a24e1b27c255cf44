import type { Cause } from '../state/error.model';
import { causesOf } from '../state/find-cause';
import { defaultLabelOf } from '../texts/default-words';
import { decodeBody } from './body/decode-body';
import { excerptOf } from './body/excerpt';
import { findCodes, findTraceIds } from './body/find-ids';
import { readServerFault } from './body/server-fault';
import { ourMessage } from './body/stand-ins';
import { hasErrors, isSignInTalk, statusOfCode, summarize, type Summary } from './body/summarize';
import { headerOf, secondsToWait } from './retry-after';
import {
  type ListedProblem,
  MAX_LINES,
  type OwnReading,
  type Reading,
  withoutEmpty,
} from './word-error';

const ID_HEADERS = [
  'x-request-id',
  'x-correlation-id',
  'x-trace-id',
  'request-id',
  'x-amzn-requestid',
];
/** What the language and the browser throw. Their messages are for developers. */
const BUILT_IN_ERROR = /^(Type|Reference|Syntax|Range|Eval|URI|Internal)Error$/;

export interface ReadOptions {
  /** The app's own reader of an answer. `undefined` leaves the body to the built-in rules. */
  read?: (body: unknown) => OwnReading | undefined;
  serverText?: boolean;
}

/** Reads what an error comes down to, and never throws. */
export function readError(cause: Cause, { read, serverText }: ReadOptions = {}): Reading {
  const label = defaultLabelOf(cause);
  try {
    const body = decodeBody(cause.body);
    const own = cause.status === undefined ? undefined : read?.(body ?? cause.body);
    if (!own && (cause.kind === 'timeout' || cause.kind === 'abort')) return { label };
    const reading = cause.kind === 'other' ? readThrown(cause.error) : readBody(body, cause);
    if (!own) return serverText === false ? withoutServerText(reading) : reading;
    const { code, traceId, retryAfter } = reading;
    const ids = withoutEmpty({ code, traceId, retryAfter });
    return { label: cause.status! < 400 ? reading.label : label, ...ids, ...ownReading(own) };
  } catch {
    // A getter or a proxy threw.
    return { label };
  }
}

function ownReading(own: OwnReading): Partial<Reading> {
  const { text, title, details, fields = [], code, traceId } = own;
  const lines = details?.filter((line) => typeof line === 'string');
  return withoutEmpty({
    text: typeof text === 'string' ? text : '',
    title: typeof title === 'string' ? title : '',
    lines: lines?.slice(0, MAX_LINES),
    problems: lines ? [] : fields.slice(0, MAX_LINES),
    omitted: Math.max((lines ?? fields).length - MAX_LINES, 0),
    fields,
    code: String(code ?? ''),
    traceId: String(traceId ?? ''),
  });
}

/** The outermost error that has something to say speaks for those that it wraps. */
function readThrown(error: unknown): Reading {
  const readings = causesOf(error).map(readOneThrown);
  const speaks = ({ label, text, problems }: Reading): boolean =>
    label !== 'unexpectedError' || !!(text ?? problems);
  return readings.find(speaks) ?? readings.find(({ code }) => code) ?? readings[0];
}

function readOneThrown(thrown: unknown): Reading {
  if (!(thrown instanceof Error)) return readBody(decodeBody(thrown));
  const { errors, graphQLErrors } = thrown as Error & Record<string, unknown>;
  const result = { errors: graphQLErrors ?? errors };
  const isGraphQl = hasErrors(result) && !(result.errors[0] instanceof Error && !graphQLErrors);
  return isGraphQl ? readBody(result, { status: 200 }) : readBody(bodyOfError(thrown));
}

/** An SDK's error has a code, and at times the rest of a server's report, beside its message. */
function bodyOfError(error: Error): unknown {
  if (BUILT_IN_ERROR.test(error.name) || error instanceof DOMException) return undefined;
  const { message, code, details, hint } = error as Error & Record<string, unknown>;
  // Firebase writes for developers, and only what an app's own function throws is the app's.
  if (error.name === 'FirebaseError' && !String(code).startsWith('functions/')) return { code };
  return code ? { message, code, details, hint } : decodeBody(message);
}

/** With no `answer`, the body is a value that was thrown. */
function readBody(whole: unknown, answer: Partial<Cause> = {}): Reading {
  const isOwnBody = !whole && answer.body instanceof Error && answer.body === answer.error;
  const { body: excerpt, unread } = excerptOf(
    isOwnBody ? bodyOfError(answer.body as Error) : whole,
  );
  const isGraphQl = answer.status !== undefined && answer.status < 400 && hasErrors(excerpt);
  const body = isGraphQl ? { data: null, errors: excerpt.errors } : excerpt;
  const { code, otherCodes } = findCodes(body, answer.status);
  const status = isGraphQl ? statusOfCode(code) : answer.status;
  const summary = isGraphQl ? summarize(body) : summarizeAnswer(body, answer);
  const { text, title, problems = [], fields = [] } = summary;
  return {
    label: fields.length ? 'httpInvalid' : defaultLabelOf({ status }),
    ...withoutEmpty({
      text,
      title,
      problems: problems.slice(0, MAX_LINES),
      omitted: problems.length > MAX_LINES ? problems.length - MAX_LINES + unread : 0,
      fields,
      code,
      otherCodes,
      traceId: traceIdOf(body, answer),
      retryAfter: secondsToWait(answer),
    }),
  };
}

/** An id from the body comes before one from the headers. */
function traceIdOf(body: unknown, answer: Partial<Cause>): string | undefined {
  const header = (name: string): string => headerOf(answer, name);
  // The trace's id is the second part of a `traceparent`.
  const ids = [
    ...findTraceIds(body),
    ...ID_HEADERS.map(header),
    header('traceparent').split('-')[1],
  ];
  return ids.find((id = '') => /^[\w|.:;=/+-]{1,200}$/.test(id));
}

function summarizeAnswer(body: unknown, answer: Partial<Cause>): Summary {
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
function withoutServerText(reading: Reading): Reading {
  const hide = <Problem extends ListedProblem>(problem: Problem): Problem =>
    problem.translatable
      ? problem
      : { ...problem, ...(problem.field ? ourMessage('httpFieldInvalid') : { message: '' }) };
  const [problems, fields] = [reading.problems?.map(hide), reading.fields?.map(hide)];
  const rest = withoutEmpty({ ...reading, text: '', title: '', omitted: 0, problems, fields });
  return { ...rest, label: reading.label };
}
