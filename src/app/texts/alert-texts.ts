import { inject, Injectable, Injector, LOCALE_ID, untracked } from '@angular/core';
import {
  type AlertText,
  MAX_TEXT_LENGTH,
  type StoredAlert,
  type Translatable,
} from '../state/alert.model';
import { shorten } from '../state/read-values';
import { type AlertLabels, CUSTOM_LABELS, LANGUAGE, TRANSLATE } from './alert-labels';
import { fillPlaceholders, labelText, type LabelValues, toWords } from './compose-text';
import { CORE_LABELS } from './core-labels';
import { escapeArgs, plainText } from './plain-text';

type CoreLabel = keyof typeof CORE_LABELS;

/** What an alert says in the current language. All of it is text, except `html`. */
export interface TranslatedContent {
  title: string;
  html: string;
  text: string;
  details: string[];
  shortened: boolean;
}

/** Turns texts and labels into words. Call it in a template or a `computed` to follow the language. */
@Injectable({ providedIn: 'root' })
export class AlertTexts {
  readonly #injector = inject(Injector);
  readonly #translate = inject(TRANSLATE, { optional: true });
  readonly #locale = inject(LANGUAGE, { optional: true });
  readonly #custom: Partial<Record<string, AlertText>> = Object.assign(
    {},
    ...(inject(CUSTOM_LABELS, { optional: true }) ?? []),
  );

  text(text: AlertText = ''): string {
    return toWords(text, (key, args) => {
      const values: LabelValues = { ...(args as LabelValues) };
      const name = values['ɵlabel'] as string | undefined;
      delete values['ɵlabel'];
      return shorten(name ? this.#wordLabel(name, key, values) : this.#wordPair(key, args));
    });
  }

  /** The language for `Intl`, as a tag. */
  language(): string {
    // Looked up late, because an app may learn its locale from a request.
    return this.#locale?.().tag ?? untracked(() => this.#injector.get(LOCALE_ID));
  }

  contentOf(alert: StoredAlert): TranslatedContent {
    const { title, message, text, fields = [] } = alert;
    const details =
      alert.details ??
      (text || message ? [] : fields.map((each) => each.translatable ?? each.message));
    const html = this.text(
      typeof message === 'object' ? [message[0], escapeArgs(message[1])] : message,
    );
    const content = {
      title: this.text(title),
      text: this.text(text),
      details: details.map((detail) => this.text(detail)),
    };
    const shortened = [html, content.title, content.text, ...content.details].some(isCut);
    // Markup that was cut may end anywhere, so only its words are shown.
    return isCut(html)
      ? { ...content, html: '', text: `${plainText(html)}\n${content.text}`.trim(), shortened }
      : { ...content, html, shortened };
  }

  /** All that an alert says below its title, as lines of text. */
  linesOf(alert: StoredAlert): string[] {
    const { html, text, details } = this.contentOf(alert);
    return [html && plainText(html), text, ...details].filter(Boolean);
  }

  /** The core's labels and a feature's, in words. */
  words<Name extends keyof AlertLabels = never>(
    defaults?: Record<Name, string>,
  ): (name: Name | CoreLabel, values?: LabelValues) => string {
    const english = { ...CORE_LABELS, ...defaults } as Record<Name | CoreLabel, string>;
    return (name, values) => this.text(labelText(english, name, values));
  }

  #wordPair(key: string, args: Translatable[1]): string {
    return this.#translate?.(key, args) ?? fillPlaceholders(key, args);
  }

  /** The app's own label comes first, then the locale's, and then the English one. */
  #wordLabel(name: string, english: string, values: LabelValues): string {
    const custom = this.#custom[name];
    if (typeof custom === 'string') return fillPlaceholders(custom, values);
    if (custom) {
      const [key, args] = custom;
      const words = this.#wordPair(key, Object.keys(values).length ? { ...args, ...values } : args);
      // A translation library gives the key back when it has no text for it.
      if (words !== key) return words;
    }
    return this.#locale?.().word(name, values) ?? fillPlaceholders(english, values);
  }
}

function isCut(text: string): boolean {
  return text.length > MAX_TEXT_LENGTH;
}
