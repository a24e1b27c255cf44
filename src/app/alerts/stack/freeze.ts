import { computed, effect, inject, signal } from '@angular/core';
import { Page } from '../../shell/page/page';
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
  /** The item whose × the user has just pressed. */
  #closed?: HTMLElement;
  #unblock?: () => void;
  #lastOrder = 0;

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
      this.#aimedAt = this.#findControl();
    };
    if (!page.hasLayout) return;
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
      if (this.isOn()) onCleanup(() => this.thaw());
      else this.#point = undefined;
    });
  }

  /** Lets the next render lay the stack out anew. */
  thaw(): void {
    const { element } = this.#stack;
    this.ids.set([]);
    this.isFull = element.toggleAttribute('data-frozen', false);
    for (const { style } of [element, ...element.children] as HTMLElement[])
      style.height = style.order = '';
  }

  /** Call it after each render. */
  settle(): void {
    const { element, pile } = this.#stack;
    const closed = !openItems(element).includes(this.#closed!) && this.#closed;
    this.#closed = undefined;
    if (!this.isOn() || !this.#page.hasLayout) return;
    if (element.dataset['position'] && pile?.open() !== false) this.#pin(closed);

    const control = this.#findControl();
    if (control && control !== this.#aimedAt && !(closed && control.matches(CROSS))) {
      this.#unblock?.();
      control.style.pointerEvents = 'none';
      this.#page.after(MOMENT, (this.#unblock = () => (control.style.pointerEvents = '')));
    }
    this.#aimedAt = control;
  }

  #pin(closed?: HTMLElement | false): void {
    const { element, ordered, overLimit } = this.#stack;
    const items = [...element.querySelectorAll<HTMLElement>(':scope > app-alert-item')];
    if (this.ids().length) this.#lastOrder++;
    for (const item of items) {
      if (item.style.order) continue;
      item.style.order = `calc(var(--_away) * ${this.#lastOrder})`;
      finishMotion(item);
    }
    const boxes = (this.isFull ||= overLimit()) ? [...items, element] : items;
    boxes
      .map((box) => box.getBoundingClientRect().height)
      .forEach((height, at) => (boxes[at].style.height = `${height}px`));
    element.style.setProperty('--_top', `${element.offsetTop}px`);
    element.toggleAttribute('data-frozen', true);

    const ids = openItems(element).map(alertIdOf);
    if (closed) {
      const { height } = closed.style;
      finishMotion(closed);
      closed.style.height = '0';
      // The others move up only if that brings another × under the pointer.
      if (this.#findControl()?.matches(CROSS))
        ids.push(ordered().find(({ id }) => !ids.includes(id))?.id);
      else closed.style.height = height;
    }
    this.ids.set(ids);
  }

  /** The control under the pointer. */
  #findControl(): HTMLElement | null | undefined {
    const { element } = this.#stack;
    const root = element.getRootNode() as Document;
    const control =
      this.#point && root.elementFromPoint(...this.#point)?.closest<HTMLElement>(CONTROL);
    return element.contains(control ?? null) ? control : null;
  }
}

function finishMotion(item: Element): void {
  for (const animation of item.getAnimations()) animation.finish();
}
