import { type EnvironmentProviders, inject, InjectionToken, type Provider } from '@angular/core';
import type { AlertType, ToastPosition } from '../../state/alert.model';
import { warn } from '../../state/warnings';
import { type AlertLabels, CUSTOM_LABELS } from '../../texts/alert-labels';

/** An argument of `provideAlerts()`, made by one of the `with…` functions. */
export interface AlertFeature {
  readonly ɵproviders: readonly (Provider | EnvironmentProviders)[];
}

export function alertFeature(...providers: (Provider | EnvironmentProviders)[]): AlertFeature {
  return { ɵproviders: providers };
}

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

const DEFAULT_VISIBLE = 3;

export const VISIBLE_IN_PILE = new InjectionToken<number>(ngDevMode ? 'withCollapsedToasts' : '');

/** How toasts are piled. */
export interface CollapsedToastsOptions {
  /** How many toasts of a closed pile show, the front one included. Default: 3. */
  visible?: number;
}

/**
 * Turns each stack of toasts into a pile: the newest whole, and the edges of the next ones behind
 * it. The pile opens on hover, on keyboard focus and on a tap.
 *
 * ```ts
 * provideAlerts(withCollapsedToasts({ visible: 2 }));
 * ```
 */
export function withCollapsedToasts({
  visible = DEFAULT_VISIBLE,
}: CollapsedToastsOptions = {}): AlertFeature {
  const usable = Number.isInteger(visible) && visible >= 1;
  if (ngDevMode && !usable) {
    warn(`withCollapsedToasts() needs a whole number from 1 up as "visible", and got ${visible}.`);
  }
  return alertFeature({ provide: VISIBLE_IN_PILE, useValue: usable ? visible : DEFAULT_VISIBLE });
}
