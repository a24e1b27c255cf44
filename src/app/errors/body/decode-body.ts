import { bodyTexts, isUnreadBody, MAX_SIZE } from '../../state/find-cause';
import { orElse } from '../../state/read-values';
import { dropMarkup } from './drop-markup';
import { MAX_SENTENCE } from './read-sentence';
import { readXml } from './read-xml';

const XSSI_PREFIX = /^(\)\]\}',?|while ?\(1\);|for ?\(;;\);)\s*/;
const FORM_ENCODED = /^\w+=[^\s&]*(&\w+=[^\s&]*)+$/;

/**
 * A body as JSON or as text, however it arrived, or `undefined` if it is broken or too long
 * to parse. The content decides the format, since servers often send the wrong type.
 */
export function decodeBody(raw: unknown): unknown {
  let body = isUnreadBody(raw) ? bodyTexts().get(raw) : raw;
  // It is still being read, or is a failure to get the body, and nothing that the server said.
  if (isUnreadBody(raw) ? typeof body !== 'string' : body instanceof Error || body instanceof Event)
    return undefined;
  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) {
    body = body.byteLength > MAX_SIZE ? undefined : new TextDecoder().decode(body);
  }
  if (typeof body !== 'string') return body;
  return body.length > MAX_SIZE ? undefined : parseText(body);
}

function parseText(raw: string): unknown {
  // `trim` also removes a byte-order mark.
  const text = raw.trim().replace(XSSI_PREFIX, '');
  if (text.startsWith('<')) {
    const isSentence = text.length <= MAX_SENTENCE && !dropMarkup(text).startsWith('<');
    return isSentence ? text : orElse(() => readXml(text), undefined);
  }
  if (text.length < 5000 && FORM_ENCODED.test(text))
    return Object.fromEntries(new URLSearchParams(text));
  const value = orElse<unknown>(() => JSON.parse(text), text);
  // Some servers serialize twice.
  return typeof value === 'string' && value !== text ? parseText(value) : value;
}
