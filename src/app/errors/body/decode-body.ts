import { parse, type TNode } from 'txml/txml';
import { bodyTexts, isUnreadBody, MAX_SIZE } from '../../state/find-cause';
import { orElse } from '../../state/read-values';
import { dropMarkup } from './drop-markup';
import { MAX_SENTENCE } from './read-sentence';

const XSSI_PREFIX = /^(\)\]\}',?|while ?\(1\);|for ?\(;;\);)\s*/;
/** The XML parser never ends on a `script` or a `style` that is not closed, so it must not get one. */
const HTML =
  /<(!doctype html|script|style|(html|div|p|h\d|br|hr|pre|span|center|table|b|a)[\s/>])/i;
/** The attributes that say what an element would. Others, such as a type or a language, do not. */
const TELLING_ATTRIBUTE = /^(field|property|code|message)$/i;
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

/** The root element of an XML document as JSON, or `undefined` for HTML. Broken XML may throw. */
function readXml(xml: string): unknown {
  if (HTML.test(xml)) return undefined;
  // `DOMParser` cannot serve: the server has none, and Trusted Types guards it.
  const root = parse(xml, { decodeEntities: true, selfClosingTags: [] })
    .filter((node) => typeof node !== 'string')
    .find(({ tagName }) => tagName[0] !== '?');
  // The parser takes a document that was cut off, whose last sentence would not be whole.
  return root && (root.selfClosed || xml.includes(`</${root.tagName}`)) ? toJson(root) : undefined;
}

function toJson({ attributes, children }: TNode): unknown {
  const text = children.filter((child) => typeof child === 'string').join(' ');
  const members = new Map<string, unknown[]>();
  const add = (name: string, value: unknown): unknown =>
    members.get(name)?.push(value) ?? members.set(name, [value]);
  for (const name in attributes) if (TELLING_ATTRIBUTE.test(name)) add(name, attributes[name]);
  for (const child of children) {
    if (typeof child !== 'string') add(child.tagName.replace(/.*:/, ''), toJson(child));
  }
  if (!members.size) return text;
  if (text) members.set('text', [text]);
  return Object.fromEntries(
    [...members].map(([name, all]) => [name, all[1] === undefined ? all[0] : all]),
  );
}
