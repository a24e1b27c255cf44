import { GLOBAL, type PlainAlert } from './alert.model';
import { isObject } from './read-values';

/** All that an alert says and does, as a string that does not depend on the order of keys. */
export function contentOf(alert: PlainAlert): string {
  const { alertKey = GLOBAL, message, text, title, details, actions, view, data } = alert;
  const content = [alertKey, message, text, title, details, actions, view, data];
  // Left out when absent, so that an alert saved by 0.1 keeps its id.
  const parts = alert.fields ? [...content, alert.fields] : content;
  // A replacer is slow, and most alerts have no keys to sort.
  return JSON.stringify(parts, parts.some(isObject) ? sortKeys : undefined);
}

/** The alert's own id, or else a 64-bit hash of its content. Saved state relies on this hash. */
export function idOf(alert: PlainAlert): string {
  return alert.id ?? hash(contentOf(alert));
}

function sortKeys(_key: string, value: unknown): unknown {
  return isObject(value) && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

export function hash(text: string): string {
  let low = 1;
  let high = 2;
  for (let index = 0; index < text.length; index++) {
    low = scramble(low ^ text.charCodeAt(index)) ^ high;
    high = scramble(high + low);
  }
  return `${(high >>> 0).toString(36)}-${(low >>> 0).toString(36)}`;
}

/** Multiplying carries each bit upwards, and the shift brings it down again. */
function scramble(value: number): number {
  const product = Math.imul(value, 0x9e3779b1);
  return product ^ (product >>> 15);
}
