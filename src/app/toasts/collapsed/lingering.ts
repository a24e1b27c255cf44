import { effect, inject, type Signal, signal, untracked } from '@angular/core';
import type { AlertStack } from '../../alerts/stack/alert-stack';
import { Page } from '../../page/page';

/**
 * Tells whether the pointer is still where the pile was when its toasts last changed. A toast that
 * leaves takes the hover with it, though the user has not moved away.
 */
export function injectLingering(stack: AlertStack, hovered: Signal<boolean>): () => boolean {
  const page = inject(Page);
  const area = signal<DOMRect | undefined>(undefined);

  // It runs before the stack's template does, while each toast is still in its old place.
  effect(() => {
    if (!stack.drawn().length) area.set(undefined);
    else if (untracked(hovered)) area.set(stack.element.getBoundingClientRect());
  });

  const follow = ({ clientX: x, clientY: y }: PointerEvent): void => {
    const { left, right, top, bottom } = area() ?? new DOMRect();
    if (x < left || x > right || y < top || y > bottom) area.set(undefined);
  };
  page.listen(page.document, 'pointermove', follow, true);
  page.listen(page.document, 'pointerdown', follow, true);
  // No move is reported from outside the window, or from inside a frame.
  page.listen(
    page.document,
    'pointerout',
    ({ relatedTarget }) => {
      if (!relatedTarget || relatedTarget instanceof HTMLIFrameElement) area.set(undefined);
    },
    true,
  );

  return () => !!area();
}
