import { isObject } from '../state/read-values';

const HIDDEN = /<(script|style)\b[^]*?(<\/\1\s*>|$)|<!--[^]*?(-->|$)/gi;
const TAG = /<\/?([a-z][^\s/<>"']*)(?:[\s/](?:"[^"]*"|'[^']*'|[^<>"'])*)?>/gi;
const ENTITY = /&(?:#(x?)([\da-f]{1,6})|(\w+));/gi;
const NAMED: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\xa0',
};

/**
 * The words of some HTML, with no DOM: the server has none, and Trusted Types guards each parser.
 * This is no sanitizer. Its result must only ever be used as text.
 */
export function plainText(html: string): string {
  return html
    .replace(HIDDEN, '')
    .replace(TAG, (_tag, name: string) => (/^(br|p|li|div)$/i.test(name) ? ' ' : ''))
    .replace(ENTITY, (entity, hex: string, digits: string, name?: string) => {
      if (name) return Object.hasOwn(NAMED, name) ? NAMED[name] : entity;
      const code = parseInt(digits, hex ? 16 : 10);
      return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
    })
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();
}

/**
 * Escapes each string in a JSON value, so that it stays text wherever a translation puts it.
 * White space and `=` go too, for an attribute that has no quotes.
 */
export function escapeArgs<T>(value: T): T {
  if (typeof value === 'string') {
    return value.replace(/[&<>"'`=\s]/g, (character) => `&#${character.charCodeAt(0)};`) as T;
  }
  if (Array.isArray(value)) return value.map(escapeArgs) as T;
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, escapeArgs(part)]),
  ) as T;
}
