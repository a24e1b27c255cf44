import { inject, Injectable } from '@angular/core';
import { Page } from '../shell/page/page';

/** The browser makes all that is outside these inert. */
const NATIVE_MODAL = 'dialog:modal,:fullscreen';
const MODAL = `${NATIVE_MODAL},[aria-modal=true]`;

/** An element and its ancestors as they are drawn: through slots, and out of shadow roots. */
export function pathOf(element: Element | null | undefined): Element[] {
  if (!element) return [];
  const parent = element.assignedSlot ?? element.parentElement;
  return [element, ...pathOf(parent ?? (element.parentNode as ShadowRoot | null)?.host)];
}

/** The element that has focus or is fullscreen, however deep in shadow roots. */
export function innermost(
  document: Document,
  property: 'activeElement' | 'fullscreenElement',
): Element | null {
  let element = document[property];
  while (element?.shadowRoot?.[property]) element = element.shadowRoot[property];
  return element;
}

/** Whether an element is drawn, and neither the pointer nor a screen reader is kept from it. */
export function isReachable(element: Element): boolean {
  return (
    element.checkVisibility({ visibilityProperty: true }) &&
    !pathOf(element).some((each) => each.matches('[inert],[aria-hidden=true]'))
  );
}

/** A closed drawer or modal often keeps `aria-modal`, and is only slid away or transparent. */
function isOnScreen(element: Element): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const isInViewport = right > 0 && bottom > 0 && left < innerWidth && top < innerHeight;
  return isInViewport && element.checkVisibility({ opacityProperty: true });
}

/** Finds the part of the page that has the user. It needs a real browser. */
@Injectable({ providedIn: 'root' })
export class Foreground {
  readonly #document = inject(Page).document;
  /** In the order of opening, which no browser tells. */
  #modals: Element[] = [];

  /** The focused element and its ancestors. */
  focusPath(): Element[] {
    return pathOf(innermost(this.#document, 'activeElement'));
  }

  /** The topmost modal or fullscreen element. Focus leads to those that are in a shadow root. */
  findModal(): Element | undefined {
    const focusPath = this.focusPath();
    const candidates = new Set([
      ...this.#modals,
      ...this.#document.querySelectorAll(MODAL),
      ...[...focusPath].reverse(),
      ...pathOf(innermost(this.#document, 'fullscreenElement')),
    ]);
    this.#modals = [...candidates].filter(
      (each) =>
        each.matches(NATIVE_MODAL) ||
        (each.matches(MODAL) &&
          isReachable(each) &&
          (focusPath.includes(each) || isOnScreen(each))),
    );
    const newestFirst = [...this.#modals].reverse();
    const native = newestFirst.find((each) => each.matches(NATIVE_MODAL));
    return [...focusPath, ...newestFirst].find(
      (each) => this.#modals.includes(each) && (!native || pathOf(each).includes(native)),
    );
  }

  /** Call it for an element that opened or closed, so that it counts as new if it is open. */
  forget(element: Node): void {
    this.#modals = this.#modals.filter((modal) => modal !== element);
  }
}
