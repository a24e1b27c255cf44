import { parse, type TNode } from 'txml/txml';
import { trustedPolicy } from '../../texts/trusted-policy';

/** The XML parser never ends on a `script` or a `style` that is not closed, so it must not get one. */
const HTML =
  /<(!doctype html|script|style|(html|div|p|h\d|br|hr|pre|span|center|table|b|a)[\s/>])/i;
/** The attributes that say what an element would. Others, such as a type or a language, do not. */
const TELLING_ATTRIBUTE = /^(field|property|code|message)$/i;
/** What servers write, and a browser's parser refuses: a bare "&", and an entity of HTML. */
const LOOSE_AMPERSAND = /(<!\[CDATA\[[^]*?(?:\]\]>|$))|&(?!(amp|lt|gt|quot|apos|#x?[\da-f]+);)/gi;

type XmlElement = Pick<TNode, 'tagName' | 'attributes'> & { children: (XmlElement | string)[] };

/** The root element of an XML document as JSON, or `undefined` for HTML. Broken XML may throw. */
export function readXml(xml: string): unknown {
  if (HTML.test(xml)) return undefined;
  // Angular's builder makes this a constant, so a build for the browser drops the library's 2 kB.
  const root =
    typeof ngServerMode !== 'undefined' && !ngServerMode ? parseInBrowser(xml) : parseAnywhere(xml);
  return root && toJson(root);
}

function parseInBrowser(xml: string): XmlElement | undefined {
  // It also refuses a prefix that no namespace was declared for.
  const strict = xml
    .replace(LOOSE_AMPERSAND, (_all, cdata?: string) => cdata ?? '&amp;')
    .replace(/(<\/?)[\w.-]+:/g, '$1');
  const trusted = (trustedPolicy()?.createHTML(strict) ?? strict) as string;
  const document = new DOMParser().parseFromString(trusted, 'text/xml');
  return document.querySelector('parsererror') ? undefined : fromDom(document.documentElement);
}

/** It avoids the DOM's lists, which take three times as long to walk. */
function fromDom(element: Element): XmlElement {
  const copy: XmlElement = { tagName: element.tagName, attributes: {}, children: [] };
  for (const name of element.getAttributeNames())
    copy.attributes[name] = element.getAttribute(name);
  for (let node = element.firstChild; node; node = node.nextSibling) {
    const child =
      node instanceof Element ? fromDom(node) : node instanceof Text && node.data.trim();
    if (child) copy.children.push(child);
  }
  return copy;
}

function parseAnywhere(xml: string): XmlElement | undefined {
  const root = parse(xml, { decodeEntities: true, selfClosingTags: [] })
    .filter((node) => typeof node !== 'string')
    .find(({ tagName }) => tagName[0] !== '?');
  // The parser takes a document that was cut off, whose last sentence would not be whole.
  return root && (root.selfClosed || xml.includes(`</${root.tagName}`)) ? root : undefined;
}

function toJson({ attributes, children }: XmlElement): unknown {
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
