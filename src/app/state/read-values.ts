import { type AlertText, type Json, MAX_TEXT_LENGTH, type Translatable } from './alert.model';

/** Blank, or what JavaScript makes of a value that was never text. */
const SAYS_NOTHING = /^(\[object \w+\]|undefined)?$/;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isEmpty(value: unknown): boolean {
  return value == null || value === '' || (Array.isArray(value) && !value.length);
}

/** The markup inside a `SafeHtml`. Angular has no way to read it without injection. */
export function unwrapSafeHtml(value: unknown): string | undefined {
  const html = isObject(value) && value['changingThisBreaksApplicationSecurity'];
  return typeof html === 'string' ? html : undefined;
}

/** A copy as plain JSON, or `undefined` for what has none, such as a circular object. */
export function readJson(value: unknown): Json | undefined {
  const plain = (_key: string, part: unknown): unknown =>
    typeof part === 'bigint' || part instanceof Error
      ? (readText(part) ?? '')
      : (unwrapSafeHtml(part) ?? part);
  return orElse(() => JSON.parse(JSON.stringify(value, plain)) as Json, undefined);
}

/** Text from whatever an app passed as text. Cut text ends one character past the limit. */
export function readText(value: unknown): AlertText | undefined {
  if (Array.isArray(value)) return readTranslatable(value);
  if (isObject(value)) {
    // The message of an HttpErrorResponse is for developers, and holds the full URL.
    const sentence = value['name'] !== 'HttpErrorResponse' && value['message'];
    value = unwrapSafeHtml(value) ?? sentence;
  }
  if (typeof value === 'bigint' || Number.isFinite(value)) return String(value);
  if (typeof value !== 'string' || SAYS_NOTHING.test(value.trim())) return undefined;
  return shorten(value);
}

export function shorten(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
}

function readTranslatable([key, args]: unknown[]): Translatable | undefined {
  if (typeof key !== 'string' || !key) return undefined;
  const copy = readJson(args) ?? [];
  return [shorten(key), isObject(copy) ? copy : [copy]];
}

/** What `read` gives, or the fallback if it throws, as a parser, a getter or a proxy may. */
export function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}
