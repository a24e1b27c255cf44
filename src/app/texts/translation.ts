import { InjectionToken, type Signal } from '@angular/core';
import type { Translatable } from '../state/alert.model';
import type { AlertLabels } from './alert-labels';

/** The app's text for a key, if it has one. Only `withTranslator()` provides it. */
export const TRANSLATE = new InjectionToken<(...text: Translatable) => string | undefined>(
  ngDevMode ? 'withTranslator' : '',
);

/** The labels that each `withAlertConfig()` replaces. */
export const CUSTOM_LABELS = new InjectionToken<(Partial<AlertLabels> | undefined)[]>(
  ngDevMode ? 'labels' : '',
);

/** The forms of a label that takes `{count}`, under the names that `Intl.PluralRules` gives them. */
type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** The built-in strings in one language. A label that it lacks stays in English. */
export type AlertLocale = { readonly [Name in keyof AlertLabels]?: string | PluralForms };

/** A locale, with the tag that chose it. */
export interface Language {
  tag: string;
  word(name: string, args: Translatable[1]): string | undefined;
}

/** The current language. Only `withLocales()` provides it. */
export const LANGUAGE = new InjectionToken<Signal<Language>>(ngDevMode ? 'withLocales' : '');
