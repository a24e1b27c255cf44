import { inject, Injector, LOCALE_ID, type Provider, untracked } from '@angular/core';
import type { AlertText, StoredAlert, Translatable } from '../state/alert.model';
import { warn } from '../state/warn';
import { ALERT_CONFIG } from './alert-config';
import { builtInName, builtInText } from './built-in-text';
import { fillLabel } from './fill-label';
import { HTTP_LABELS, UNCAUGHT_LABELS } from './http-labels';
import { LANGUAGE } from './language';
import { relabelAlert } from './relabel-alert';
import { TRANSLATION, type Translation } from './translation';
import { fillPlaceholders, TRANSLATOR } from './translator';

export function provideTranslation(): Provider {
  return { provide: TRANSLATION, useFactory: () => new AppTranslation() };
}

/** Asks the app's translator first, then the locale, and falls back on English. */
class AppTranslation implements Translation {
  private readonly injector = inject(Injector);
  private readonly current = inject(LANGUAGE, { optional: true });
  private readonly custom: Partial<Record<string, AlertText>> = inject(ALERT_CONFIG).labels ?? {};
  private readonly english = new Map<string, string>();
  private readonly builtIn: Record<string, AlertText> = {};

  /** The label that the app has set to each of its keys. */
  private readonly namesByKey = new Map(
    Object.entries(this.custom).flatMap(([name, label]) =>
      Array.isArray(label) ? [[label[0], name] as const] : [],
    ),
  );

  constructor() {
    this.adopt({ ...HTTP_LABELS, ...UNCAUGHT_LABELS });
  }

  language(): string | undefined {
    return this.current?.().tag;
  }

  adopt(english: Record<string, string>): Record<string, AlertText> {
    for (const [name, text] of Object.entries(english)) {
      this.english.set(name, text);
      this.builtIn[name] ??= this.current ? builtInText(name, text) : text;
    }
    return this.builtIn;
  }

  relabel(alert: StoredAlert): StoredAlert {
    return relabelAlert(
      alert,
      (name, values) => fillLabel(this.custom[name] ?? this.builtIn[name], values),
      () => this.language() ?? untracked(() => this.injector.get(LOCALE_ID)),
    );
  }

  translate(text: Translatable): string | undefined {
    const [key, args] = text;
    const ownName = builtInName(text);
    if (ownName) return this.wordLabel(ownName, args);
    const translated = this.askTranslator(text);
    const name = this.namesByKey.get(key);
    // A translation library gives the key back when it has no text for it.
    const isMissing = name && (translated ?? key) === key;
    return (isMissing ? this.wordLabel(name, args) : undefined) ?? translated;
  }

  private wordLabel(name: string, args: Translatable[1]): string | undefined {
    const english = this.english.get(name);
    return this.current?.().word(name, args) ?? (english && fillPlaceholders(english, args));
  }

  private askTranslator([key, args]: Translatable): string | undefined {
    try {
      // Injected late: a translation service may load over HTTP, and HTTP errors raise alerts.
      const translate = untracked(() => this.injector.get(TRANSLATOR));
      const translated: unknown = translate(key, args);
      if (translated && typeof translated === 'string') return translated;
    } catch (error) {
      if (ngDevMode) warn(`The translator threw for "${key}", so it is not translated:`, error);
    }
    return undefined;
  }
}
