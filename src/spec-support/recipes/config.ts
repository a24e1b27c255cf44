import { provideAlerts, withAlertConfig } from 'ngrx-alerts';

export const alerts = provideAlerts(
  withAlertConfig({ position: 'bottom-right', duration: { warning: 10_000 } }),
);
