import type { AlertService } from 'ngrx-alerts';

export const trackImport = (alerts: AlertService, work: Promise<number>) =>
  alerts.track(work, {
    loading: 'Importing…',
    success: (rows) => `Imported ${rows} rows.`,
    error: 'The import failed.',
  });
