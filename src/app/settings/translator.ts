import { InjectionToken } from '@angular/core';
import type { Translatable } from '../state/alert.model';
import { isObject } from '../state/read-values';

/** Gives the text for a key. Alerts redraw when a signal that it reads changes. */
export type AlertTranslator = (key: string, args: Translatable[1]) => string;

export const TRANSLATOR = new InjectionToken<AlertTranslator>(ngDevMode ? 'withTranslator' : '', {
  factory: () => fillPlaceholders,
});

/** Fills `{0}` and `{name}`. A placeholder with no argument stays as it is. */
export function fillPlaceholders(template: string, args: Translatable[1]): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(args, name) ? format((args as Record<string, unknown>)[name]) : placeholder,
  );
}

function format(value: unknown): string {
  return isObject(value) ? Object.values(value).map(format).join(', ') : String(value ?? '');
}
