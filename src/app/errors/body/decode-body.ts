import { BYTES_OF_BLOBS, MAX_SIZE } from '../blob-bodies';
import { dropMarkup } from './drop-markup';
import { parseXml } from './parse-xml';
import { MAX_SENTENCE } from './read-sentence';

const XSSI_PREFIX = /^(\)\]\}',?|while ?\(1\);|for ?\(;;\);)\s*/;
const FORM_ENCODED = /^\w+=[^\s&]*(&\w+=[^\s&]*)+$/;

/**
 * A body as JSON or as text, however it arrived, or `undefined` if it is broken or too long
 * to parse. The content decides the format, since servers often send the wrong type.
 */
export function decodeBody(raw: unknown, contentType = ''): unknown {
  let body = raw instanceof Blob ? BYTES_OF_BLOBS.get(raw) : raw;
  // This is a failure to get the body, and nothing that the server said.
  if (body instanceof Error || body instanceof Event) return undefined;
  if (body instanceof ArrayBuffer) {
    body = body.byteLength > MAX_SIZE ? undefined : decodeBytes(new Uint8Array(body), contentType);
  }
  if (typeof body !== 'string') return body;
  return body.length > MAX_SIZE ? undefined : parseText(body);
}

/** Undoes form encoding. Unlike `decodeURIComponent`, it never throws. */
export function decodeForm(text: string): string {
  return new URLSearchParams(`text=${text.replaceAll('&', '%26')}`).get('text')!;
}

function decodeBytes(bytes: Uint8Array, contentType: string): string {
  const mark = bytes[0] * 256 + bytes[1];
  const marked = { 0xefbb: 'utf-8', 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[mark];
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  const declared = (/charset="?([\w-]+)/i.exec(contentType) ??
    /^<\?xml[^>]* encoding=["']([\w-]+)/.exec(start))?.[1];
  try {
    return new TextDecoder(marked ?? declared).decode(bytes);
  } catch {
    // The browser does not know that charset.
    return new TextDecoder().decode(bytes);
  }
}

function parseText(raw: string): unknown {
  // `trim` also removes a byte-order mark.
  const text = raw.trim().replace(XSSI_PREFIX, '');
  if (text.startsWith('<')) {
    const isSentence = text.length <= MAX_SENTENCE && !dropMarkup(text).startsWith('<');
    return isSentence ? text : parseXml(text);
  }
  if (text.length < 5000 && FORM_ENCODED.test(text))
    return Object.fromEntries(new URLSearchParams(text));
  try {
    const value: unknown = JSON.parse(text);
    // Some servers serialize twice.
    return typeof value === 'string' ? parseText(value) : value;
  } catch {
    return text;
  }
}
