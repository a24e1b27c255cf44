import { effect, inject, untracked } from '@angular/core';
import { VISIBLE_IN_PILE } from '../../shell/options/alert-config';
import { Page } from '../../shell/page/page';
import { RedrawThrottle } from '../redraw-throttle';
import { focusWithin } from '../stack/alert-focus';
import { openItems } from '../stack/item-elements';
import type { Stack } from '../stack/stack-settings';
import { glideFromHere } from './glide';
import { Pile } from './pile';

/** Makes a pile of a stack of toasts, under `withCollapsedToasts()`. It needs the stack's injection context. */
export function pileUp(stack: Stack): Pile | undefined {
  const visible = inject(VISIBLE_IN_PILE, { optional: true });
  const holdsToasts = stack.element.hasAttribute('data-toasts');
  if (!visible || !holdsToasts || !inject(Page).isBrowser) return undefined;
  const pile = new Pile(stack);
  drawPile(stack, pile, visible);
  return pile;
}

/**
 * Marks a stack's elements for `pile.css`, which does all of the layout. An open pile is the plain
 * stack. It needs the stack's injection context.
 */
function drawPile(stack: Stack, pile: Pile, visible: number): void {
  const page = inject(Page);
  const { tempo } = inject(RedrawThrottle);
  const { element } = stack;
  let wasOpen = false;
  let glides: Animation[] = [];

  // It runs before the stack's template does, while each toast is still in its old place.
  effect(() => {
    const open = pile.open();
    const toggled = open !== wasOpen;
    const calm = toggled || untracked(tempo) === 'calm';
    const moves =
      page.moves && page.hasLayout && stack.rows().length > 1 && calm && (toggled || !open);
    const glide = moves ? glideFromHere(element) : undefined;
    if (open && toggled) element.style.setProperty('--_top', `${element.offsetTop}px`);
    stack.rows();
    pile.size();
    wasOpen = open;

    page.afterRender(() => {
      const items = pile.newestOnTop() ? openItems(element) : openItems(element).reverse();
      items.forEach(({ dataset, style }, depth) => {
        dataset['place'] = depth === 0 ? 'front' : depth < visible ? 'edge' : 'buried';
        style.setProperty('--_depth', `${Math.min(depth, visible)}`);
      });
      element.dataset['pile'] = open ? 'open' : 'closed';
      element.toggleAttribute('data-calm', calm);
      element.style.setProperty('--_edges', `${Math.min(items.length, visible) - 1}`);

      if (open && toggled && element.scrollHeight > element.clientHeight) {
        const inView = stack.working() ? focusWithin(element) : items[0];
        inView?.scrollIntoView({ block: 'nearest' });
      }
      if (glide || !calm) for (const each of glides) each.cancel();
      glides = glide?.() ?? glides;
    });
  });
}
