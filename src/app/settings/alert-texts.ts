import { inject, Injectable, Injector, LOCALE_ID, untracked } from '@angular/core';
import { type AlertText, JOINED, MAX_TEXT_LENGTH, type StoredAlert } from '../state/alert.model';
import { readText, shorten } from '../state/read-values';
import { ALERT_CONFIG } from './alert-config';
import type { AlertLabels } from './alert-labels';
import { CORE_LABELS } from './core-labels';
import { escapeArgs } from './escape-args';
import { fillLabel, type LabelValues } from './fill-label';
import { plainText } from './plain-text';
import { TRANSLATION } from './translation';
import { fillPlaceholders } from './translator';

type CoreLabel = keyof typeof CORE_LABELS;
type Label<Name, Result> = (name: Name, values?: LabelValues) => Result;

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
  private readonly injector = inject(Injector);
  private readonly custom = inject(ALERT_CONFIG).labels;
  private readonly translation = inject(TRANSLATION, { optional: true });

  text(text: AlertText = ''): string {
    if (typeof text === 'string') return text;
    const [key, args] = text;
    if (key === JOINED) {
      return Object.values(args)
        .map((part) => this.text(readText(part) ?? String(part)))
        .join('');
    }
    return shorten(this.translation?.translate(text) ?? fillPlaceholders(key, args));
  }

  /** The language for `Intl`, as a tag. */
  language(): string {
    // Looked up late, because an app may learn its locale from a request.
    return this.translation?.language() ?? untracked(() => this.injector.get(LOCALE_ID));
  }

  contentOf(stored: StoredAlert): TranslatedContent {
    const alert = this.translation?.relabel(stored) ?? stored;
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

  /** A feature's labels, still untranslated: the form to put into an alert. */
  labels<Name extends keyof AlertLabels>(defaults: Record<Name, string>): Label<Name, AlertText> {
    const builtIn = this.translation?.adopt(defaults) ?? defaults;
    return (name, values) => fillLabel(this.custom?.[name] ?? builtIn[name], values);
  }

  /** The core's labels and a feature's, in words. */
  words<Name extends keyof AlertLabels = never>(
    defaults?: Record<Name, string>,
  ): Label<Name | CoreLabel, string> {
    const label = this.labels({ ...CORE_LABELS, ...defaults } as Record<Name | CoreLabel, string>);
    return (name, values) => this.text(label(name, values));
  }
}

function isCut(text: string): boolean {
  return text.length > MAX_TEXT_LENGTH;
}
