import { inject } from '@angular/core';
import type { AlertTranslator, Translatable } from 'ngrx-alerts';
import { Preferences } from '../shell/preferences';
import { ENGLISH } from './english';
import { GERMAN } from './german';
import { GERMAN_PLAYGROUND } from './german-playground';

/** A text that has its German, so that one without does not compile. */
export type TextKey = keyof typeof GERMAN | keyof typeof GERMAN_PLAYGROUND;
type Values = Record<string, string | number>;

const TEXTS = {
  en: new Map<string, string>(Object.entries(ENGLISH)),
  de: new Map<string, string>(Object.entries({ ...GERMAN, ...GERMAN_PLAYGROUND })),
};

/** A text for an alert or a dialog, which is translated each time that it is drawn. */
export function say(key: TextKey, values: Values = {}): Translatable {
  return [key, values];
}

/** For templates. They redraw with the language, because it reads a signal. */
export function injectTranslator(): (key: TextKey, values?: Values) => string {
  const translate = injectAlertTranslator();
  return (key, values = {}) => translate(key, values);
}

/** For keys that no type has checked, such as those in the store. */
export function injectAlertTranslator(): AlertTranslator {
  const { language } = inject(Preferences);
  return (key, args) => {
    const text = TEXTS[language()].get(key);
    if (!text && language() === 'de') console.error(`There is no German for "${key}".`);
    return (text ?? key).replace(/\{(\w+)\}/g, (_placeholder, name: string) =>
      String((args as Record<string, unknown>)[name] ?? ''),
    );
  };
}
