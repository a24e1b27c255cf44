import { computed, effect, inject, signal } from '@angular/core';
import { Page } from '../../shell/page/page';
import type { StoredAlert } from '../../state/alert.model';
import { sameItems } from '../../state/alerts.selectors';
import { alertIdOf, CONTROL, itemOf, openItems } from './item-elements';
import type { Stack } from './stack-settings';

/** How many ms a user needs to see that something has changed, and a finger to come down again. */
const MOMENT = 2000;
const CROSS = 'app-alert > .alerts-close';

/**
 * Keeps a click from reaching what the user did not aim at. While the pointer is in a stack of
 * toasts, and for a moment after a touch, each row keeps its room, also one that has left, and new
 * ones go to the far end. In any stack, a control that comes under the pointer all the same takes no
 * click until the pointer has moved, or a moment has passed. It needs the stack's injection context.
 */
export class Freeze {
  readonly #page = inject(Page);
  readonly #stack: Stack;
  readonly #touched = signal(false);
  #point?: [x: number, y: number];
  #aimedAt?: HTMLElement | null;
  /** The item whose × the user has pressed, until it is gone. */
  #closed?: HTMLElement;
  #unblock?: () => void;
  #lastOrder = 0;
  /** How many rows the stack had when it froze. */
  #rooms = 0;
  /** The alerts that it had then. */
  #known: readonly StoredAlert[] = [];

  readonly isOn = computed(
    () => (this.#stack.hovered() || this.#touched()) && this.#stack.alerts().length > 0,
  );
  /** The ids of the alerts that have room. It is empty while the layout is free. */
  readonly ids = signal<unknown[]>([], { equal: sameItems });
  /** Whether "more" has ended the stack, so that it cannot grow. */
  isFull = false;

  constructor(stack: Stack) {
    const [page, { element }] = [this.#page, (this.#stack = stack)];
    let cancel: (() => void) | undefined;
    const aim = ({ pointerType, clientX: x, clientY: y }: PointerEvent): void => {
      if (pointerType === 'touch') {
        this.#touched.set(true);
        cancel?.();
        cancel = page.after(MOMENT, () => this.#touched.set(false));
      } else if (x !== this.#point?.[0] || y !== this.#point[1]) this.#unblock?.();
      this.#point = [x, y];
      this.#aimedAt = this.#findAtPointer(CONTROL);
      // A frozen stack takes the pointer in its gaps, but the room beside its toasts is the page's.
      const { left, right } = element.firstElementChild!.getBoundingClientRect();
      if (this.ids().length) stack.hovered.set(x >= left && x <= right);
      else this.settle();
    };
    if (!page.hasLayout) return;
    // With no move after it, the stack has come to the pointer.
    page.listen(
      element,
      'pointerenter',
      ({ clientX, clientY }) => (this.#point ??= [clientX, clientY]),
    );
    page.listen(element, 'pointermove', aim);
    page.listen(element, 'pointerdown', aim);
    page.listen(
      element,
      'click',
      ({ target }) => (this.#closed = itemOf(element, (target as Element).closest(CROSS))),
      true,
    );
    effect((onCleanup) => {
      stack.pile?.open();
      if (this.isOn()) return onCleanup(() => this.thaw());
      this.#point = this.#aimedAt = undefined;
      // A freeze may begin and end between two runs of this.
      if (this.ids().length) this.thaw();
    });
  }

  /** The alerts that the user can have meant, which those that came under their hand are not. */
  meant(): readonly StoredAlert[] {
    return this.ids().length ? this.#known : this.#stack.alerts();
  }

  /** Lets the next render lay the stack out anew. */
  thaw(): void {
    const { element } = this.#stack;
    this.ids.set([]);
    this.isFull = element.toggleAttribute('data-frozen', false);
    for (const { style } of [element, ...element.children] as HTMLElement[])
      style.height = style.minHeight = style.order = '';
  }

  /** Call it after each render. */
  settle(): void {
    const { element } = this.#stack;
    if (!this.isOn() || !this.#page.hasLayout) return;
    for (const item of openItems(element))
      for (const motion of item.getAnimations()) motion.finish();
    if (element.dataset['position'] && element.dataset['pile'] !== 'closed') this.#pin();

    const control = this.#findAtPointer(CONTROL);
    if (control && control !== this.#aimedAt && !(this.#closed && control.matches(CROSS))) {
      this.#unblock?.();
      control.style.pointerEvents = 'none';
      this.#page.after(MOMENT, (this.#unblock = () => (control.style.pointerEvents = '')));
    }
    this.#aimedAt = control;
    if (!this.#closed?.isConnected) this.#closed = undefined;
  }

  #pin(): void {
    const { element, ordered, overLimit } = this.#stack;
    const open = openItems(element);
    const order = `calc(var(--_away) * ${this.#lastOrder++})`;
    if (!this.ids().length) [this.#rooms, this.#known] = [open.length, ordered()];
    for (const { style } of open) style.order ||= order;
    const [whole, ...heights] = [element, ...open].map(
      (box) => `${box.getBoundingClientRect().height}px`,
    );
    open.forEach(({ style }, at) => (style.height = heights[at]));
    this.isFull ||= overLimit();
    element.style[this.isFull ? 'height' : 'minHeight'] = whole;
    element.style.setProperty('--_top', `${element.offsetTop}px`);
    element.toggleAttribute('data-frozen', true);

    const closed = this.#closed;
    if (closed?.inert && this.ids().includes(alertIdOf(closed))) {
      const { style } = closed;
      const { height } = style;
      style.height = '0';
      // The others move up only if that brings another ×, or nothing, under the pointer.
      const found = this.#findAtPointer('app-alert-item,button');
      style.height = !found || found.matches(CROSS) ? '' : height;
    }
    const ids = open.map(alertIdOf);
    if (element.querySelectorAll(':scope > app-alert-item').length < this.#rooms)
      ids.push(ordered().find(({ id }) => !ids.includes(id))?.id);
    this.ids.set(ids);
  }

  #findAtPointer(selector: string): HTMLElement | null | undefined {
    const { element } = this.#stack;
    const root = element.getRootNode() as Document;
    const found =
      this.#point && root.elementFromPoint(...this.#point)?.closest<HTMLElement>(selector);
    return element.contains(found!) ? found : null;
  }
}
