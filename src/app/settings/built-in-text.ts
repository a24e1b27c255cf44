import type { AlertText, Translatable } from '../state/alert.model';

/**
 * A label as an alert holds it under `withLocales()`. The key is its English, so that saved state
 * is still legible in an app with no locales.
 */
export function builtInText(name: string, english: string): Translatable {
  return [english, { ɵlabel: name }];
}

/** The label that `builtInText` made this text from. */
export function builtInName(text: AlertText): string | undefined {
  return typeof text === 'string' ? undefined : (text[1] as { ɵlabel?: string }).ɵlabel;
}
