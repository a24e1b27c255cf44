import { inject } from '@angular/core';
import { Page } from '../../shell/page/page';

/**
 * Keeps a press on the layer from bubbling: dialogs and menus take one outside their own box for a
 * request to close. It needs an injection context.
 */
export function keepPresses(layer: HTMLElement): void {
  const page = inject(Page);
  let beganInside = false;

  page.listen(
    page.document,
    'pointerdown',
    (event) => (beganInside = event.composedPath().includes(layer)),
    true,
  );
  for (const type of ['pointerdown', 'mousedown', 'touchstart', 'touchend'] as const) {
    page.listen(layer, type, (event) => event.stopPropagation());
  }
  // An app may open all its links in its own way, as Electron and Capacitor apps do.
  page.listen(layer, 'click', (event) => {
    const isLink = (event.target as Element).closest('a[href]');
    if (!isLink || layer.parentNode !== page.document.body) event.stopPropagation();
  });
  // A drag of the page's own may end over a toast, and the page must hear of that.
  for (const type of ['pointerup', 'mouseup'] as const) {
    page.listen(layer, type, (event) => beganInside && event.stopPropagation());
  }
}
