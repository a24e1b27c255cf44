import type { AlertText, FieldError, StoredAlert } from '../state/alert.model';
import type { LabelValues } from './fill-label';
import { HTTP_LABELS, STAND_INS, UNCAUGHT_LABELS } from './http-labels';
import { joinTexts } from './join-texts';

type Label = (name: string, values?: LabelValues) => AlertText;

// What `errorAlert` makes of the labels that take values.
const MORE_PROBLEMS = /^and (\d+) more$/;
const RETRY_AFTER = /^Try again in (\d+) (second|minute|hour|day)s?\.$/;
const FIELD_ROW = /^(.+?) \(row ([\d.]+)\)(.*)$/;
const SECONDS = { second: 1, minute: 60, hour: 3600, day: 86_400 };

/**
 * `errorAlert` is pure, so it writes our labels in English. This finds each line that is one of
 * them, word for word, and puts the label in its place.
 */
export function relabelAlert(
  alert: StoredAlert,
  label: Label,
  language: () => string,
): StoredAlert {
  const { text, details, fields } = alert;
  const relabelLine = (line: string): AlertText =>
    asLabel(line, label, language) ?? (fields ? asFieldLine(line, fields, label) : line);
  const relabel = (each: AlertText): AlertText =>
    typeof each === 'string' ? joinTexts(...each.split(/(\n)/).map(relabelLine)) : each;
  return { ...alert, text: text && relabel(text), details: details?.map(relabel) };
}

function asLabel(line: string, label: Label, language: () => string): AlertText | undefined {
  const [, count] = MORE_PROBLEMS.exec(line) ?? [];
  if (count) return label('httpMoreProblems', { count: Number(count) });

  const wait = RETRY_AFTER.exec(line);
  if (wait) {
    const [amount, unit] = [Number(wait[1]), wait[2] as keyof typeof SECONDS];
    const when = new Intl.RelativeTimeFormat(language().replaceAll('_', '-')).format(amount, unit);
    return label('httpRetryAfter', { when, seconds: amount * SECONDS[unit] });
  }
  const labels = Object.entries({ ...HTTP_LABELS, ...UNCAUGHT_LABELS });
  const found = line.endsWith('.') && labels.find(([, english]) => english === line);
  return found ? label(found[0]) : undefined;
}

/** In "Price (row 2) is required", only `fields` can tell our words from a server's. */
function asFieldLine(line: string, fields: FieldError[], label: Label): AlertText {
  const isSaid = (words: string): boolean => fields.some(({ message }) => message === words);
  if (isSaid(line)) return line;
  const nameRow = (start: string): AlertText => {
    const [, field, row, rest] = FIELD_ROW.exec(start) ?? [];
    return field ? joinTexts(label('httpFieldRow', { field, row }), rest) : start;
  };
  const standIn = STAND_INS.find(
    (name) => isSaid(HTTP_LABELS[name]) && line.endsWith(` ${HTTP_LABELS[name]}`),
  );
  if (!standIn) return nameRow(line);
  const name = nameRow(line.slice(0, -HTTP_LABELS[standIn].length - 1));
  return joinTexts(name, label('httpFieldSeparator'), label(standIn));
}
