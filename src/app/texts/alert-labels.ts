import { InjectionToken, type Signal } from '@angular/core';
import type { AlertText, Translatable } from '../state/alert.model';
import type { CORE_LABELS, ROUTING_LABELS, TRACK_LABELS } from './core-labels';
import type { DEFAULT_LABELS } from './default-words';
import type { BODY_LABELS, FAILURE_LABELS } from './error-labels';
import type { STACK_LABELS } from './stack-labels';

type Labels<Defaults> = { [Name in keyof Defaults]: AlertText };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Each entry point adds a member.
  interface NgrxAlertsEntryLabels {}
}

/** An entry point's labels: exact in an app that imports it, and else any name with its prefix. */
type LabelsOf<Entry extends string> = Entry extends keyof NgrxAlertsEntryLabels
  ? NgrxAlertsEntryLabels[Entry]
  : Record<`${Entry}${string}`, AlertText>;

/**
 * Every built-in string. In a string, `{name}` stands for a value; a `[key, args]` pair goes to
 * the translator, with those values added to its arguments.
 */
export interface AlertLabels
  extends
    Labels<typeof CORE_LABELS & typeof STACK_LABELS & typeof ROUTING_LABELS & typeof TRACK_LABELS>,
    Labels<typeof DEFAULT_LABELS & typeof BODY_LABELS & typeof FAILURE_LABELS>,
    LabelsOf<'dialog'>,
    LabelsOf<'progress'>,
    LabelsOf<'undo'>,
    LabelsOf<'inbox'> {}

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
