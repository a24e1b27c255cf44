import { inject } from '@angular/core';
import { ɵAlertStore as AlertStore, ɵPage as Page } from 'ngrx-alerts';
import type { Toast } from './toast';

const ITEM = 'app-alert-item';
const CLOSE_BUTTON = 'app-alert > .alerts-close';

/**
 * Tells each toast of its clicks and hovers. The listeners capture, so they hear a click before it
 * closes the toast, and also the events that do not bubble.
 */
export function followPointer(find: (alertId: string | null) => Toast | undefined): void {
  const page = inject(Page);
  const store = inject(AlertStore);

  const on = (
    type: 'click' | 'mouseenter' | 'mouseleave',
    handle: (toast: Toast, target: Element) => void,
  ): void => {
    const listener = (event: Event): void => {
      const target = event.target as Element;
      const item = target.closest?.(ITEM);
      const toast = item && store.live() && find(item.getAttribute('data-alert-id'));
      if (toast) handle(toast, target);
    };
    page.listen(page.document, type, listener, true);
  };

  on('click', (toast, target) => {
    if (!target.closest(CLOSE_BUTTON)) toast.tap();
  });
  on('mouseenter', (toast, target) => {
    if (target.matches(ITEM)) toast.pointerEntered();
  });
  on('mouseleave', (toast, target) => {
    if (target.matches(ITEM)) toast.pointerLeft();
  });
}
