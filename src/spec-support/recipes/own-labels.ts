import { withAlertConfig } from 'ngrx-alerts';

export const withLabels = withAlertConfig({
  labels: {
    close: ['alerts.close', {}],
    // The translator gets { count: 12 }, and can choose a plural form.
    more: ['alerts.more', {}],
    repeats: '{count} times',
  },
});
