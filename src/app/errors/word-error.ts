import type { Alert, AlertText, FieldError, PlainAlert, PrivateFields } from '../state/alert.model';
import type { ErrorDescription } from '../state/error.model';
import { isEmpty, readText } from '../state/read-values';
import { askApp } from '../state/warnings';
import { fillPlaceholders, joinTexts, labelText, toWords } from '../texts/compose-text';
import { DEFAULT_LABELS, type DefaultLabel } from '../texts/default-words';
import { BODY_LABELS } from '../texts/error-labels';
import { fieldLine, nameOfField, rowOfField, spellMention, withRow } from './name-field';
import { waitInWords } from './retry-after';

/** One entry in the list of what went wrong. */
export type ListedProblem = Partial<FieldError> & { message: string };

/** What an error says, before the app's codes and names are applied. */
export interface Reading {
  /** Stands in for `text` when there is none. */
  label: DefaultLabel | 'httpInvalid';
  text?: string;
  title?: string;
  /** Lines that are shown as they are. */
  lines?: string[];
  problems?: ListedProblem[];
  /** How many problems were left out. */
  omitted?: number;
  fields?: FieldError[];
  retryAfter?: number;
  code?: string;
  /** What else the server calls this failure, such as the `type` of a problem document. */
  otherCodes?: string[];
  traceId?: string;
}

/** What the option `read` has found. */
export type OwnReading = PlainAlert & Pick<ErrorDescription, 'code' | 'traceId'>;

/** What an app knows of its own back end. */
export interface WordOptions {
  /** The app's text for a server's code, of the whole failure or of a field. */
  codes?: Readonly<Record<string, AlertText>>;
  /** The app's name for a field, which is given as the server's path. */
  fieldLabel?: (field: string) => AlertText | undefined;
}

/** How many problems an alert lists. */
export const MAX_LINES = 20;

const A_WAIT = /\d ?(s|(sec|second|min|minute|hour|day)s?)\b/i;

/** Puts a reading into the words of an alert: those of its body, or else those of its status. */
export function wordAlert(reading: Reading, options: WordOptions): Alert & PrivateFields {
  const { label, code, otherCodes = [], lines = [], problems = [], fields = [] } = reading;
  const { omitted = 0, retryAfter = 0 } = reading;
  const appText = [code, ...otherCodes].map((each) => textForCode(each, options)).find(Boolean);
  // The only problem often has the code of the whole failure.
  const others = problems.filter(({ code }) => !appText || textForCode(code, options) !== appText);
  const details = distinct([...lines, ...wordProblems(others, options)].filter(Boolean));
  if (omitted) details.push(moreProblems(omitted));

  const sentence = appText ?? reading.text;
  // With no sentence, one problem alone is the alert's text and needs no headline.
  const onlyProblem = !sentence && details.length === 1 && !lines.length && details.pop();
  const text = sentence ?? (onlyProblem || labelText({ ...DEFAULT_LABELS, ...BODY_LABELS }, label));
  const passes = !sentence && (label === 'httpTooManyRequests' || label === 'httpUnavailable');
  const unread = problems.filter(({ field }) => field).length + omitted - fields.length;
  return {
    text:
      passes && !retryAfter
        ? joinTexts(text, '\n', labelText(BODY_LABELS, 'httpRetryLater'))
        : text,
    ...withoutEmpty({
      title: appText ? undefined : reading.title,
      details,
      fields: wordFields(fields, options),
      ɵunreadFields: fields.length > MAX_LINES ? Math.max(unread, 0) : 0,
    }),
    ...(retryAfter &&
      !saysWait(text, retryAfter) && {
        deadline: Date.now() + retryAfter * 1000,
        ɵdeadlineText: labelText(BODY_LABELS, 'httpRetryAfter'),
      }),
    alertType: 'danger',
  };
}

