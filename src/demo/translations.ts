import { inject } from '@angular/core';
import type { AlertTranslator } from 'ngrx-alerts';
import { GERMAN } from './language/german';
import { Preferences } from './shell/preferences';

/** Any other key is its own English text. */
const ENGLISH: Record<string, string> = {
  'STORAGE.UNREACHABLE':
    'Storage is not reachable. Click <button data-action="dialog" data-file="cert-guidance" data-title="CERT_GUIDANCE.TITLE" data-size="xl" class="btn btn-sm btn-outline">View Instructions</button> to fix it.',
  'CERT_GUIDANCE.TITLE': 'Trust the storage certificate',
  'FILE.RENAMED': 'Renamed to <b>{name}</b>.',
};

const TEXTS = { en: new Map(Object.entries(ENGLISH)), de: new Map(Object.entries(GERMAN)) };

/** Serves the alerts and the app's own templates. Both redraw, because it reads a signal. */
export function injectTranslator(): (key: string, args?: Parameters<AlertTranslator>[1]) => string {
  const { language } = inject(Preferences);
  return (key, args = []) =>
    (TEXTS[language()].get(key) ?? key).replace(/\{(\w+)\}/g, (_placeholder, name: string) =>
      String((args as Record<string, unknown>)[name] ?? ''),
    );
}
