import type { Cause } from './error.model';

/** A longer body is not read. */
export const MAX_SIZE = 1_048_576;

/** What is known of a body that takes a promise to read: its text, or else that promise. */
type Texts = WeakMap<object, string | Promise<unknown>>;

/** `ngrx-alerts/errors` has its own copy of this file, and must find the same texts. */
export function bodyTexts(): Texts {
  return ((globalThis as Record<symbol, Texts>)[Symbol.for('ngrx-alerts')] ??= new WeakMap());
}

export function isUnreadBody(body: unknown): body is Blob | Response {
  return /^\[object (Blob|File|Response)/.test(Object.prototype.toString.call(body));
}

/** Starts to read a `Blob`, or a copy of a `Response`. Gives a promise for as long as that takes. */
export function readBodyOf({ body }: Cause): Promise<unknown> | undefined {
  if (!isUnreadBody(body)) return undefined;
  const texts = bodyTexts();
  const read = async (): Promise<string> => {
    const blob = 'clone' in body ? await body.clone().blob() : body;
    return blob.size > MAX_SIZE ? '' : blob.text();
  };
  const keep = (text = ''): unknown => texts.set(body, text);
  // It fails for a body that the app has already read.
  if (!texts.has(body))
    texts.set(
      body,
      read().then(keep, () => keep()),
    );
  const known = texts.get(body);
  return typeof known === 'string' ? undefined : known;
}
