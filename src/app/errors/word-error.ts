import { builtInName } from '../settings/built-in-text';
import { HTTP_LABELS, UNCAUGHT_LABELS } from '../settings/http-labels';
import { joinTexts } from '../settings/join-texts';
import { fillPlaceholders } from '../settings/translator';
import type { Alert, AlertText } from '../state/alert.model';
import { loadedReader } from './loaded-reader';
import { retryAdvice, saysWait } from './retry-after';
import type { BodyWords, WordOptions } from './word-body';
import { type ErrorDescription, type Label, type Reading, withoutEmpty } from './wording';

/** The built-in strings as they are by default. */
export const englishLabel: Label = (name, values = {}) =>
  fillPlaceholders(name === 'unexpectedError' ? UNCAUGHT_LABELS[name] : HTTP_LABELS[name], values);

/** Puts an error into the words of an alert: those of its body, or else those of its status. */
export function wordAlert(reading: Reading, label: Label, options: WordOptions = {}): Alert {
  const { wording } = reading;
  const said = loadedReader()?.wordBody(reading, label, options) ?? asGiven(reading);
  const { sentence, onlyProblem, title, fields, ɵunreadFields } = said;
  let text = sentence ?? onlyProblem ?? defaultText(wording.label, label);
  let { details = [] } = said;
  const advice = retryAdvice(wording, sentence, label, options.namesWait);
  if (advice && !isAppKey(advice) && !isAppKey(text)) text = joinTexts(text, '\n', advice);
  else if (advice) details = [...details, advice];

  const { retryAfter = 0 } = wording;
  const wait = options.namesWait || saysWait(text, retryAfter) ? 0 : retryAfter;
  return {
    text,
    ...withoutEmpty({ title, details, fields, ɵunreadFields }),
    ...(wait && { deadline: Date.now() + wait * 1000, ɵdeadlineText: label('httpRetryAfter') }),
    alertType: 'danger',
  };
}

export function describeInEnglish(reading: Reading): ErrorDescription {
  const { code, traceId } = reading.wording;
  const { text, title, details } = wordAlert(reading, englishLabel, { namesWait: true });
  const rest = withoutEmpty({ title, details, fields: reading.fields, code, traceId });
  // With no translatable label and no options, every text is a string.
  return { text, ...rest } as ErrorDescription;
}

/** Lays the app's own fields over an error's alert. A `message` takes the place of its sentence. */
export function overlay(alert: Alert, overrides: Alert | undefined): Alert {
  const given = Object.entries(overrides ?? {}).filter(([, value]) => value != null);
  const kept = Object.entries(alert).filter(([field]) => field !== 'text' || !overrides?.message);
  return Object.fromEntries([...kept, ...given]);
}

/** With no reader, the only words are those of an `httpRequestFailed` that the app has made. */
function asGiven({ wording: { text, title, lines }, fields }: Reading): BodyWords {
  return { sentence: text, title, details: lines, fields };
}

/** An app that has translated the labels of 0.1 keeps its own words for a 409. */
function defaultText(name: Parameters<Label>[0], label: Label): AlertText {
  const keepsOlder =
    name === 'httpConflict' &&
    label('httpConflict') === HTTP_LABELS.httpConflict &&
    label('httpRejected') !== HTTP_LABELS.httpRejected;
  return label(keepsOlder ? 'httpRejected' : name);
}

/** An app's `[key, args]` label is stored as it was given, and never joined to another. */
function isAppKey(text: AlertText): boolean {
  return typeof text !== 'string' && !builtInName(text);
}
