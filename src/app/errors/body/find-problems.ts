import type { Translatable } from '../../state/alert.model';
import { isObject } from '../../state/read-values';
import { isIndex } from '../name-field';
import { holdsFieldErrors, isComplaint, isFieldMap, isMapInPieces, type Trust } from './field-map';
import { fieldOf, hasEnglishNames, toPath } from './field-name';
import { codesAmong, looksLikeCode } from './find-ids';
import { holdsSentence, type Member, type Role, textsOf, valueOf } from './member-roles';
import {
  hasHiddenSentence,
  isOneWord,
  isPhrase,
  isProse,
  isSentence,
  readSentence,
} from './read-sentence';
import { namesAProblem, spellVerdict } from './spell-code';
import { fieldQuotedIn, standInFor } from './stand-ins';
import { unwrapMembers } from './unwrap-members';

/** One thing that the server has to say. */
export interface Problem {
  message: string;
  /** Set when the message is one of our labels. */
  translatable?: Translatable;
  title?: string;
  code?: string;
  /** The field that it is about. */
  path: string[];
  /** Whether it speaks for the whole response, as opposed to being one of a list. */
  leads: boolean;
  /** Whether it only adds to the problem before it. */
  explains?: boolean;
}

/** Where in the body a value is. */
interface Place {
  path: string[];
  trust: Trust;
  /** Whether it is below a list or a field. */
  listed: boolean;
}

/** In a map of fields, these keys hold problems that are not a field's, or wrap the fields. */
const NOT_A_FIELD = /^(_.*|error|details?|json)$/i;
const ERRORS = /^(errors?|messages)$/;
const NEVER_SHOWN = /stack|trace|debug|^inner/;

