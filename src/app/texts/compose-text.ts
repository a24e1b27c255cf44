import { type AlertText, JOINED, type Translatable } from '../state/alert.model';
import { isObject, readText } from '../state/read-values';

export type LabelValues = Record<string, string | number>;

/**
 * One of our labels as an alert holds it: a reference, which is looked up each time that it is
 * drawn. The key is its English, so that saved state is legible wherever it is opened.
 */
export function labelText<Name extends string>(
  english: Record<Name, string>,
  name: NoInfer<Name>,
  values?: LabelValues,
): Translatable {
  return [english[name], { ɵlabel: name, ...values }];
}

/** One text out of several, some of which may still have to be translated. */
export function joinTexts(...parts: AlertText[]): AlertText {
  return parts.every((part) => typeof part === 'string')
    ? parts.join('')
    : [JOINED, parts.filter(Boolean)];
}

/** A text in words. `translate` gets each pair in it. */
export function toWords(text: AlertText, translate: AlertTranslator = fillPlaceholders): string {
  if (typeof text === 'string') return text;
  const [key, args] = text;
  if (key !== JOINED) return translate(key, args);
  return Object.values(args)
    .map((part) => toWords(readText(part) ?? String(part), translate))
    .join('');
}

/** Fills `{0}` and `{name}`. A placeholder with no argument stays as it is. */
export function fillPlaceholders(template: string, args: Translatable[1]): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(args, name) ? format((args as Record<string, unknown>)[name]) : placeholder,
  );
}

function format(value: unknown): string {
  return isObject(value) ? Object.values(value).map(format).join(', ') : String(value ?? '');
}

/** Gives the text for a key. Alerts redraw when a signal that it reads changes. */
export type AlertTranslator = (key: string, args: Translatable[1]) => string;
