import {
  createComponent,
  DestroyRef,
  effect,
  EnvironmentInjector,
  inject,
  untracked,
} from '@angular/core';
import { AlertTexts } from '../../settings/alert-texts';
import { PILE_LABELS } from '../../settings/core-labels';
import { Page } from '../../page/page';
import { focusWithin } from '../../alerts/stack/alert-focus';
import type { AlertStack } from '../../alerts/stack/alert-stack';
import { openItems } from '../../alerts/stack/item-elements';
import { glideFromHere, stopGliding } from './glide';
import type { Pile } from './pile';
import { PileCount } from './pile-count';

/**
 * Marks a stack's elements for `pile.css`, which does all of the layout. An open pile is the plain
 * stack. It needs the stack's injection context.
 */
export function drawPile(stack: AlertStack, pile: Pile, visible: number): void {
  const page = inject(Page);
  const label = inject(AlertTexts).words(PILE_LABELS);
  const count = createCount();
  const { element } = stack;
  let wasOpen = false;

  // It runs before the stack's template does, while each toast is still in its old place.
  effect(() => {
    const open = pile.open();
    const size = pile.size();
    const text = label('pile', { count: size });
    const toggled = open !== wasOpen;
    const calm = toggled || untracked(stack.tempo) === 'calm';
    const moves = page.moves && stack.rows().length > 1 && calm && (toggled || !open);
    const glide = moves ? glideFromHere(element) : undefined;
    if (open && toggled) element.style.setProperty('--_closed-top', `${element.offsetTop}px`);
    stack.rows();
    wasOpen = open;

    page.afterRender(() => {
      const items = pile.newestOnTop() ? openItems(element) : openItems(element).reverse();
      items.forEach((item, depth) => markDepth(item, depth, visible));
      element.dataset['pile'] = open ? 'open' : 'closed';
      element.toggleAttribute('data-calm', calm);

      count.textContent = text;
      count.style.setProperty('--_edges', `${Math.min(items.length, visible) - 1}`);
      if (open || size < 2) count.remove();
      else if (!count.parentNode) element.append(count);

      if (open && toggled && element.scrollHeight > element.clientHeight) {
        (focusWithin(element) ?? items[0])?.scrollIntoView({ block: 'nearest' });
      }
      if (!calm) stopGliding(element);
      glide?.();
    });
  });
}

function markDepth(item: HTMLElement, depth: number, visible: number): void {
  item.dataset['place'] = depth === 0 ? 'front' : depth < visible ? 'edge' : 'buried';
  item.style.setProperty('--_depth', `${Math.min(depth, visible)}`);
}

function createCount(): HTMLElement {
  const count = createComponent(PileCount, { environmentInjector: inject(EnvironmentInjector) });
  inject(DestroyRef).onDestroy(() => count.destroy());
  return count.location.nativeElement as HTMLElement;
}
