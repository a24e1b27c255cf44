import type { FieldError } from '../../state/alert.model';
import { isObject } from '../../state/read-values';
import { nameOfField } from '../name-field';
import type { ListedProblem, Reading } from '../word-error';
import { ADDRESSES_THE_USER, SECURITY_TERM } from './developer-text';
import { fieldOf } from './field-name';
import { findCodes, recordsOf } from './find-ids';
import { findProblems, type Problem } from './find-problems';
import { membersOf } from './member-roles';
import { hasHiddenSentence, MAX_SENTENCE } from './read-sentence';
import { mayBeAnException } from './server-fault';
import { spellCode } from './spell-code';
import { ourMessage } from './stand-ins';
import { isGeneric } from './stock-phrases';
import { withOpeningFields } from './validator-list';

/** What a body says, in the parts of an alert. */
export type Summary = Pick<Reading, 'text' | 'title' | 'problems' | 'fields'>;

/** Each sentence is compared with so many field errors at most. */
const MAX_COMPARED = 50;
const SECRET_FIELD = /password|passcode|secret|\bpin\b/i;

export function summarize(body: unknown, status = 400): Summary {
  const trust = [400, 409, 422].includes(status) ? 'open' : 'fieldless';
  const found = findProblems(plainGraphQlErrors(body), { path: [], trust, listed: false });
  const named = found.filter(({ path }) => path.length);
  const unnamed = found.filter((problem) => !problem.path.length && !repeats(problem, named));
  const problems = distinct(withoutPasswords([...named, ...withOpeningFields(unnamed)], body));
  if (!problems.length) return { text: spellCodeOf(body) };

  const ofFields = problems.filter(({ path }) => path.length);
  const general = problems.filter(({ path }) => !path.length);
  // The lead becomes the alert's text, above the list of the others.
  // Beside field errors, only a headline leads, since a form drops it with the last of them.
  const isOneProblem = !ofFields.length && general.slice(1).every(({ explains }) => explains);
  const lead = general.find(({ leads }) => leads || isOneProblem);
  const listed = [...general, ...ofFields].filter((problem) => problem !== lead);
  const isNeedless = !!lead && listed.length === 1 && isGeneric(lead.message);
  return {
    ...(lead && !isNeedless && { text: lead.message, title: titleOf(lead) }),
    problems: listed.map(toListed),
    fields: ofFields.map(toListed) as FieldError[],
  };
}

function titleOf({ title, message }: Problem): string | undefined {
  return title && !isGeneric(title) && !gist(message).startsWith(gist(title)) ? title : undefined;
}

/** The code beside a sentence for developers is theirs too. */
function spellCodeOf(body: unknown): string | undefined {
  if (recordsOf(body).some(hasHiddenSentence)) return undefined;
  const { code = '', otherCodes } = findCodes(body);
  return [code, ...otherCodes].map(spellCode).find(Boolean);
}

/** A sentence that quotes a rejected password must reach neither the screen nor the action log. */
function withoutPasswords(problems: Problem[], body: unknown): Problem[] {
  const passwords = passwordsIn(body).filter((each) => each.length > 3 && each !== 'password');
  return problems.flatMap((problem) => {
    if (!passwords.some((password) => problem.message.includes(password))) return problem;
    return problem.path.length ? { ...problem, ...ourMessage('httpFieldInvalid') } : [];
  });
}

function passwordsIn(body: unknown): string[] {
  const members = isObject(body) ? membersOf(body) : [];
  return members.flatMap(({ role, value }) => {
    if (role !== 'typed' || typeof value !== 'string') return passwordsIn(value);
    return SECRET_FIELD.test(fieldOf(members, true).join()) ? value : [];
  });
}

function distinct(problems: Problem[]): Problem[] {
  const seen = new Set<string>();
  return problems.filter(({ path, message }) => {
    const key = `${path.join('.')}\n${gist(message)}`;
    return !seen.has(key) && seen.add(key);
  });
}

