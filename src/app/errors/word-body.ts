import { HTTP_LABELS, STAND_INS } from '../settings/http-labels';
import { joinTexts } from '../settings/join-texts';
import type { AlertText, FieldError } from '../state/alert.model';
import { readText } from '../state/read-values';
import { askApp } from './ask-app';
import { fieldLine, nameOfField, rowOfField, spellMention, withRow } from './name-field';
import { type Label, type ListedProblem, MAX_LINES, type Reading } from './wording';

/** What an app knows of its own back end. */
export interface WordOptions {
  /** The app's text for a server's code, of the whole failure or of a field. */
  codes?: Readonly<Record<string, AlertText>>;
  /** The app's name for a field, which is given as the server's path. */
  fieldLabel?: (field: string) => AlertText | undefined;
  /** Puts `Retry-After` into the text, in English, for a caller that cannot use a `deadline`. */
  namesWait?: boolean;
}

/** What a body adds to an alert. */
export interface BodyWords {
  /** The server's sentence, or the app's text for its code. */
  sentence?: AlertText;
  /** With no sentence, one problem alone is the alert's text and needs no headline. */
  onlyProblem?: AlertText;
  title?: string;
  details?: AlertText[];
  fields?: FieldError[];
  ɵunreadFields?: number;
}

/** Words what a body says, by the app's codes and its names for fields. */
export function wordBody(
  { wording, fields }: Reading,
  label: Label,
  options: WordOptions,
): BodyWords {
  const { code, otherCodes = [], lines = [], problems = [], omitted = 0 } = wording;
  const appText = [code, ...otherCodes].map((each) => textForCode(each, options)).find(Boolean);
  // The only problem often has the code of the whole failure.
  const others = problems.filter(({ code }) => !appText || textForCode(code, options) !== appText);
  const details = distinct([...lines, ...wordProblems(others, label, options)].filter(Boolean));
  if (omitted) details.push(label('httpMoreProblems', { count: omitted }));

  const sentence = appText ?? wording.text;
  const isAlone = !sentence && details.length === 1 && !lines.length;
  const unread = problems.filter(({ field }) => field).length + omitted - fields.length;
  return {
    ...(isAlone ? { onlyProblem: details[0] } : { sentence, details }),
    title: appText ? undefined : wording.title,
    fields: wordFields(fields, label, options),
    ɵunreadFields: fields.length > MAX_LINES ? Math.max(unread, 0) : 0,
  };
}

/** The `fields` of an alert: the server's paths, with messages that can stand at a control. */
function wordFields(fields: FieldError[], label: Label, options: WordOptions): FieldError[] {
  const worded = fields.map((error) => {
    const message = messageOf(error, label, options);
    return typeof message === 'string'
      ? { ...error, message: spellMention(error.field, message) }
      : { ...error, translatable: message };
  });
  // Two codes of one field may come down to the same words.
  return distinct(worded, (error) => ({ ...error, code: '' }));
}

/** A line for each problem. One that is about a field names it. */
export function wordProblems(
  problems: ListedProblem[],
  label: Label,
  options: WordOptions,
): AlertText[] {
  const names = namesOf(problems, label);
  return problems.map((problem, index) => {
    const { field } = problem;
    const message = messageOf(problem, label, options);
    if (!field) return message;
    const name = appNameOf(field, options) ?? names[index];
    return STAND_INS.some((standIn) => JSON.stringify(message) === JSON.stringify(label(standIn)))
      ? joinTexts(name || nameOfField('value'), label('httpFieldSeparator'), message)
      : fieldLine(field, message, name);
  });
}

export function appNameOf(field: string, { fieldLabel }: WordOptions): AlertText | undefined {
  return readText(askApp('fieldLabel', () => fieldLabel?.(field)));
}

/** `billing.zip` is "Zip", unless `shipping.zip` is in the list too. */
function namesOf(problems: ListedProblem[], label: Label): AlertText[] {
  const fields = problems.map(({ field = '' }) => field);
  const short = fields.map((field) => rowOfField(field) + nameOfField(field));
  const long = fields.map((field) => nameOfField(field, 1));
  return fields.map((field, at) => {
    const hasTwin = short.some((name, other) => name === short[at] && long[other] !== long[at]);
    return withRow(hasTwin ? long[at] : nameOfField(field), field, label);
  });
}

export function messageOf(
  { message, code, translatable }: ListedProblem & Partial<FieldError>,
  label: Label,
  options: WordOptions,
): AlertText {
  const standIn = STAND_INS.find((name) => message === HTTP_LABELS[name]);
  return translatable ?? textForCode(code, options) ?? (standIn ? label(standIn) : message);
}

function textForCode(code: string | undefined, { codes }: WordOptions): AlertText | undefined {
  if (!code || !codes || !Object.hasOwn(codes, code)) return undefined;
  return readText(askApp('codes', () => codes[code]));
}

function distinct<Item>(items: Item[], keyOf = (item: Item): unknown => item): Item[] {
  const keys = items.map((item) => JSON.stringify(keyOf(item)));
  return items.filter((_item, index) => keys.indexOf(keys[index]) === index);
}
