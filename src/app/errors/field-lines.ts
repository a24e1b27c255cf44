import type { AlertTexts } from '../settings/alert-texts';
import { HTTP_LABELS, STAND_INS, UNCAUGHT_LABELS } from '../settings/http-labels';
import type { AlertChanges, AlertText, FieldError, StoredAlert } from '../state/alert.model';
import { nameOfField, withRow } from './name-field';
import { appNameOf, messageOf, type WordOptions, wordProblems } from './word-body';
import { englishLabel } from './word-error';
import { type Label, MAX_LINES } from './wording';

/** Words an alert's `fields` for a form. Each line is made from its error, and never read back. */
export class FieldLines {
  private readonly label: Label;

  constructor(
    private readonly texts: AlertTexts,
    private readonly options: WordOptions,
  ) {
    this.label = texts.labels({ ...HTTP_LABELS, ...UNCAUGHT_LABELS });
  }

  messageOf(error: FieldError): string {
    return this.texts.text(messageOf(error, this.label, {}));
  }

  /** A line that names the field once: by its control's label and row, where those are known. */
  lineOf(error: FieldError, label = '', path = error.field): string {
    // A label with a number in it names its row already.
    const name = /\d/.test(label)
      ? label
      : withRow(label || nameOfField(error.field), path, this.label);
    const fieldLabel = (): string =>
      this.texts.text((!label && appNameOf(error.field, this.options)) || name);
    const isOurs = STAND_INS.some((standIn) => error.message === HTTP_LABELS[standIn]);
    const problem = isOurs ? error : { field: error.field, message: this.messageOf(error) };
    return this.texts.text(wordProblems([problem], this.label, { fieldLabel })[0]);
  }

  /** The alert's text and details, without the lines that were made from its `fields`. */
  rest({ text, details = [], fields = [] }: StoredAlert): Pick<StoredAlert, 'text' | 'details'> {
    const listed = fields.slice(0, MAX_LINES);
    const made = [
      ...wordProblems(listed, this.label, this.options),
      // `errorAlert()` knows neither the app's labels nor its options.
      ...wordProblems(listed, englishLabel, {}),
      ...listed.map(({ message, translatable }) => translatable ?? message),
    ].map((line) => JSON.stringify(line));
    const isOther = (line?: AlertText): boolean => !made.includes(JSON.stringify(line));
    // A long list ends in "and 7 more", but `fields` has all of it.
    const isCut = fields.length > MAX_LINES && details.length > MAX_LINES;
    const lines = isCut ? details.slice(0, -1) : details;
    return { text: isOther(text) ? text : undefined, details: lines.filter(isOther) };
  }

  /** "and 7 more", for the problems of a huge answer that are not in the alert's `fields`. */
  unreadLines({ ɵunreadFields: count }: StoredAlert): string[] {
    return count ? [this.texts.text(this.label('httpMoreProblems', { count }))] : [];
  }

  /** The changes that leave an alert with only these of its fields, or `null` if no problem is left. */
  narrow(alert: StoredAlert, fields: FieldError[]): AlertChanges | null {
    const { text = null, details = [] } = this.rest(alert);
    const lines = wordProblems(fields.slice(0, MAX_LINES), this.label, this.options);
    const count = fields.length - lines.length;
    const more = count ? [this.label('httpMoreProblems', { count })] : [];
    if (fields.length) return { text, details: [...details, ...lines, ...more], fields };

    // The text is a headline, but a line that names no field is a problem that still holds.
    const unread = this.unreadLines(alert);
    if (details.length === 1 && !unread.length)
      return { text: details[0], details: null, fields: null };
    return details.length || unread.length
      ? { text, details: [...details, ...unread], fields: null }
      : null;
  }
}