/** Many servers make a headline, or a second list, out of the field errors. */
function repeats({ message }: Problem, named: Problem[]): boolean {
  const text = message.toLowerCase();
  return named.slice(0, MAX_COMPARED).some(({ path, message: other }) => {
    const at = text.indexOf(other.toLowerCase().replace(/\.$/, ''));
    if (at <= 0) return at === 0;
    const before = text.slice(0, at);
    return /: $/.test(before) || gist(before).endsWith(gist(nameOfField(path.join('.'))));
  });
}

/** A text without its letter case, spaces and punctuation, for comparing two spellings of it. */
function gist(text: string): string {
  return text.toLowerCase().replace(/[\s_.,:;!"'`]/g, '');
}

function toListed({ path, message, code, translatable }: Problem): ListedProblem {
  const field = path.length > 0 && { field: path.join('.') };
  return { ...field, message, ...(code && { code }), ...(translatable && { translatable }) };
}

const HOW_A_REQUEST_IS_SIGNED =
  /\b(token|api.?key|scopes?|signature|segments|cookie|header|claims?|authori[sz]ation|authentication (is required|required|credentials)|validate credentials)\b/i;
/** It names what the user enters, or goes on to a second sentence. */
const FOR_THE_USER =
  /\b(password|passcode|code|pin|e-?mail|username|account|factor|[m2]fa|t?otp|link)\b|[.!] \S/i;

/** Whether a 401 only notes how the request failed to prove itself. "Sign in" says that better. */
export function isSignInTalk({ text = '', problems = [] }: Summary): boolean {
  const said = [text, ...problems.slice(0, 5).map(({ field, message }) => [field, message])].join();
  const isForTheUser = ADDRESSES_THE_USER.test(said) || FOR_THE_USER.test(said);
  return !isForTheUser && (HOW_A_REQUEST_IS_SIGNED.test(said) || SECURITY_TERM.test(said));
}

const RESULT_MEMBER = /^(data|errors|extensions)$/i;
const OPERATION =
  /^(create|update|upsert|insert|delete|remove|add|set|get|save|send|submit|sign|log)[A-Z_]|[a-z](Create|Update|Delete)$|^(login|signup|register)$/;

/**
 * The body with its GraphQL errors as plain ones. Their `path` is a place in the answer and no
 * field. Validators use the same member, so something else has to show that it is GraphQL.
 */
function plainGraphQlErrors(body: unknown): unknown {
  if (Array.isArray(body)) return body.map(plainGraphQlErrors);
  if (!hasErrors(body)) return body;
  const keys = Object.keys(body);
  const isResult = keys.length > 1 && keys.every((key) => RESULT_MEMBER.test(key));
  return { ...body, errors: body.errors.map((error) => plainError(error, isResult)) };
}

export function hasErrors(body: unknown): body is { errors: unknown[] } {
  return isObject(body) && Array.isArray(body['errors']) && body['errors'].length > 0;
}

/** GraphQL answers 200 whatever was thrown, so its customary codes say what a status would. */
export function statusOfCode(code: unknown): number {
  const name = typeof code === 'string' ? code.toUpperCase() : '';
  const statuses = { UNAUTHENTICATED: 401, UNAUTHORIZED: 401, FORBIDDEN: 403, NOT_FOUND: 404 };
  return /^INTERNAL[_-]/.test(name) ? 500 : (statuses[name as keyof typeof statuses] ?? 400);
}

function plainError(error: unknown, isResult: boolean): unknown {
  if (!isObject(error) || Array.isArray(error)) return error;
  const [{ path }, rest] = [error, { ...error }];
  delete rest['path'];
  const { locations, extensions, message } = rest;
  const operation = Array.isArray(path) && Object.keys(rest).length === 1 ? String(path[0]) : '';
  if (!isResult && !locations && !extensions && !OPERATION.test(operation)) return error;
  const extra = isObject(extensions) ? extensions : {};
  const text = String(message).slice(0, MAX_SENTENCE);
  const isException =
    Object.values(extra).map(statusOfCode).includes(500) && mayBeAnException(text);
  return { code: extra['code'], ...rest, ...(isException && { message: '' }) };
}
