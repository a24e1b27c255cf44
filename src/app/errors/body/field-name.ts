import { isObject } from '../../state/read-values';
import { decodeForm } from '../../texts/identifiers';
import { holdsSentence, type Member, membersOf, TRANSLATED_NAME } from './member-roles';
import { isProse } from './read-sentence';
import { namesAProblem } from './spell-code';
import { isGeneric } from './stock-phrases';

const NAMES_A_FIELD =
  /^(field|property|param|parameter|attr|attribute)(name|path|key|id)?$|^(json)?pointer$|^(instance|data)path$|^(campo|champ|feld)$/;
/** At the top of a body, these hold the request's URL or the name of the error. */
const NAMES_A_FIELD_IN_A_LIST = [
  /^(path|loc|location|target|source|expression|extensions)$/,
  // Beside a path, these name the rule that was broken.
  /^(name|key)$/,
];
const LISTS_FIELDS = /^(field|member)(s|names)$|^keys$/;
const IDENTIFIER = /^[A-Z]?[a-z][\w.[\]]{0,99}$/;
/** Most languages spell these two much as English does: `codigo`, `kod`, `tipo`, `typ`. */
const CODE_OR_TYPE = /[ck][oó]d|^t[yi]p/;
const REQUEST_PART = /^(body|query|path|params|header|headers|cookie)$/i;

/** The field that a problem is about, as a path. It is empty if the problem names none. */
export function fieldOf(members: Member[], listed: boolean): string[] {
  const patterns = [NAMES_A_FIELD, LISTS_FIELDS, ...(listed ? NAMES_A_FIELD_IN_A_LIST : [])];
  const named = patterns.flatMap((pattern) => members.filter(({ name }) => pattern.test(name)));
  const paths = [...named, ...(listed ? nameBesideSentence(members) : [])].map(pathIn);
  return paths.find(([first]) => first && !/(Error|Exception)$/.test(first)) ?? [];
}

/** Whether it has a sentence under an English name, so that its other names can be trusted too. */
export function hasEnglishNames(members: Member[]): boolean {
  return members.some(({ name, role }) => holdsSentence(role) && !TRANSLATED_NAME.test(name));
}

/** In `{ veld: 'email', reden: 'Vul dit in' }`, the only name beside the sentence is the field. */
function nameBesideSentence(members: Member[]): Member[] {
  if (hasEnglishNames(members) || !members.some(({ value }) => isProse(value))) return [];
  const names = members.filter(({ name, role, value }) => {
    if (role !== 'unknown' || typeof value !== 'string' || !IDENTIFIER.test(value)) return false;
    return !CODE_OR_TYPE.test(name) && !isGeneric(value) && !TRANSLATED_NAME.test(value);
  });
  return names.length === 1 ? names : [];
}

function pathIn({ name, value }: Member): string[] {
  if (LISTS_FIELDS.test(name)) {
    return Array.isArray(value) && /^\S+$/.test(String(toPath(value[0]))) ? toPath(value[0]) : [];
  }
  if (isObject(value) && !Array.isArray(value)) {
    return /^(source|extensions)$/.test(name) ? fieldOf(membersOf(value), false) : [];
  }
  const path = toPath(value).filter((segment) => !/^__\w+__$/.test(segment));
  if (/^(name|key)$/.test(name) && namesAProblem(path[0])) return [];
  return /^(loc|source)/.test(name) && REQUEST_PART.test(path[0]) ? path.slice(1) : path;
}

/** Splits a JSON pointer, a JSON path, `lines[0].quantity` or a list of segments. */
export function toPath(value: unknown): string[] {
  if (Array.isArray(value)) {
    // Standard Schema allows `{ key }` as a segment.
    return value.flatMap((part: unknown) => toPath(isObject(part) ? part['key'] : String(part)));
  }
  if (typeof value !== 'string' || value.length > 200 || /[?=]|:\/\//.test(value)) return [];
  // A JSON pointer that is written as a URI fragment is percent-encoded.
  return (value.includes('%') ? decodeForm(value) : value)
    .replace(/^\/data(\/(attributes|relationships)|$)|^\/body(?=\/)|^[#$](?!\w)/, '')
    .split(/[./[\]]/)
    .filter(Boolean);
}
