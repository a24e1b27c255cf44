import { inject } from '@angular/core';
import { Foreground, pathOf } from '../../page/foreground';
import { Page } from '../../page/page';

/** About the height of a one-line alert, and how far in its words begin, in px. */
const LINE = 48;

/** Gives the test of whether the user would see an alert that the outlet drew now. */
export function injectIsInSight(outlet: HTMLElement): () => boolean {
  const { document } = inject(Page);
  const foreground = inject(Foreground);

  return () => {
    // jsdom has no layout.
    if (!document.elementsFromPoint || !outlet.checkVisibility) return true;
    const box = outlet.querySelector<HTMLElement>(':scope > app-alert-banner') ?? outlet;
    const modal = foreground.findModal();
    if (modal && !pathOf(box).includes(modal)) return false;
    if (!box.checkVisibility({ opacityProperty: true })) return false;

    // A view transition takes every hit test. `:is()` forgives a browser that has none.
    if (document.documentElement.matches(':is(:active-view-transition)')) return true;

    // An empty outlet has no area, so it is given an alert's for as long as the test takes.
    const { style } = box;
    const { minHeight, pointerEvents } = style;
    Object.assign(style, { minHeight: `${LINE}px`, pointerEvents: 'auto' });
    const { left, right, top } = box.getBoundingClientRect();
    const start = box.matches(':dir(rtl)') ? right - LINE : left + LINE;
    const isHit =
      isOnTop(box, start, top + LINE / 4) && isOnTop(box, (left + right) / 2, top + (LINE * 3) / 4);
    Object.assign(style, { minHeight, pointerEvents });
    return isHit;
  };
}

/** A hit test answers for scrolling, clipping, covering and `inert` at once. */
function isOnTop(box: Element, x: number, y: number): boolean {
  const hits = (box.getRootNode() as Document | ShadowRoot).elementsFromPoint(x, y);
  // Toasts make room once the banner is drawn.
  return box.contains(hits.find((hit) => !hit.closest('app-alerts-layer')) ?? null);
}
