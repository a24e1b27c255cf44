import type { Alert } from 'ngrx-alerts';

/** Alerts that say "Row 1", "Row 2" and so on. */
export const rows = (count: number, alert: Alert) =>
  Array.from({ length: count }, (_, index) => ({ text: `Row ${index + 1}`, ...alert }));
