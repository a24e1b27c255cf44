import { InjectionToken } from '@angular/core';
import { warn } from '../../state/warnings';
import { type AlertFeature, alertFeature } from './alert-feature';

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
