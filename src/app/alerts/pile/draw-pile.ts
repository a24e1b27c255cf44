import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  DestroyRef,
  effect,
  EnvironmentInjector,
  inject,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { VISIBLE_IN_PILE } from '../../shell/options/with-collapsed-toasts';
import { Page } from '../../shell/page/page';
import { AlertTexts } from '../../texts/alert-texts';
import { STACK_LABELS } from '../../texts/stack-labels';
import { focusWithin } from '../stack/alert-focus';
import type { AlertStack } from '../stack/alert-stack';
import { openItems } from '../stack/item-elements';
import { ToastStacks } from '../stack/toast-stacks';
import { countDownUndrawn } from './count-down-undrawn';
import { glideFromHere, stopGliding } from './glide';
import { Pile } from './pile';

/** Makes a pile of a stack of toasts, under `withCollapsedToasts()`. It needs the stack's injection context. */
export function pileUp(stack: AlertStack): Pile | undefined {
  const visible = inject(VISIBLE_IN_PILE, { optional: true });
  const holdsToasts = inject(ToastStacks, { host: true, optional: true });
  if (!visible || !holdsToasts || !inject(Page).isBrowser) return undefined;
  const pile = new Pile(stack);
  drawPile(stack, pile, visible);
  countDownUndrawn(stack, pile);
  return pile;
}

/**
 * Marks a stack's elements for `pile.css`, which does all of the layout. An open pile is the plain
 * stack. It needs the stack's injection context.
 */
function drawPile(stack: AlertStack, pile: Pile, visible: number): void {
  const page = inject(Page);
  const label = inject(AlertTexts).words(STACK_LABELS);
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
    const moves =
      page.moves && page.hasLayout && stack.rows().length > 1 && calm && (toggled || !open);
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

/**
 * Says how many toasts a closed pile holds, and brings the pile's styles. It is a button for the
 * sake of screen readers and voice control. Tab skips it, since focus on any toast opens the pile.
 */
@Component({
  selector: 'button[appPileCount]',
  template: '',
  styleUrl: './pile.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    type: 'button',
    class: 'alerts-pile-count',
    tabindex: '-1',
    dir: 'auto',
    // It hides when the pile opens, so focus would be lost on it.
    '(mousedown)': '$event.preventDefault()',
  },
})
class PileCount {}
