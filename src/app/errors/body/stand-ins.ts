import type { FieldError } from '../../state/alert.model';
import { labelText } from '../../texts/compose-text';
import { BODY_LABELS } from '../../texts/error-labels';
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

type Message = Pick<FieldError, 'message' | 'translatable'>;

/** One of our labels as a field's message, which is drawn in the app's language. */
export function ourMessage(name: 'httpFieldInvalid' | 'httpFieldRequired'): Message {
  return { message: BODY_LABELS[name], translatable: labelText(BODY_LABELS, name) };
}

/** What a field says in place of messages that are codes, or were written for developers. */
export function standInFor(said: string[]): Message | undefined {
  const inWords = (message?: string): Message | undefined => (message ? { message } : undefined);
  // The name of a status says nothing about the field, except for "Not found".
  if (said.every(isStatus)) return inWords(said.find((each) => /^not found\.?$/i.test(each)));
  const verdicts = said.flatMap((each) => spellVerdict(each) ?? []);
  const isAbsent = [...verdicts, ...said.filter(isProse)].some((text) => IS_ABSENT.test(text));
  if (isAbsent) return ourMessage('httpFieldRequired');
  const isTelling = (words: string): boolean =>
    !isGeneric(words) && !/\b(type|json|string|pattern)\b/.test(words);
  return inWords(verdicts.find(isTelling)) ?? ourMessage('httpFieldInvalid');
}

/** The field that a validator's hidden text names, as in "must have required property 'zip'". */
export function fieldQuotedIn(text: string): string[] {
  if (!isProse(text) || !IS_ABOUT_INPUT.test(text) || IS_ABOUT_SCHEMA.test(text)) return [];
  const parent = /^body(\/\S+) /.exec(text)?.[1];
  return [...toPath(parent), ...toPath(QUOTED_FIELD.exec(dropMarkup(text))?.[0])];
}
