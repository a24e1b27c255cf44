import { capitalize } from '../../texts/identifiers';
import { isCrash, isForDevelopers } from './developer-text';
import { dropMarkup } from './drop-markup';
import { type Member, textsOf } from './member-roles';
import { isStock } from './stock-phrases';

/** Anything longer is a dump, not a sentence. It also bounds the work of the patterns. */
export const MAX_SENTENCE = 2000;

// eslint-disable-next-line no-control-regex -- Terminal colours, and the NULs of fixed-width text.
const PADDING = /\x1b\[[\d;]*m|\0+$|\r(?=\n)/g;
/** Pydantic and Spring wrap the sentence that the app gave them: `409 CONFLICT "Sold out"`. */
const WRAPPED = /^(?:Value error, (.+)|[45]\d\d [A-Z_]+ "(.+)")$/;

/** The whole sentence as plain text, or `undefined` if it is a code, a trace or the like. */
export function readSentence(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > MAX_SENTENCE || isCrash(value)) return undefined;
  const plain = dropMarkup(value.replace(PADDING, '')).normalize().replaceAll('\xa0', ' ');
  const text = plain.trim().replace(WRAPPED, '$1$2');
  const isWords = /\p{L}/u.test(text) && (isPhrase(text) || isOneWord(capitalize(text)));
  return isWords && !isStock(text) && !isForDevelopers(text) ? text : undefined;
}

/** Whether it is a text that is more than one ASCII word, so that it is no name and no code. */
export function isPhrase(value: unknown): value is string {
  return typeof value === 'string' && /[^!-~]/.test(value);
}

/** Under an unknown name, this tells a sentence from "Mario Rossi" and from a date. */
export function isSentence(value: unknown): boolean {
  const isText = typeof value === 'string' && value.length <= MAX_SENTENCE;
  return isText && /^(?!.*\d:\d\d:\d).*( \p{Ll}|\p{Lo}|[.!]$)/u.test(value);
}

/** Whether it is a sentence of one word, such as "Obligatoire". */
export function isOneWord(value: unknown): boolean {
  return typeof value === 'string' && /^[A-Z][a-z]+[.!]?$/.test(value);
}

/** Whether it is a sentence for anyone at all, as opposed to a dump or a trace. */
export function isProse(value: unknown): boolean {
  return isPhrase(value) && value.length <= MAX_SENTENCE && !isCrash(value);
}

/** Whether a record has a sentence that is hidden from users, as opposed to a stock phrase. */
export function hasHiddenSentence(members: Member[]): boolean {
  const phrases = textsOf(members).filter(isPhrase);
  return phrases.some(
    (text) => !readSentence(text) && !isStock(text.slice(0, MAX_SENTENCE).trim()),
  );
}
