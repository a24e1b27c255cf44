import type { AlertText } from 'ngrx-alerts';

/** The built-in strings of Undo. */
export interface UndoLabels {
  /** The toast's button. */
  undo: AlertText;
}

export const UNDO_LABELS: Record<keyof UndoLabels, string> = { undo: 'Undo' };

declare global {
  interface NgrxAlertsEntryLabels {
    undo: UndoLabels;
  }
}
