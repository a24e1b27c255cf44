import { plainText } from '../../texts/plain-text';

const TAG = /<(\/?)([a-z][\w:.-]*)(?:[\s/][^<>]*)?>/gi;
const FORMATTING = /^(a|b|i|u|em|strong|small|code|span|br|p|div|ul|ol|li)$/;
const BARE_AMPERSAND = /&(?!#?\w+;)/;

/** The names of accented letters follow a scheme: `&eacute;` is "e" and an acute. */
const ACCENTS: Record<string, string> = {
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  ring: '\u030a',
  caron: '\u030c',
  cedil: '\u0327',
};
/** Each sign is followed by its name. */
const SIGNS =
  '‘lsquo ’rsquo “ldquo ”rdquo „bdquo «laquo »raquo –ndash —mdash …hellip ¡iexcl ¿iquest °deg ×times €euro £pound ¥yen ©copy ®reg ™trade ≤le ≥ge ßszlig æaelig ÆAElig œoelig øoslash ØOslash';

/**
 * The words of a sentence that was written as HTML. One that only quotes markup, as a user's own
 * input may, is left as it is: it has a stray tag, a tag that formats nothing, or a bare "&".
 */
export function dropMarkup(text: string): string {
  if (!/[<&]/.test(text) || !isHtml(text)) return text;
  const spaced = text.replace(/<(?=\/?(br|p|li|div)\b)/gi, '\n<').replace(/&(\w+);/g, decodeEntity);
  // An attribute may be on a line of its own.
  const lines = spaced.replace(TAG, '').split('\n');
  return lines.map(plainText).filter(Boolean).join('\n');
}

function isHtml(text: string): boolean {
  const open: string[] = [];
  for (const [, closes, tag] of text.matchAll(TAG)) {
    const name = tag.toLowerCase();
    if (!FORMATTING.test(name)) return false;
    if (name === 'br') continue;
    if (!closes) open.push(name);
    else if (open.pop() !== name) return false;
  }
  // A link's URL is seldom escaped.
  return !open.length && !BARE_AMPERSAND.test(text.replace(TAG, ''));
}

function decodeEntity(entity: string, name: string): string {
  if (Object.hasOwn(ACCENTS, name.slice(1))) return name[0] + ACCENTS[name.slice(1)];
  const sign = SIGNS.split(' ').find((each) => each.slice(1) === name)?.[0];
  return sign ?? (/^(AMP|LT|GT|QUOT|NBSP)$/.test(name) ? entity.toLowerCase() : entity);
}