/** The same words as plain English, with the wait in the text. */
export function describeReading(reading: Reading): ErrorDescription {
  const { title, code, traceId, retryAfter = 0 } = reading;
  const { text = '', details = [], deadline } = wordAlert(reading, {});
  const wait =
    deadline &&
    fillPlaceholders(BODY_LABELS.httpRetryAfter, { when: waitInWords(retryAfter, 'en') });
  const fields = reading.fields?.map(({ field, message, code }) => ({
    field,
    message,
    ...withoutEmpty({ code }),
  }));
  return {
    text: toWords(text) + (wait ? `\n${wait}` : ''),
    ...withoutEmpty({
      title,
      details: details.map((line) => toWords(line)),
      fields,
      code,
      traceId,
    }),
  };
}

export function moreProblems(count: number): AlertText {
  return labelText(BODY_LABELS, 'httpMoreProblems', { count });
}

/** Whether a server's sentence has the wait in it, as in "Available in 58 seconds". */
function saysWait(text: AlertText, seconds: number): boolean {
  return (
    typeof text === 'string' && !!text.match(/\d+/g)?.includes(String(seconds)) && A_WAIT.test(text)
  );
}

/** The `fields` of an alert: the server's paths, with messages that can stand at a control. */
function wordFields(fields: FieldError[], options: WordOptions): FieldError[] {
  const worded = fields.map((field) => {
    const [{ translatable }, error] = [field, { ...field }];
    delete error.translatable;
    const message = textForCode(error.code, options) ?? translatable ?? error.message;
    return typeof message === 'string'
      ? { ...error, message: spellMention(error.field, message) }
      : { ...error, translatable: message };
  });
  // Two codes of one field may come down to the same words.
  return distinct(worded, (error) => ({ ...error, code: '' }));
}

/** A line for each problem. One that is about a field names it. */
export function wordProblems(problems: ListedProblem[], options: WordOptions): AlertText[] {
  const names = namesOf(problems);
  return problems.map(({ field, code, translatable, message: said }, index) => {
    const message = textForCode(code, options) ?? translatable ?? said;
    if (!field) return message;
    const name = appNameOf(field, options) ?? names[index];
    return isOurLabel(message)
      ? joinTexts(
          name || nameOfField('value'),
          labelText(BODY_LABELS, 'httpFieldSeparator'),
          message,
        )
      : fieldLine(field, message, name);
  });
}

export function isOurLabel(text: AlertText | undefined): boolean {
  return typeof text === 'object' && 'ɵlabel' in text[1];
}

export function appNameOf(field: string, { fieldLabel }: WordOptions): AlertText | undefined {
  return readText(askApp(() => fieldLabel?.(field)));
}

/** `billing.zip` is "Zip", unless `shipping.zip` is in the list too. */
function namesOf(problems: ListedProblem[]): AlertText[] {
  const fields = problems.map(({ field = '' }) => field);
  const short = fields.map((field) => rowOfField(field) + nameOfField(field));
  const long = fields.map((field) => nameOfField(field, 1));
  return fields.map((field, at) => {
    const hasTwin = short.some((name, other) => name === short[at] && long[other] !== long[at]);
    return withRow(hasTwin ? long[at] : nameOfField(field), field);
  });
}

function textForCode(code: string | undefined, { codes }: WordOptions): AlertText | undefined {
  if (!code || !codes || !Object.hasOwn(codes, code)) return undefined;
  return readText(askApp(() => codes[code]));
}

/** Leaves out the members that hold nothing, so that what remains is plain JSON. */
export function withoutEmpty<Value extends object>(value: Value): Partial<Value> {
  const entries = Object.entries(value).filter(([, each]) => each && !isEmpty(each));
  return Object.fromEntries(entries) as Partial<Value>;
}

function distinct<Item>(items: Item[], keyOf = (item: Item): unknown => item): Item[] {
  const keys = items.map((item) => JSON.stringify(keyOf(item)));
  return items.filter((_item, index) => keys.indexOf(keys[index]) === index);
}
