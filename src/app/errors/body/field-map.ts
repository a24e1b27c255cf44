import { isObject } from '../../state/read-values';
import { hasWords, PREDICATE } from '../name-field';
import { isEnglish } from './developer-text';
import { fieldOf } from './field-name';
import { looksLikeCode } from './find-ids';
import { holdsSentence, type Member, membersOf } from './member-roles';
import { isOneWord, isProse, isSentence, MAX_SENTENCE } from './read-sentence';
import { spellVerdict } from './spell-code';

/**
 * What the place of a value says of it. Under `errors` or `details`, any key may be a field. It is
 * `open` where nothing else has been said, and `doubtful` beside a sentence, where a server may
 * echo the request. It is `fieldless` at the top of an answer that is not about input, as a 404 is.
 */
export type Trust = 'errors' | 'details' | 'open' | 'doubtful' | 'fieldless';

/** Forms have fields with these names as often as errors have such members. */
const ALSO_A_FIELD = /^(title|heading|headline|description|summary|text|reason|hint)$/;
const COMPLAINT =
  /\b(must|should|has to|cannot|can't|required|mandatory|invalid|missing|taken|blank|empty|already|too \w+|at (least|most)|(is|may|does) not)\b/i;

/** Whether it reads like a validator's words. Only a doubtful place or a lone word needs this. */
export function isComplaint(value: unknown): boolean {
  const isText = typeof value === 'string' && value.length <= MAX_SENTENCE && !looksLikeCode(value);
  return isText && COMPLAINT.test(value);
}

/**
 * Whether an object's keys are the names of fields, as in `{ title: 'is required' }`. Otherwise it
 * is a wrapper, or the record of one problem, as in `{ title: 'No seats', code: 7 }`.
 */
export function isFieldMap(members: Member[], trust: Trust, isListItem = false): boolean {
  const wordless = members.filter(({ value }) => !isWordy(value));
  if (trust === 'fieldless' || fieldOf(wordless, isListItem).length) return false;
  const labels = wordless.filter(({ value }) => !isObject(value));
  const sentences = members.filter(({ role, value }) => holdsSentence(role) && !isObject(value));
  const hasMessage = sentences.some(({ name, value }) => value && !ALSO_A_FIELD.test(name));

  // In a list, `{ email: 'is taken' }` names a field, and `{ globale: 'Già spedito' }` does not.
  const [first] = members;
  const isLoneField = members.length === 1 && (!isSentence(first.value) || speaksOfField(first));
  if ((trust === 'errors' || trust === 'details') && (!isListItem || isLoneField)) {
    if (trust === 'errors' && labels.some(({ value }) => typeof value === 'number')) return false;
    const isRecord = labels.some(({ role }) => role !== 'unknown' && !holdsSentence(role));
    const hasFields = members.some((member) => mayBeAField(member) && isWordy(member.value));
    return !sentences.length || (!isRecord && (hasFields || !(hasMessage || isListItem)));
  }
  // Django REST framework's guide adds `status_code` to a map of fields.
  const isOnlyWords = labels.every(({ key }) => key === 'status_code');
  const isAlone = members.length - labels.length === 1;
  const isEvidence = (member: Member): boolean =>
    needsItsName(member) ||
    (isOnlyWords && mayBeAField(member) && isAboutField(member, trust, isAlone));
  return !hasMessage && members[trust === 'doubtful' ? 'every' : 'some'](isEvidence);
}

/** Whether `data`, or a name that may mean it, holds field errors and is no echo of the request. */
export function holdsFieldErrors({ name, role, value }: Member, hasSpoken: boolean): boolean {
  // With nothing said beside it, an unknown name may as well wrap the whole error.
  if ((name !== 'data' && !(hasSpoken && role === 'unknown')) || !isObject(value)) return false;
  const members = Array.isArray(value) ? [] : membersOf(value);
  if (!members.every((each) => each.role !== 'message' && isSentence(each.value))) return false;
  // We know a validator's words only in English, so other sentences count by their place or number.
  const isLikely = (name === 'data' || members.length > 1) && !isEnglish(JSON.stringify(value));
  return members.some((each) => mayBeAField(each) && (isLikely || speaksOfField(each)));
}

/** Whether each item has one key, and not always the same: `[{ email: '…' }, { name: '…' }]`. */
export function isMapInPieces(list: unknown[]): boolean {
  const keys = list.map((item) => (isObject(item) ? Object.keys(item) : []));
  return keys.every(({ length }) => length === 1) && new Set(keys.flat()).size > 1;
}

function mayBeAField({ name, role, value }: Member): boolean {
  return /unknown|bookkeeping/.test(role) || (isObject(value) && ALSO_A_FIELD.test(name));
}

/** Whether its words are a validator's, or name its key. */
function speaksOfField({ key, value }: Member): boolean {
  const text = String(value);
  return isComplaint(text) || PREDICATE.test(text) || hasWords(text, key);
}

/** Only a field's name can complete `{ title: ['is too long'] }`. */
function needsItsName({ role, value }: Member): boolean {
  const text = isWordy(value) ? String(value) : '';
  return role !== 'problems' && (PREDICATE.test(text) || /\bthis (field|value)\b/i.test(text));
}

/** The evidence that a member with no `errors` above it holds the problems of a field. */
function isAboutField(member: Member, trust: Trust, isAlone: boolean): boolean {
  const { key, value } = member;
  if (typeof value === 'string') {
    if (trust === 'doubtful') return isComplaint(value);
    // Validators write fragments in any language, but one alone may be `{ motivo: 'no existe' }`.
    const isFragment = isProse(value) && /^[\p{Ll}\p{Lo}]/u.test(value);
    if (isFragment && (!isAlone || isComplaint(value))) return true;
    return value.search(COMPLAINT) === 0 || hasWords(value, key);
  }
  if (isWordy(value)) return trust !== 'doubtful' || isProse(String(value));
  return [value].flat().some((inner) => {
    const members = isObject(inner) ? membersOf(inner) : [];
    const has = (pattern: RegExp): boolean => members.some(({ key }) => pattern.test(key));
    const isProblem = has(/^(message|msg)$/) && has(/^(code|args)$/);
    if (!isProblem) return has(/^_errors$/) || (members.length > 0 && isFieldMap(members, trust));
    return !fieldOf(members, true).length && (Array.isArray(value) || trust === 'doubtful');
  });
}

/** Whether it is words, or a list of them, as opposed to a name, a code or a number. */
function isWordy(value: unknown): boolean {
  if (!Array.isArray(value)) return isProse(value) || isComplaint(value);
  const isSaid = (item: unknown): boolean => isProse(item) || !!spellVerdict(item);
  return value.length > 0 && value.every((item) => isSaid(item) || isOneWord(item));
}
