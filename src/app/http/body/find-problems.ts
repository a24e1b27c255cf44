import { isObject } from '../../state/read-values';
import { fieldOf, toPath } from './field-name';
import { plainName, type Role, roleOf } from './member-roles';

/** One thing that the server has to say. */
export interface Problem {
  message: string;
  title?: string;
  /** The field that it is about. */
  path: string[];
  /** Whether it speaks for the whole response, as opposed to being one of a list. */
  leads: boolean;
}

interface Place {
  path: string[];
  /** Whether it is under a name such as `errors`, where any key may be a field. */
  amongProblems: boolean;
  /** Whether it is an item of a list, or the entry of a field. */
  listed: boolean;
  /** Whether it lies beside a sentence and may be an echo, such as `data`. */
  doubtful: boolean;
}

type Members = Record<string, unknown>;
type Read = (value: unknown) => string | undefined;

const SENTENCE_ROLES: Role[] = ['friendly', 'message', 'detail', 'title', 'reason'];
const BOOKKEEPING =
  /^(error)?(code|type|kind|status|statuscode|statustext|name|id|path|timestamp|time|date|method|url|uri|instance|severity|level|success|ok)$/;

/** Walks a body by the roles of its members. `read` gives the sentence in a value, if any. */
export function findProblems(body: unknown, read: Read): Problem[] {
  const found: Problem[] = [];

  function visit(value: unknown, place: Place): void {
    if (Array.isArray(value)) {
      value.forEach((item, index) => {
        const isRow = place.path.length > 0 && isObject(item) && isFieldMap(item, place);
        visit(item, {
          ...place,
          listed: true,
          path: isRow ? [...place.path, String(index)] : place.path,
        });
      });
    } else if (isObject(value)) {
      if (isFieldMap(value, place)) visitFields(value, place);
      else visitRecord(value, place);
    } else if (!place.doubtful) {
      const message = read(value);
      if (message) found.push({ message, path: place.path, leads: !place.listed });
    }
  }

  /** Whether the keys are the names of fields, where even `title` and `value` may be such. */
  function isFieldMap(members: Members, { amongProblems, doubtful }: Place): boolean {
    const entries = Object.entries(members);
    const own = entries.filter(
      ([key]) => !BOOKKEEPING.test(plainName(key)) || isList(members[key]),
    );
    const says = (...roles: Role[]): boolean =>
      entries.some(([key, value]) => roles.includes(roleOf(key)) && typeof value === 'string');
    const foreign = own.some(([key, value]) => roleOf(key) === 'unknown' && isPhrase(read(value)));
    if (doubtful) return false;
    if (amongProblems) {
      const isRecord =
        fieldOf(members, false).length > 0 ||
        (own.length < entries.length && says(...SENTENCE_ROLES));
      if (
        isRecord ||
        (says('friendly', 'message', 'detail', 'reason') && !foreign && !says('title'))
      )
        return false;
      return !(says('title') && says('message', 'detail') && !foreign);
    }
    if (entries.every(([, value]) => isList(value)))
      return entries.some(([key]) => roleOf(key) !== 'message');
    return (
      foreign &&
      entries.every(([, value]) => isPhrase(read(value))) &&
      !says('friendly', 'message', 'detail', 'reason')
    );
  }

  function visitFields(members: Members, place: Place): void {
    for (const [key, value] of Object.entries(members)) {
      const role = roleOf(key);
      if (/stack|trace|debug/i.test(key) && role === 'internal') continue;
      const isGeneral =
        role === 'problems' ||
        role === 'reason' ||
        /^details?$/i.test(key) ||
        (role === 'envelope' && /^(properties|items)$/.test(key) && 'errors' in members);
      const path = isGeneral ? place.path : [...place.path, ...toPath(key)];
      // The keys under `constraints` name the rules that one field broke.
      const inner = key === 'constraints' && isObject(value) ? Object.values(value) : value;
      visit(inner, { path, amongProblems: true, listed: true, doubtful: false });
    }
  }

  function visitRecord(members: Members, place: Place): void {
    const entries = Object.entries(members).map(([key, value]) => ({
      key,
      value,
      role: roleOf(key),
    }));
    const sentences = (role: Role): string[] =>
      entries.flatMap((each) => (each.role === role && read(unwrap(each.value))) || []);
    const [friendly, messages, details, titles, reasons] = SENTENCE_ROLES.map(sentences);
    const field = fieldOf(members, place.listed);
    const path = place.path.at(-1) === field.at(-1) ? place.path : [...place.path, ...field];
    const code = entries.find(({ key }) => /^(error)?code$/.test(plainName(key)))?.value;

    const said = friendly.length ? friendly.slice(0, 1) : [...messages, ...details];
    const headings = [
      ...titles,
      ...reasons.filter((reason) => path.length > 0 || isPhrase(reason)),
    ];
    const [message, ...more] = said.length ? said : headings.reverse();
    const counts = !place.doubtful || code !== undefined || field.length > 0;
    if (message && counts) {
      const title = said.length ? (friendly.length ? titles : headings)[0] : more.pop();
      found.push({ message, title, path, leads: !place.listed });
      for (const next of more) found.push({ message: next, path, leads: false });
    }

    const before = found.length;
    const hasSpoken = place.doubtful || !!message;
    for (const { key, value, role } of entries) {
      if (!isObject(value) || unwrap(value) !== value || role === 'internal' || role === 'typed')
        continue;
      if (role === 'envelope') {
        visit(value, { ...place, path, doubtful: hasSpoken });
      } else if (role === 'unknown' || role === 'title') {
        if (BOOKKEEPING.test(plainName(key)) || fieldOf({ [key]: value }, true).length) continue;
        visit(value, {
          path: [...path, ...toPath(key)],
          amongProblems: false,
          listed: true,
          doubtful: hasSpoken,
        });
      } else {
        const inner = key === 'constraints' ? Object.values(value) : value;
        const listed = place.listed || role === 'problems' || !!message;
        visit(inner, { path, amongProblems: role !== 'reason', listed, doubtful: false });
      }
    }
    // With no sentence anywhere, the code at least tells which field is wrong, and roughly how.
    if (
      !message &&
      found.length === before &&
      field.length &&
      typeof code === 'string' &&
      /^[a-z_]+$/i.test(code)
    ) {
      found.push({
        message: code.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase(),
        path,
        leads: false,
      });
    }
  }

  visit(body, { path: [], amongProblems: false, listed: false, doubtful: false });
  return found;
}

/** A sentence may come with its language, as `{ lang, value }`. */
function unwrap(value: unknown): unknown {
  return isObject(value) && 'lang' in value ? value['value'] : value;
}

function isList(value: unknown): boolean {
  return Array.isArray(value);
}

/** Whether it is more than one English word. */
function isPhrase(text: string | undefined): boolean {
  return !!text && /[^!-~]/.test(text);
}
