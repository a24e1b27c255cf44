import { orElse } from '../../state/read-values';

const ESCAPES = /(%[\da-f]{2})+/gi;

/** A browser gives a header one character for each byte, so UTF-8 has to be put together again. */
export function decodeUtf8(header: string): string {
  if (/[\u0100-\uffff]/.test(header)) return header;
  const bytes = Uint8Array.from(header, (character) => character.charCodeAt(0));
  // What is no UTF-8 really is Latin-1.
  return orElse(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes), header);
}

/** Undoes percent-encoding, and leaves alone a text that only has a percent sign in it. */
export function decodePercent(text: string): string {
  // An encoder that spares spaces still has to escape "%" and all that is not ASCII.
  if (/\s/.test(text) && !/%25|%[c-f][\da-f]%[89ab][\da-f]/i.test(text)) return text;
  // Java's and PHP's encoders write a space as "+". "Ctrl+S" and "C++" are not their work.
  const isFormEncoded =
    /^[\w.*%+-]+$/.test(text) && !/%20|\+\+/.test(text) && /%[\da-f]{2}|[a-z]\+\w+\+/i.test(text);
  return (isFormEncoded ? text.replaceAll('+', ' ') : text).replace(ESCAPES, (escapes) =>
    orElse(() => decodeURIComponent(escapes), escapes),
  );
}

/** The text of a header that was sent raw, percent-encoded or JSON-escaped. */
export function decodeHeaderText(header: string): string {
  const text = decodeUtf8(header);
  const isQuoted = /^".*"$/.test(text);
  if (!isQuoted && !/\\u[\da-f]{4}/i.test(text)) return decodePercent(text);
  const unescaped = text.replace(/\\u([\da-f]{4})/gi, (_escape, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return orElse(() => JSON.parse(isQuoted ? text : `"${text}"`) as string, unescaped);
}
