import { inject, Injectable, Injector, runInInjectionContext } from '@angular/core';
import {
  type AlertChanges,
  type AlertText,
  type FieldError,
  type StoredAlert,
  ɵAlertTexts,
  ɵSentRequests,
} from 'ngrx-alerts';
import { nameOfField, withRow } from '../../errors/name-field';
import {
  appNameOf,
  isOurLabel,
  MAX_LINES,
  moreProblems,
  type WordOptions,
  wordProblems,
} from '../../errors/word-error';
import type { PrivateFields } from '../../state/alert.model';
import { toWords } from '../../texts/compose-text';

/** Words an alert's `fields` for a form. Each line is made from its error, and never read back. */
@Injectable({ providedIn: 'root' })
export class FieldLines {
  readonly #injector = inject(Injector);
  readonly #texts = inject(ɵAlertTexts);
  readonly #fieldLabel = inject(ɵSentRequests).options?.fieldLabel;
  readonly #options: WordOptions = {
    fieldLabel: (field) => runInInjectionContext(this.#injector, () => this.#fieldLabel?.(field)),
  };

  messageOf({ message, translatable }: FieldError): string {
    return this.#texts.text(translatable ?? message);
  }

  /** A line that names the field once: by its control's label and row, where those are known. */
  lineOf(error: FieldError, label = '', path = error.field): string {
    const { field, translatable } = error;
    // A label with a number in it names its row already.
    const name = /\d/.test(label) ? label : withRow(label || nameOfField(field), path);
    const fieldLabel = (): string =>
      this.#texts.text((!label && appNameOf(field, this.#options)) || name);
    const problem = isOurLabel(translatable) ? error : { field, message: this.messageOf(error) };
    return this.#texts.text(wordProblems([problem], { fieldLabel })[0]);
  }

  /** The alert's text and details, without the lines that were made from its `fields`. */
  rest({ text, details = [], fields = [] }: StoredAlert): Pick<StoredAlert, 'text' | 'details'> {
    const listed = fields.slice(0, MAX_LINES);
    const messages = listed.map(({ message, translatable }) => translatable ?? message);
    const made = [...wordProblems(listed, this.#options), ...messages].map((line) => toWords(line));
    const isOther = (line: AlertText = ''): boolean => !made.includes(toWords(line));
    // A long list ends in "and 7 more", but `fields` has all of it.
    const isCut = fields.length > MAX_LINES && details.length > MAX_LINES;
    const lines = isCut ? details.slice(0, -1) : details;
    return { text: isOther(text) ? text : undefined, details: lines.filter(isOther) };
  }

  /** "and 7 more", for the problems of a huge answer that are not in the alert's `fields`. */
  unreadLines({ ɵunreadFields: count }: StoredAlert & PrivateFields): string[] {
    return count ? [this.#texts.text(moreProblems(count))] : [];
  }

  /** The changes that leave an alert with only these of its fields, or `null` if no problem is left. */
  narrow(alert: StoredAlert, fields: FieldError[]): AlertChanges | null {
    const { text = null, details = [] } = this.rest(alert);
    const lines = wordProblems(fields.slice(0, MAX_LINES), this.#options);
    const count = fields.length - lines.length;
    const more = count ? [moreProblems(count)] : [];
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
