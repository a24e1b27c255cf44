import { DestroyRef, inject, Injectable } from '@angular/core';
import { Page } from '../../shell/page/page';
import { innermost } from '../foreground';
import { openItems } from './item-elements';

/** What is in `container` and has focus. A document sees only the host of a shadow root. */
export function focusWithin(container: Element): Element | undefined {
  const { activeElement } = container.getRootNode() as Document | ShadowRoot;
  return container.contains(activeElement) ? activeElement! : undefined;
}

/** Takes focus to the alerts when the user asks, and always has somewhere to return it. */
@Injectable({ providedIn: 'root' })
export class AlertFocus {
  readonly #page = inject(Page);
  readonly #stacks = new Set<HTMLElement>();
  /** Where focus was before it entered a stack. */
  #origin?: WeakRef<HTMLElement>;
  /** Whether the user last used a pointer. `:focus-visible` forgets that when the window blurs. */
  #byPointer = false;

  constructor() {
    const { document } = this.#page;
    const noteInput = ({ type, key }: Event & { key?: string }): void => {
      // F6 first needs to know whether it was a click that left focus in a stack.
      if (key !== 'F6') this.#byPointer = type === 'pointerdown';
      if (![...this.#stacks].some(focusWithin)) this.#origin = new WeakRef(this.#active());
    };
    this.#page.listen(document, 'pointerdown', noteInput, true);
    this.#page.listen(document, 'keydown', noteInput, true);

    this.#page.listen(document, 'keydown', (event) => {
      if (event.key !== 'F6' || event.ctrlKey || event.altKey || event.metaKey) return;
      // Another app on the page has taken the key.
      if (event.defaultPrevented) return;
      const toasts = [...this.#stacks].filter(({ dataset }) => dataset['position']);
      const isInToasts = toasts.some((stack) => this.isWorkingIn(stack));
      this.#byPointer = false;
      if (isInToasts) this.leave();
      // With no toast to go to, F6 stays the browser's.
      else if (!toasts.flatMap(openItems).some(focusItem)) return;
      event.preventDefault();
    });
  }

  /** Follows a stack until the caller is destroyed. It needs an injection context. */
  register(stack: HTMLElement): void {
    this.#stacks.add(stack);
    inject(DestroyRef).onDestroy(() => this.#stacks.delete(stack));
    // A script or a screen reader moves focus with no key or pointer.
    this.#page.listen(stack, 'focusin', ({ relatedTarget }) => {
      const from = relatedTarget as HTMLElement | null;
      if (from && !from.shadowRoot && ![...this.#stacks].some((each) => each.contains(from)))
        this.#origin = new WeakRef(from);
    });
  }

  /** Focus that a click left on a button does not mean that the user is still there. */
  isWorkingIn(stack: HTMLElement): boolean {
    return (
      !!focusWithin(stack) && (!this.#byPointer || this.#active().matches(':read-write,select'))
    );
  }

  leave(): void {
    this.#active().blur();
    this.#origin?.deref()?.focus({ preventScroll: true });
  }

  /**
   * Call it before a stack is redrawn, and its result afterwards. If that took the focused element
   * away, a keyboard user goes to its neighbour, and a pointer user back to the page.
   */
  guard(stack: HTMLElement): (() => void) | undefined {
    const focused = focusWithin(stack);
    if (!focused) return undefined;
    const index = openItems(stack).findIndex((item) => item.contains(focused));
    return () => {
      const lost = !focused.isConnected || focused.closest('[inert]');
      const movedOn = focusWithin(stack) !== focused && this.#active() !== this.#page.document.body;
      if (!lost || movedOn) return;
      const items = openItems(stack);
      const neighbour = items[index] ?? items.at(-1);
      if (this.#byPointer || !neighbour || !focusItem(neighbour)) this.leave();
    };
  }

  #active(): HTMLElement {
    const { document } = this.#page;
    return (innermost(document, 'activeElement') ?? document.body) as HTMLElement;
  }
}

function focusItem(item: HTMLElement): boolean {
  makeFocusable(item);
  item.focus();
  return !!focusWithin(item);
}

/**
 * Readies an item to take focus, and to be read with its type and all its words. That lasts for one
 * visit, so that a click on its text does not take focus, and browsing does not meet the words twice.
 */
export function makeFocusable(item: HTMLElement): void {
  if (item.hasAttribute('tabindex')) return;
  const name = item.ariaLabel;
  const type = item.querySelector('.alerts-icon')!.ariaLabel;
  const words = `${type}: ${item.querySelector<HTMLElement>('.alerts-body')!.innerText}`;
  // Orca 48 does not say the name of a group that takes focus.
  // As a label, "Password is too short" would also be found by a test that looks for that field.
  Object.assign(item, { role: 'article', ariaLabel: null, title: words, tabIndex: -1 });
  // An empty title on the box keeps that one from showing as a tooltip.
  item.querySelector('app-alert')!.setAttribute('title', '');
  item.onblur = () => {
    // The window losing focus fires it too.
    if (focusWithin(item) === item) return;
    item.role = 'group';
    item.removeAttribute('tabindex');
    item.removeAttribute('title');
    // An update may have renamed it meanwhile.
    item.ariaLabel ??= name;
  };
}
