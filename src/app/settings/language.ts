import { InjectionToken, type Signal } from '@angular/core';
import type { Translatable } from '../state/alert.model';
import type { AlertLabels } from './alert-labels';
import { fillPlaceholders } from './translator';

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

export function createLanguage(tag: string, locale: AlertLocale): Language {
  const plurals = new Intl.PluralRules(tag);
  const numbers = new Intl.NumberFormat(tag);
  const labels = new Map(Object.entries(locale));
  return {
    tag,
    word: (name, args) => {
      const label = labels.get(name);
      if (label === undefined) return undefined;
      const { count } = args as { count: number };
      const form =
        typeof label === 'string' ? label : (label[plurals.select(count)] ?? label.other);
      const values = Object.entries(args).map(([placeholder, value]) => [
        placeholder,
        typeof value === 'number' ? numbers.format(value) : value,
      ]);
      return fillPlaceholders(form, Object.fromEntries(values));
    },
  };
}
