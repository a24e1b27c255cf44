import { type AlertLocale, withLocales } from 'ngrx-alerts';
import de from 'ngrx-alerts/locales/de';

const fi: AlertLocale = {
  close: 'Sulje',
  pile: { one: '{count} ilmoitus', other: '{count} ilmoitusta' },
};

export const locales = withLocales({ de: { ...de, dialogQuestion: 'Bist du sicher?' }, fi });
