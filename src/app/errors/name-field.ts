import type { AlertText } from '../state/alert.model';
import { joinTexts, labelText } from '../texts/compose-text';
import { BODY_LABELS } from '../texts/error-labels';
import { capitalize, spellOut } from '../texts/identifiers';

/** The start of a message that was written to follow its field's name: "is too short". */
export const PREDICATE =
  /^(is|are|was|were|must|should|shall|can|cannot|could|may|has|have|had|does|do|did|will|needs?|requires|contains|exceeds|already (exists|has|is)|(is|are|does|has|should|must|ca|wo)n['’]t)(?![\w'’])/;

/** Segments that stand for a row, an argument, an element or a locale. */
const NAMELESS = /^(\d+|arg\d+|<.*>|[a-z]{2}-[A-Z]{2})$/;
/** A word or a path, with the quotes around it. No part of an email address is one. */
const TOKEN = /(?<![\w@./[\]-])(["'`]?)[\w[\]]+(?:[./-][\w[\]]+)*\1(?![\w@])/g;
const WRITTEN_BY_A_PROGRAM = /^["'`]|[_./[]|[a-z][A-Z]/;

/** A field's own name in words, with as many of its parents as `parents` says. */
export function nameOfField(field: string, parents = 0): string {
  const names = field.split('.').filter((segment) => !NAMELESS.test(segment));
  // "Value" alone would name nothing.
  const count = 1 + parents + Number(/^value$/i.test(names.at(-1) ?? ''));
  return capitalize(names.slice(-count).map(spellOut).join(' '));
}

/** The row that a field is in, counted from 1: "2", or "2.1" in a list within a list. */
export function rowOfField(field: string): string {
  const indexes = field.split('.').filter(isIndex);
  return indexes.map((index) => Number(index) + 1).join('.');
}

export function withRow(field: string, path: string): AlertText {
  const row = rowOfField(path);
  return row && field ? labelText(BODY_LABELS, 'httpFieldRow', { field, row }) : field;
}

/** A line that names the field once, as `name`, whether or not the message names it too. */
export function fieldLine(field: string, message: AlertText, name: AlertText): AlertText {
  if (!name) return message;
  if (typeof message !== 'string') return joinTexts(name, ': ', message);
  if (PREDICATE.test(message)) return joinTexts(name, ' ', message);
  const text = spellMention(field, message);
  const ownName = nameOfField(field).toLowerCase();
  const article = /^the /i.exec(text)?.[0] ?? '';
  const rest = text.slice(article.length + ownName.length);
  const opensWithName = text.toLowerCase().startsWith(ownName, article.length) && /^:? /.test(rest);
  if (typeof name === 'string' && hasWords(text, name))
    return /^[a-z]+:? /.test(text) ? capitalize(text) : text;
  return opensWithName ? joinTexts(article, name, rest) : joinTexts(name, ': ', text);
}

/** The message with words in place of its own field's name or path, such as `lines.0.unitPrice`. */
export function spellMention(field: string, message: string): string {
  return message.replace(TOKEN, (token, _quote, at: number) => {
    // After "property", the name is quoted as it is.
    if (!WRITTEN_BY_A_PROGRAM.test(token) || message.startsWith('property ')) return token;
    const [words, name] = [spellOut(token), nameOfField(field)];
    if (words !== spellOut(field) && capitalize(words) !== name) return token;
    return at ? spellOut(name) : name || token;
  });
}

/** A name as short as "to" is in many a sentence by chance, so it counts only at the start. */
export function hasWords(message: string, name: string): boolean {
  const [text, words] = [message, name].map((each) => ` ${spellOut(each).toLowerCase()} `);
  return name.length > 2 ? text.includes(words) : text.startsWith(words);
}

export function isIndex(segment: string): boolean {
  return /^\d+$/.test(segment);
}