/** Walks a body by the roles of its members, whatever server made it. */
export function findProblems(value: unknown, place: Place, index?: number): Problem[] {
  const { path, trust } = place;
  const isListItem = index !== undefined;
  if (Array.isArray(value)) {
    const [name, said] = value as unknown[];
    // A list of problems may hold pairs: ["email", "is taken"].
    const isPair = isListItem && value.length === 2 && typeof name === 'string' && !isPhrase(name);
    if (isPair) return findProblems(said, { ...place, path: [...path, ...toPath(name)] });
    const isMap = !path.length && isMapInPieces(value);
    return value.flatMap((item, at) =>
      findProblems(item, { ...place, listed: true }, isMap ? undefined : at),
    );
  }
  if (typeof value === 'string') return inText(value, place, isListItem);
  if (!isObject(value)) return [];
  const members = unwrapMembers(value);
  const row = isListItem && path.length ? { ...place, path: [...path, String(index)] } : place;
  // Zod's tree keeps an object's fields in `properties` and a list's rows in `items`.
  const { errors, properties = path.length && value['items'] } = value;
  if (Array.isArray(errors) && properties && members.length === 2) {
    return [errors, properties].flatMap((part) => findProblems(part, { ...row, trust: 'errors' }));
  }
  if (!isFieldMap(members, trust, isListItem)) return inRecord(members, place);
  // A JSON path as a key is where parsing stopped. What is said of other keys only follows from that.
  const unparsed = members.filter(({ key }) => /^\$($|[.[])/.test(key));
  return (unparsed.length ? unparsed : members).flatMap((member) => ofField(member, row));
}

function inText(text: string, place: Place, isListItem: boolean): Problem[] {
  const { path, listed, trust } = place;
  if (trust === 'doubtful') return [];
  const message = readSentence(text);
  // Anywhere else, a lone word is more often a name or a value than a sentence.
  const isFieldError = trust === 'errors' && path.length > 0 && (isListItem || isOneWord(text));
  if (message && (!listed || isFieldError || isPhrase(message) || isComplaint(message))) {
    return [{ message, path, leads: !listed }];
  }
  const isSaidOfAField =
    !!spellVerdict(text) ||
    (isProse(text) ? isListItem || isComplaint(text) : /^(error|validation)\W/i.test(text));
  return standIn([text], path, isSaidOfAField, looksLikeCode(text) ? text : undefined);
}

function ofField({ key, name, role, value }: Member, { path, trust }: Place): Problem[] {
  if (NEVER_SHOWN.test(name) || (role !== 'unknown' && looksLikeCode(value))) return [];
  const place: Place = { path, trust: trust === 'details' ? trust : 'errors', listed: true };
  // A field's own messages tend to name it, which tells `RequiresApproval` from a code.
  if (!path.length && namesAProblem(key) && !JSON.stringify(value ?? '').includes(key)) {
    return findProblems(value, place).map((problem) => ({ ...problem, code: key }));
  }
  const isGeneral = role === 'problems' || NOT_A_FIELD.test(key);
  return findProblems(value, isGeneral ? place : { ...place, path: [...path, ...toPath(key)] });
}

function inRecord(members: Member[], place: Place): Problem[] {
  const counts = place.trust !== 'doubtful' || isSurelyAProblem(members, place.listed);
  const field = counts ? fieldOf(members, place.listed) : [];
  const here = { ...place, path: join(place.path, field) };
  const own = counts && !isDatabaseReport(members) ? ownProblems(members, here) : [];
  const errors = members.find(({ name, value }) => ERRORS.test(name) && isObject(value));
  const hasErrors = !!errors && (place.listed || Object.keys(errors.value as object).length > 0);
  const hasSpoken = own.length > 0 || field.length > 0 || hasHiddenSentence(members);
  const isAboutInput = place.trust === 'open' && !hasErrors;
  const isJSendFail = !hasSpoken && valueOf(members, 'status') === 'fail';
  const inner = members.flatMap((member) => {
    // Beside a list of errors, `fields` holds the values that caused them.
    if (hasErrors && member.name === 'fields') return [];
    const areFields =
      isAboutInput && (isJSendFail ? member.name === 'data' : holdsFieldErrors(member, hasSpoken));
    if (areFields) return below(member, here, 'details');
    // Among names that we cannot read, any list may be the list of errors.
    const list: unknown[] = Array.isArray(member.value) ? member.value : [];
    const mayBeErrors =
      list.length > 0 && (!hasEnglishNames(members) || list.every(isFullSentence));
    const isDoubtful = place.trust === 'doubtful' || hasErrors || (hasSpoken && !mayBeErrors);
    return below(member, here, isDoubtful ? 'doubtful' : 'open');
  });
  if (own.length || inner.length || !counts) return [...own, ...inner];

  const said = textsOf(members);
  if (place.trust === 'doubtful' && !said.length) return [];
  const [code] = codesAmong(members);
  const isAField = field.length > 0 || place.trust !== 'open';
  return standIn(code ? [...said, code] : said, here.path, isAField, code);
}

/** Beside a message, a list of these gives its reasons. A list of what the user sent is seldom so. */
function isFullSentence(value: unknown): boolean {
  return isSentence(value) && /^[A-Z].* .*\.$/.test(value as string);
}

/** The record's own sentences: the best one, and those that add to it. */
function ownProblems(members: Member[], { path, listed }: Place): Problem[] {
  const sentences = (wanted: Role): string[] =>
    members.flatMap(({ role, value }) => (role === wanted && readSentence(value)) || []);
  // With only a field beside it, one word is a sentence: { campo: 'cap', motivo: 'Obbligatorio' }.
  const isPair = members.length === 2 && fieldOf(members, listed).length > 0;
  const isTerse = (text: string): boolean => isPair && isOneWord(text) && text !== path.at(-1);
  const [friendly] = sentences('friendly');
  const reasons = sentences('reason').filter((text) => isPhrase(text) || isTerse(text));
  const headings = [...sentences('title'), ...(friendly ? [] : reasons)];
  const plain = [...sentences('message'), ...sentences('detail')];
  const said = friendly ? [friendly] : [...plain, ...sentences('problems').filter(isPhrase)];
  const [code] = codesAmong(members);
  if (!said.length && !hasHiddenSentence(members)) {
    const unnamed = [...sentences('unknown'), ...sentences('envelope')];
    const fit = unnamed.filter((text) => isSentence(text) || isTerse(text));
    said.push(...fit.filter((text) => headings.every(({ length }) => text.length > length)));
  }
  const [message, ...more] = said.length ? said : headings.splice(-1);
  if (!message) return [];
  // A phrase that comes before the detail is its title, whatever its name.
  const first = members.find(({ value }) => isPhrase(value));
  const isTitle = first?.role === 'unknown' && !sentences('message').length;
  const title = headings[0] ?? (isTitle ? readSentence(first.value) : undefined);
  return [
    { message, title, code, path, leads: !listed },
    ...more.map((next) => ({ message: next, path, leads: false, explains: true })),
  ];
}

/** The problems in a member of a record. Its name is no field, so the path stays as it is. */
function below({ name, role, value }: Member, place: Place, trust: Trust): Problem[] {
  if (!isObject(value) || role === 'internal' || role === 'typed') return [];
  if (!holdsSentence(role) && role !== 'problems') return findProblems(value, { ...place, trust });
  // The keys under `constraints` name the rules that one field broke.
  return findProblems(name === 'constraints' ? Object.values(value) : value, {
    path: place.path,
    trust: role === 'reason' ? 'open' : role === 'detail' ? 'details' : 'errors',
    listed: place.listed || role === 'problems',
  });
}

/** A field keeps its line when nothing that was said of it is fit to show. */
function standIn(said: string[], parent: string[], isAField: boolean, code?: string): Problem[] {
  const quoted = said.map(fieldQuotedIn).find(({ length }) => length);
  const path = join(parent, quoted ?? []);
  const message = (quoted ?? isAField) && !path.every(isIndex) && standInFor(said);
  return message ? [{ ...message, path, code, leads: false }] : [];
}

/** What is under a field's key may name that field again. */
function join(path: string[], field: string[]): string[] {
  return path.at(-1)?.toLowerCase() === field.at(-1)?.toLowerCase() ? path : [...path, ...field];
}

/** PostgreSQL's report has an SQLSTATE and a hint, and by convention opens in lower case. */
function isDatabaseReport(members: Member[]): boolean {
  const [code, message, hint] = ['code', 'message', 'hint'].map((name) => valueOf(members, name));
  const isSqlState = /^\d[\dA-Z]{4}$/.test(String(code)) && /^[a-z]/.test(String(message));
  return hint !== undefined && (isSqlState || hasHiddenSentence(members));
}

/** An echo of the request may have a `message` too, but hardly a code or a field beside it. */
function isSurelyAProblem(members: Member[], listed: boolean): boolean {
  const message = members.find(({ role }) => role === 'message' || role === 'friendly');
  const hasCode = members.some(({ name }) => /^(error)?code$/.test(name));
  const isMarked = hasCode || message?.role === 'friendly' || isComplaint(listed && message?.value);
  const isPair = listed && members.length === 2 && !hasEnglishNames(members);
  return fieldOf(members, isPair).length > 0 || (!!message && isMarked);
}
