import { inject, Injectable, signal } from '@angular/core';
import { withLocales } from 'ngrx-alerts';
import de from 'ngrx-alerts/locales/de';

@Injectable({ providedIn: 'root' })
export class Settings {
  readonly language = signal('de-CH');
}

export const locales = withLocales(
  { de, ja: () => import('ngrx-alerts/locales/ja') },
  () => inject(Settings).language,
);
