import type { AlertText } from 'ngrx-alerts';

/** The built-in strings of the progress bar. */
export interface ProgressLabels {
  /** Names the bar across the top of the page. */
  progressBar: AlertText;
}

export const PROGRESS_LABELS: Record<keyof ProgressLabels, string> = { progressBar: 'Loading' };

declare global {
  interface NgrxAlertsEntryLabels {
    progress: ProgressLabels;
  }
}
