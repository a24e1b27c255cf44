import type { AlertType } from 'ngrx-alerts';
import { orElse } from '../../state/read-values';
import type { InboxEntry } from '../state/inbox.model';

/** A server's answer that is not in the agreed shape. Its message is fit to show. */
export class ShapeError extends Error {}

export function valueAt(body: unknown, path: string): unknown {
  return path.split('.').reduce((at, name) => (at as Record<string, unknown> | null)?.[name], body);
}

/** The field at a dotted path. `read` gives `undefined` for a value that is not `expected`. */
export function field<T>(
  body: unknown,
  path: string,
  expected: string,
  read: (value: unknown) => T | undefined,
): T {
  const value = valueAt(body, path);
  const result = read(value);
  if (result !== undefined) return result;
  throw new ShapeError(
    value === undefined
      ? `The server's answer has no "${path}".`
      : `"${path}" in the server's answer must be ${expected}, but is ${JSON.stringify(value).slice(0, 60)}.`,
  );
}

export function listAt(body: unknown, path: string): unknown[] {
  return field(body, path, 'a list', (value) => (Array.isArray(value) ? value : undefined));
}

/** Digits in a string count too: SQL drivers give big integers so, and servers echo the query. */
export function countAt(body: unknown, path: string): number {
  return field(body, path, 'a whole number', (value) =>
    typeof value !== 'object' && /^\d+$/.test(String(value)) ? Number(value) : undefined,
  );
}

/** 0 and 1 count too, which is how SQLite and MySQL keep a boolean. */
export function flagAt(body: unknown, path: string): boolean {
  return field(body, path, 'true or false', (value) =>
    typeof value === 'boolean' || value === 0 || value === 1 ? !!value : undefined,
  );
}

const TYPES = new Map<string, AlertType>([
  ['success', 'success'],
  ['warning', 'warning'],
  ['warn', 'warning'],
  ['danger', 'danger'],
  ['error', 'danger'],
]);

/** With no offset a time could be in any zone, and `Date.parse` would guess the user's. */
const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|([+-]\d\d):?(\d\d)?)$/i;

const TOO_LONG = /^([^]{20000})[^]+/;

const MAX_LINK = 2000;

/** As milliseconds this is in 1973, and as seconds in 5138. */
const FIRST_MILLISECONDS = 1e11;

/** Checks a source's notification, and keeps only what the inbox shows. */
export function readNotification(row: unknown): InboxEntry {
  const id = field(row, 'id', 'a string or a whole number below 2^53', readId);
  const title = field(row, 'title', 'a string', (value) => readWords(value ?? ''));
  const text = field(row, 'text', 'a string', (value) => readWords(title ? (value ?? '') : value));
  const link = readLink(valueAt(row, 'link'));
  return {
    id,
    alertType: TYPES.get(String(valueAt(row, 'type')).trim().toLowerCase()) ?? 'info',
    ...(title && { title }),
    ...(text && { text }),
    ...(link && { link }),
    time: field(row, 'createdAt', 'a time with its offset, such as 2030-01-31T12:00:00Z', readTime),
    read: flagAt(row, 'read'),
  };
}

function readId(value: unknown): string | undefined {
  return (typeof value === 'string' && value) || Number.isSafeInteger(value)
    ? String(value)
    : undefined;
}

function readWords(value: unknown): string | undefined {
  return typeof value === 'string' ? value.trim().replace(TOO_LONG, '$1…') : undefined;
}

/** The browser's own parser names the scheme, however that is disguised. */
function readLink(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > MAX_LINK) return undefined;
  const scheme = orElse(() => new URL(value, 'https://app.invalid').protocol, '');
  return /^https?:$/.test(scheme) ? value.trim() : undefined;
}

function readTime(value: unknown): number | undefined {
  const iso = typeof value === 'string' ? ISO_TIME.exec(value.trim()) : null;
  let date = value instanceof Date ? value : undefined;
  if (iso) date = new Date(`${iso[1]}T${iso[2]}${iso[3] ?? '+00'}:${iso[4] ?? '00'}`);
  if (typeof value === 'number') date = new Date(value < FIRST_MILLISECONDS ? value * 1000 : value);
  return date && !Number.isNaN(date.getTime()) ? date.getTime() : undefined;
}
