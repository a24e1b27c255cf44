import { InjectionToken } from '@angular/core';
import type { AlertText, StoredAlert, Translatable } from '../state/alert.model';

/** What `withTranslator()` and `withLocales()` add to `AlertTexts`. Other apps do not bundle it. */
export interface Translation {
  /** The tag of the current language, if `withLocales()` decides it. */
  language(): string | undefined;
  /** Takes note of a feature's English labels, and gives them in the form to put into an alert. */
  adopt(english: Record<string, string>): Record<string, AlertText>;
  /** Puts labels in place of the English sentences that `errorAlert` wrote. */
  relabel(alert: StoredAlert): StoredAlert;
  /** The words for a pair, or `undefined` if nobody has any. */
  translate(text: Translatable): string | undefined;
}

export const TRANSLATION = new InjectionToken<Translation>(ngDevMode ? 'Translation' : '');
