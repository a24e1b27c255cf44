import { inject, InjectionToken } from '@angular/core';
import type { AlertType, ToastPosition } from '../../state/alert.model';
import type { AlertLabels } from '../../texts/alert-labels';
import { CUSTOM_LABELS } from '../../texts/translation';
import { type AlertFeature, alertFeature } from './alert-feature';

/** How an outlet draws its alerts. */
export type AlertAppearance = 'banner' | 'inline' | 'toast';

export type PerType<T> = T | Partial<Record<AlertType, T>>;

/** What can take the app's classes: a part of each alert, or the box of one type. */
export type AlertPart =
  'box' | 'icon' | 'title' | 'text' | 'details' | 'action' | 'close' | AlertType;

/** App-wide defaults. An outlet's setting wins over these, and an alert's over both. */
export interface AlertConfig {
  /** Where toasts float. Default: `top-right`. */
  position?: ToastPosition;
  /** How many alerts a stack draws; 0 means all. Default: 5. */
  limit?: number;
  /** Default: `true`, except in the stacks at the bottom of the screen. */
  newestOnTop?: boolean;
  /** Milliseconds that a toast lasts. Default: 5,000 for `success` and `info`; the others stay. */
  duration?: PerType<number>;
  /** Default: `true`. */
  pauseOnHover?: boolean;
  /** Default: `false`. */
  tapToDismiss?: boolean;
  /** Default: `false`. */
  countdownBar?: boolean;
  /** Default: `true`. */
  closeButton?: PerType<boolean>;
  /** Whether a swipe dismisses a toast. Default: `true`. */
  swipe?: boolean;
  /** The app's CSS classes for each part of an alert. */
  classes?: Partial<Record<AlertPart, string>>;
  /** Drops our colours, borders, padding and type from alerts, so that `classes` decide them. */
  unstyled?: boolean;
  /** Replacements for built-in strings. */
  labels?: Partial<AlertLabels>;
}

const CONFIG_PARTS = new InjectionToken<AlertConfig[]>(ngDevMode ? 'withAlertConfig' : '');

export const ALERT_CONFIG = new InjectionToken<AlertConfig>(ngDevMode ? 'AlertConfig' : '', {
  factory: () => Object.assign({}, ...(inject(CONFIG_PARTS, { optional: true }) ?? [])),
});

/**
 * Sets app-wide defaults. When it is given more than once, later values win.
 *
 * ```ts
 * provideAlerts(withAlertConfig({ position: 'bottom-center', limit: 3 }));
 * ```
 */
export function withAlertConfig(config: AlertConfig): AlertFeature {
  return alertFeature(
    { provide: CONFIG_PARTS, useValue: config, multi: true },
    { provide: CUSTOM_LABELS, useValue: config.labels, multi: true },
  );
}
