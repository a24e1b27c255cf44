import { builtInName } from '../settings/built-in-text';
import { HTTP_LABELS, STAND_INS } from '../settings/http-labels';
import { joinTexts } from '../settings/join-texts';
import type { AlertText, FieldError } from '../state/alert.model';
import { readText } from '../state/read-values';
import { askApp } from './ask-app';
import { fieldLine, nameOfField, rowOfField, spellMention, withRow } from './name-field';
import { retryAdvice } from './retry-after';
import { type Label, type ListedProblem, withoutEmpty, type Wording } from './wording';

/** What an app knows of its own back end. */
export interface WordOptions {
  /** The app's text for a server's code, of the whole failure or of a field. */
  codes?: Readonly<Record<string, AlertText>>;
  /** The app's name for a field, which is given as the server's path. */
  fieldLabel?: (field: string) => AlertText | undefined;
  /** Puts `Retry-After` into the text, in English, for a caller that cannot use a `deadline`. */
  namesWait?: boolean;
}

/** Puts an error into the words of an alert. One problem alone is the text, with no headline. */
export function wordError(
  wording: Wording,
  label: Label,
  options: WordOptions = {},
): { text: AlertText; title?: string; details?: AlertText[] } {
  const { code, otherCodes = [], lines = [], problems = [], omitted } = wording;
  const own = [code, ...otherCodes].map((each) => textForCode(each, options)).find(Boolean);
  const title = own ? undefined : wording.title;
  // The only problem often has the code of the whole failure.
  const others = problems.filter(({ code }) => !own || textForCode(code, options) !== own);
  const details = distinct([...lines, ...wordProblems(others, label, options)].filter(Boolean));
  if (omitted) details.push(label('httpMoreProblems', { count: omitted }));

  const isAlone = details.length === 1 && !lines.length;
  let text = own ?? wording.text ?? (isAlone ? details.pop()! : defaultText(wording, label));
  const advice = retryAdvice(wording, own ?? wording.text, label, options.namesWait);
  if (advice && !isAppKey(advice) && !isAppKey(text)) text = joinTexts(text, '\n', advice);
  else if (advice) details.push(advice);
  return { text, ...withoutEmpty({ title, details }) };
}

/** The `fields` of an alert: the server's paths, with messages that can stand at a control. */
export function wordFields(
  fields: readonly FieldError[] | undefined,
  label: Label,
  options: WordOptions = {},
): FieldError[] | undefined {
  const worded = fields?.map((error) => {
    const message = messageOf(error, label, options);
    return typeof message === 'string'
      ? { ...error, message: spellMention(error.field, message) }
      : { ...error, translatable: message };
  });
  // Two codes of one field may come down to the same words.
  return worded?.length ? distinct(worded, (error) => ({ ...error, code: '' })) : undefined;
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

/** An app that has translated the labels of 0.1 keeps its own words for a 409. */
function defaultText(wording: Wording, label: Label): AlertText {
  const keepsOlder =
    wording.label === 'httpConflict' &&
    label('httpConflict') === HTTP_LABELS.httpConflict &&
    label('httpRejected') !== HTTP_LABELS.httpRejected;
  return label(keepsOlder ? 'httpRejected' : wording.label);
}

/** An app's `[key, args]` label is stored as it was given, and never joined to another. */
function isAppKey(text: AlertText): boolean {
  return typeof text !== 'string' && !builtInName(text);
}

function distinct<Item>(items: Item[], keyOf = (item: Item): unknown => item): Item[] {
  const keys = items.map((item) => JSON.stringify(keyOf(item)));
  return items.filter((_item, index) => keys.indexOf(keys[index]) === index);
}
