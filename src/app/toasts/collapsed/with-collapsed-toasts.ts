import { inject } from '@angular/core';
import { warn } from '../../state/warn';
import { type AlertFeature, alertFeature } from '../../settings/alert-feature';
import { Page } from '../../page/page';
import { type AlertStack, STACK_EXTENSION } from '../../alerts/stack/alert-stack';
import { ToastStacks } from '../../alerts/stack/toast-stacks';
import { countDownUndrawn } from './count-down-undrawn';
import { drawPile } from './draw-pile';
import { Pile } from './pile';

const DEFAULT_VISIBLE = 3;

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
  return alertFeature({
    provide: STACK_EXTENSION,
    useValue: (stack: AlertStack) => {
      const holdsToasts = inject(ToastStacks, { host: true, optional: true });
      if (!holdsToasts || !inject(Page).isBrowser) return undefined;
      const pile = new Pile(stack);
      drawPile(stack, pile, usable ? visible : DEFAULT_VISIBLE);
      countDownUndrawn(stack, pile);
      return pile;
    },
  });
}
