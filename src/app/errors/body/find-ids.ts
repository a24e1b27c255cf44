import { isObject } from '../../state/read-values';
import { type Member, membersOf } from './member-roles';

/** Where a code may be, from the surest place to the least. */
const CODE_PLACES = [
  /^(error|err|app|internal|sub|reason|decline)_?(code|key)$/,
  /^code$/,
  /^(error|err|reason|message|msg|errormessage|detail|errors|errortype|type|kind|name|status|classification)$/,
];
const TRACE_ID =
  /^(x|fb)?(trace|request|correlation|operation|tracking|debug|incident|log)id$|traceid$|^logref$/;
const TOKEN = /^[\w.:/-]{1,100}$/;
const CODE_IN_FRONT = /^([A-Z]+(?:_[A-Z\d]+)+|[A-Z][A-Z_-]*\d{3,}) ?: /;
const LOOKS_LIKE_CODE = /\w[_./:-]\w|[a-z][A-Z]|^[A-Z\d]{3,}$/;
const NAMES_A_FIELD = /^(field|property|pointer|attr|loc(ation)?$)/;
const WRAPPER = /^(extensions|meta|detail|json|header|responsestatus)$/;

/** A code in a member that may as well hold a sentence has to look like one: `invalid_grant`. */
export function looksLikeCode(value: unknown): value is string {
  return typeof value === 'string' && TOKEN.test(value) && LOOKS_LIKE_CODE.test(value);
}

/** The codes among an object's members, the surest first. */
export function codesAmong(members: Member[]): string[] {
  return CODE_PLACES.flatMap((place, rank) =>
    members.flatMap(({ name, value }) => {
      if (!place.test(name) || !value || !/string|number/.test(typeof value)) return [];
      const text = String(value);
      const isCode = rank < 2 ? TOKEN.test(text) : looksLikeCode(value);
      return isCode || /^https?:\S{1,200}$/.test(text)
        ? text
        : (CODE_IN_FRONT.exec(text)?.[1] ?? []);
    }),
  );
}

/** The server's code for the whole failure, and its other names for it. */
export function findCodes(body: unknown, status?: number): { code?: string; otherCodes: string[] } {
  const records = typeof body === 'string' ? [membersOf({ message: body })] : recordsOf(body);
  const all = [...new Set(records.flatMap(codesAmong))].filter((code) => code !== String(status));
  // A URL or an exception's class can be matched by `codes`, but is no code to hand on.
  const code = all.find((each) => !/^(https?|urn|about):|(Error|Exception)$/.test(each));
  const otherCodes = all.filter((each) => each !== code && !/Exception$/.test(each));
  return { code, otherCodes: otherCodes.slice(0, 5) };
}

export function findTraceIds(body: unknown): string[] {
  const members = recordsOf(body).flat();
  return members.flatMap(({ name, value }) => (TRACE_ID.test(name) && value) || []).map(String);
}

/** The objects that speak for the whole failure: the body, its wrappers and its first error. */
export function recordsOf(value: unknown, isInner = false): Member[][] {
  if (Array.isArray(value)) return recordsOf(value[0], isInner);
  if (!isObject(value)) return [];
  const members = membersOf(value);
  // The code of a field's problem is that field's own.
  if (isInner && members.some(({ name }) => NAMES_A_FIELD.test(name))) return [];
  const inner = members.filter(({ name, role, value }) =>
    Array.isArray(value) ? name === 'errors' : role === 'reason' || WRAPPER.test(name),
  );
  return [members, ...inner.flatMap((member) => recordsOf(member.value, true))];
}
