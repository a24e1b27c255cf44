import type { Signal, WritableSignal } from '@angular/core';
import type { AlertAppearance, AlertConfig, PerType } from '../../shell/options/alert-config';
import type { AlertType, PrivateFields, StoredAlert } from '../../state/alert.model';
import type { Row } from './rows';

/** An outlet's settings, already laid over the app's. */
export type StackSettings = Omit<AlertConfig, 'labels' | 'classes' | 'unstyled'> & {
  appearance: AlertAppearance;
};

/** What a stack's input handler and its pile read of it. */
export interface Stack extends Record<
  'alerts' | 'ordered' | 'drawn',
  Signal<readonly StoredAlert[]>
> {
  readonly element: HTMLElement;
  readonly settings: Signal<StackSettings>;
  readonly rows: Signal<Row[]>;
  readonly hovered: WritableSignal<boolean>;
  readonly working: Signal<boolean>;
  readonly overLimit: Signal<boolean>;
  readonly pile?: { open: Signal<boolean> };
}

const TOAST_DURATIONS: Partial<Record<AlertType, number>> = { success: 5000, info: 5000 };

/** Whether an alert has a button or a link. `html` is its translated message. */
export function hasControl({ actions }: StoredAlert, html: string): boolean {
  return !!actions || /<(a|button)\b|\sdata-action\b/i.test(html);
}

/** How long an alert lasts, in ms; 0 means until it is dismissed. `html` is its translated message. */
export function durationOf(
  alert: StoredAlert & PrivateFields,
  html: string,
  settings: StackSettings,
): number {
  if (alert.duration != null) return alert.duration;
  // Nobody should have to race a clock to reach a control.
  if (hasControl(alert, html) || alert.progress != null) return 0;
  if (alert.deadline && !alert.ɵdeadlineText) return 0;
  const fallback = settings.appearance === 'toast' ? TOAST_DURATIONS[alert.alertType] : 0;
  const duration = forType(settings.duration, alert.alertType) ?? fallback ?? 0;
  // A timer takes Infinity, and anything else past 32 bits, for "now".
  return duration > 0 && duration < 2 ** 31 ? duration : 0;
}

export function forType<T extends number | boolean>(
  setting: PerType<T> | undefined,
  type: AlertType,
): T | undefined {
  return typeof setting === 'object' ? setting?.[type] : setting;
}
