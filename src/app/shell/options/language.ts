import {
  APP_BOOTSTRAP_LISTENER,
  computed,
  effect,
  inject,
  Injector,
  linkedSignal,
  LOCALE_ID,
  PendingTasks,
  runInInjectionContext,
  signal,
  type Signal,
  untracked,
} from '@angular/core';
import type { Translatable } from '../../state/alert.model';
import { askApp, warn } from '../../state/warnings';
import { type AlertLocale, LANGUAGE, type Language, TRANSLATE } from '../../texts/alert-labels';
import { type AlertTranslator, fillPlaceholders } from '../../texts/compose-text';
import { type AlertFeature, alertFeature } from './alert-config';

/**
 * Plugs in the app's translation. The factory runs in an injection context, on first use.
 *
 * ```ts
 * withTranslator(() => {
 *   const translate = inject(TranslateService);
 *   return (key, args) => translate.instant(key, args);
 * });
 * ```
 */
export function withTranslator(factory: () => AlertTranslator): AlertFeature {
  return alertFeature({ provide: TRANSLATE, useFactory: () => guarded(factory) });
}

function guarded(factory: () => AlertTranslator): (...text: Translatable) => string | undefined {
  const injector = inject(Injector);
  let translate: AlertTranslator | undefined;
  return (key, args) => {
    try {
      // Made late: a translation service may load over HTTP, and HTTP errors raise alerts.
      translate ??= untracked(() => runInInjectionContext(injector, factory));
      const translated: unknown = translate(key, args);
      if (translated && typeof translated === 'string') return translated;
    } catch (error) {
      if (ngDevMode) warn(`The translator threw for "${key}", so it is not translated:`, error);
    }
    return undefined;
  };
}

type Locales = Readonly<Record<string, AlertLocale | (() => Promise<{ default: AlertLocale }>)>>;
type TagFactory = () => () => string | null | undefined;

/**
 * Draws the built-in strings in the user's language. `language` runs in an injection context, and
 * gives a signal of a tag such as `de-CH`. Without it, `LOCALE_ID` decides.
 *
 * ```ts
 * withLocales({ de, ja: () => import('ngrx-alerts/locales/ja') }, () => inject(Settings).language);
 * ```
 */
export function withLocales(
  locales: Locales,
  language: TagFactory = () => signal(inject(LOCALE_ID)),
): AlertFeature {
  return alertFeature(
    { provide: LANGUAGE, useFactory: () => followLanguage(locales, language) },
    { provide: APP_BOOTSTRAP_LISTENER, multi: true, useFactory: loadAhead },
  );
}

function followLanguage(locales: Locales, tagFactory: TagFactory): Signal<Language> {
  const injector = inject(Injector);
  const tasks = inject(PendingTasks);
  // Injected late: the app's settings may load over HTTP, and HTTP errors raise alerts.
  const appSignal = computed(() => untracked(() => runInInjectionContext(injector, tagFactory)));
  const wanted = computed(() => canonicalTag(askApp(() => appSignal()())));
  const arriving = computed(() => {
    const tag = wanted();
    return untracked(() => loadLanguage(locales, tag, tasks));
  });
  return linkedSignal<Language | undefined, Language>({
    source: () => arriving()(),
    computation: (arrived, previous) => arrived ?? previous?.value ?? english(),
  });
}

/** A locale is fetched before the first alert needs it, which may say that the network is down. */
function loadAhead(): () => void {
  const injector = inject(Injector);
  const language = inject(LANGUAGE);
  return () => void effect(() => void language(), { injector });
}

/** The signal is empty while a lazy locale loads. */
function loadLanguage(
  locales: Locales,
  wanted: string,
  tasks: PendingTasks,
): Signal<Language | undefined> {
  const [source, tag] = findLocale(locales, wanted);
  if (typeof source !== 'function') {
    return signal(source ? createLanguage(tag, source) : english(tag));
  }
  const language = signal<Language | undefined>(undefined);
  const load = async (): Promise<void> => {
    const locale = (await source()).default;
    if (!locale) throw new Error('Its module has no default export.');
    language.set(createLanguage(tag, locale));
  };
  load()
    .catch((error: unknown) => {
      if (ngDevMode) warn(`The locale for "${tag}" did not load, so English is shown:`, error);
      language.set(english(tag));
    })
    // A server's render waits for the task.
    .finally(tasks.add());
  return language;
}

/**
 * The closest locale of the tag's language: first by script, so that `zh-TW` finds `zh-Hant`, and
 * then by region. With it comes the tag for times and numbers, which must be in the same script.
 */
function findLocale(locales: Locales, tag: string): [Locales[string] | undefined, string] {
  const wanted = new Intl.Locale(tag || 'en').maximize();
  const [best] = Object.keys(locales)
    .flatMap((name) => {
      const own = new Intl.Locale(canonicalTag(name) || 'und');
      const hasScript = own.maximize().script === wanted.script;
      const fits =
        own.language === wanted.language && [undefined, wanted.region].includes(own.region);
      const rank = 4 * +hasScript + 2 * +!!own.region + +!!own.script;
      return tag && fits ? [{ name, rank, tag: hasScript ? tag : own.baseName }] : [];
    })
    .sort((a, b) => b.rank - a.rank);
  return [best && locales[best.name], best?.tag ?? tag];
}

/** Times are in English too, so that no sentence mixes two languages. */
function english(tag = ''): Language {
  return createLanguage(tag.startsWith('en-') ? tag : 'en', {});
}

/** Angular takes `de_DE` for a locale, and `Intl` does not. */
function canonicalTag(tag: string | null | undefined): string {
  try {
    return Intl.getCanonicalLocales(tag?.replaceAll('_', '-'))[0] ?? '';
  } catch {
    if (ngDevMode && tag) warn(`withLocales() ignores "${tag}": a tag looks like "de" or "de-CH".`);
    return '';
  }
}

function createLanguage(tag: string, locale: AlertLocale): Language {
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
