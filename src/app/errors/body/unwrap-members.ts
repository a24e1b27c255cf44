import { isObject } from '../../state/read-values';
import { holdsSentence, type Member, membersOf, plainName, valueOf } from './member-roles';
import { MAX_SENTENCE } from './read-sentence';

/** `{{ a }}`, `{a}`, `%{a}`, `${a}`, `%(a)s`, `%a%`, `%a` and `:a`. */
const PLACEHOLDER = /\{\{ ?\w+ ?\}\}|[%$]?\{\w+\}|%\(\w+\)[sd]|%\w+%?|(?<!\w):[a-z]\w*/gi;
const HOLDS_ARGUMENTS =
  /(param(eter)?s|arg(ument)?s|variables|values|placeholders)$|^(context|ctx|meta)$/;

/** An object's members, with each sentence as a plain string whose placeholders are filled. */
export function unwrapMembers(object: object): Member[] {
  const members = membersOf(object);
  return members.map((member) => {
    if (!holdsSentence(member.role)) return member;
    const value = unwrapText(member.value);
    const isTemplate = typeof value === 'string' && value.length <= MAX_SENTENCE;
    return { ...member, value: isTemplate ? fill(value, members) : value };
  });
}

/** A sentence may come as `{ lang, value }` or as `{ text }`. */
function unwrapText(value: unknown): unknown {
  if (!isObject(value) || Array.isArray(value)) return value;
  const members = membersOf(value);
  if (valueOf(members, 'lang')) return valueOf(members, 'value') ?? value;
  return (members.length === 1 && valueOf(members, 'text')) || value;
}

function fill(template: string, members: Member[]): string {
  return template.replace(PLACEHOLDER, (placeholder) => {
    const name = /\w+/.exec(placeholder)![0];
    for (const { name: holder, value } of members) {
      if (!isObject(value) || !HOLDS_ARGUMENTS.test(holder)) continue;
      // "%1" counts from one, and "{0}" from zero.
      const key = Array.isArray(value) && /^%\d/.test(placeholder) ? Number(name) - 1 : name;
      const argument = value[placeholder] ?? valueOf(membersOf(value), plainName(String(key)));
      if (typeof argument === 'string' || typeof argument === 'number') return String(argument);
    }
    return placeholder;
  });
}
