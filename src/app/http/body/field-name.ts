import { isObject } from '../../state/read-values';
import { plainName } from './member-roles';

const NAMES_A_FIELD =
  /^(field|property|param|parameter|attr|attribute)(name|path|key|id)?$|^(json)?pointer$|^(instance|data)path$|^membernames$/;
/** At the top of a body, these hold the request's URL or the name of the error. */
const NAMES_A_FIELD_IN_A_LIST = /^(path|loc|location|target|name|key|source|expression)$/;
const REQUEST_PART = /^(body|query|path|params|header|headers|cookie)$/;

/** The field that a problem is about, as a path. It is empty if the problem names none. */
export function fieldOf(problem: Record<string, unknown>, listed: boolean): string[] {
  const keys = Object.keys(problem);
  for (const pattern of listed ? [NAMES_A_FIELD, NAMES_A_FIELD_IN_A_LIST] : [NAMES_A_FIELD]) {
    for (const key of keys.filter((each) => pattern.test(plainName(each)))) {
      const value = problem[key];
      const path = isObject(value) && !Array.isArray(value) ? fieldOf(value, false) : toPath(value);
      if (plainName(key).startsWith('loc') && REQUEST_PART.test(path[0])) path.shift();
      if (path.length && !/(Error|Exception)$/.test(path[0])) return path;
    }
  }
  return [];
}

/** Splits a JSON pointer, a JSON path, `lines[0].quantity` or a list of segments. */
export function toPath(value: unknown): string[] {
  if (Array.isArray(value)) {
    return value.flatMap((part) => (typeof part === 'number' ? String(part) : toPath(part)));
  }
  if (typeof value !== 'string' || value.length > 200 || /[?=]|:\/\//.test(value)) return [];
  return value
    .replace(/^\/data(\/(attributes|relationships)|$)|^\/body(?=\/)|^[#$](?!\w)/, '')
    .split(/[./[\]]/)
    .filter(Boolean);
}
