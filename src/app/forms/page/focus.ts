import { afterNextRender, inject, Injector } from '@angular/core';
import { ɵAlertStore, ɵPage, ɵRuntimeLoader } from 'ngrx-alerts';

/** Whether an element is drawn is left to the attempt to focus it. */
export const ANY_DISPLAY = { displayCheck: 'none' } as const;

/** The element that has focus, however deep in shadow roots. */
export function activeElement(document: Document): Element | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}

/** Focuses one element, and shows another: the middle of the screen is clear of sticky bars. */
export function reveal(page: ɵPage, shown: HTMLElement, focused: HTMLElement): void {
  const isTall = shown.offsetHeight > shown.ownerDocument.documentElement.clientHeight / 2;
  if (page.hasLayout) {
    // Chromium lets a smooth scroll go on, away from the element, if that is in place right now.
    shown.ownerDocument.defaultView?.scrollBy({ top: 0, behavior: 'instant' });
    shown.scrollIntoView({ block: isTall ? 'start' : 'center' });
  }
  focused.focus({ preventScroll: true });
}

/** Opens each `<details>` around an element, which could otherwise not take focus. */
export function unfold(element: HTMLElement): void {
  const folded = element.closest<HTMLDetailsElement>('details:not([open])');
  if (!folded) return;
  folded.open = true;
  unfold(folded);
}

/** Gives the function that takes focus to an alert in `host`, in place of announcing it. */
export function injectFocusSummary(host: HTMLElement): (alertId: string) => void {
  const injector = inject(Injector);
  const { lives } = inject(ɵAlertStore);
  const { runtime } = inject(ɵRuntimeLoader);
  const page = inject(ɵPage);
  const focusItem = (item: HTMLElement): void => {
    // It may still have focus from the last try, and then nothing would be read.
    item.blur();
    runtime()?.makeFocusable(item);
    reveal(page, item, item);
  };

  return (alertId) => {
    const life = lives.find(alertId);
    if (life) life.hasNews = false;
    const focus = (): void => {
      const item = [...host.querySelectorAll<HTMLElement>('[data-alert-id]:not([inert])')].find(
        ({ dataset }) => dataset['alertId'] === alertId,
      );
      if (item) focusItem(item);
      if (!life) return;
      life.hasNews = activeElement(host.ownerDocument) !== item;
      if (life.hasNews) lives.revision.update((revision) => revision + 1);
    };
    afterNextRender(focus, { injector });
  };
}
