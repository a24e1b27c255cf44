import { InjectionToken, signal } from '@angular/core';
import type { ProgressFill } from 'ngrx-alerts/progress';

/** The colour of the app's one progress bar, which the playground can change. */
export const PROGRESS_FILL = new InjectionToken('PROGRESS_FILL', {
  factory: () => signal<ProgressFill>('primary'),
});
