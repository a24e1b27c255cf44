import { HTTP_LABELS } from '../../settings/http-labels';
import { dropMarkup } from './drop-markup';
import { toPath } from './field-name';
import { isProse } from './read-sentence';
import { spellVerdict } from './spell-code';
import { isGeneric, isStatus } from './stock-phrases';

const IS_ABSENT =
  /\b(required|missing)\b(?! (type|pattern))|\b(received|got) (undefined|null)\b|\b(not be|non-?) ?null\b/i;
const QUOTED_FIELD =
  /(?<=\b(?:field|property|param(?:eter)?|key|value at):? ["'`])[\w.[\]]{1,100}(?=["'`])|(?<=^["'`])[\w.[\]]{1,100}(?=["'`] (is|with) )/i;
const IS_ABOUT_INPUT = /\b(required|missing|validation)\b/i;
const IS_ABOUT_SCHEMA = /\b(of|on) type\b|\b(column|relation|unique)\b(?! \d)/i;

/** What a field says in place of messages that are codes, or were written for developers. */
export function standInFor(said: string[]): string | undefined {
  // The name of a status says nothing about the field, except for "Not found".
  if (said.every(isStatus)) return said.find((each) => /^not found\.?$/i.test(each));
  const verdicts = said.flatMap((each) => spellVerdict(each) ?? []);
  const isAbsent = [...verdicts, ...said.filter(isProse)].some((text) => IS_ABSENT.test(text));
  if (isAbsent) return HTTP_LABELS.httpFieldRequired;
  const isTelling = (words: string): boolean =>
    !isGeneric(words) && !/\b(type|json|string|pattern)\b/.test(words);
  return verdicts.find(isTelling) ?? HTTP_LABELS.httpFieldInvalid;
}

/** The field that a validator's hidden text names, as in "must have required property 'zip'". */
export function fieldQuotedIn(text: string): string[] {
  if (!isProse(text) || !IS_ABOUT_INPUT.test(text) || IS_ABOUT_SCHEMA.test(text)) return [];
  const parent = /^body(\/\S+) /.exec(text)?.[1];
  return [...toPath(parent), ...toPath(QUOTED_FIELD.exec(dropMarkup(text))?.[0])];
}
