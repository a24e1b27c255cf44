import { DestroyRef, effect, inject, type Signal } from '@angular/core';
import { Page } from '../../shell/page/page';
import { Foreground, isReachable, pathOf } from '../foreground';
import { keepClear } from './keep-clear';
import { moverOf } from './move-layer';
import { raisePopover } from './raise-popover';

/** All apps' layers rise together, since their order decides where each one's toasts lie. */
const ANY_LAYER = 'app-alerts-layer';
/** How modal libraries shut out the rest of the page. */
const HIDING = ['inert', 'aria-hidden'];

/**
 * Keeps a popover above every dialog and overlay, and inside the one that has the user. What is
 * outside a modal gets no click, no focus or no screen reader, even when it is drawn on top.
 * Call it outside Angular's zone. `news` changes with each new alert, and `moved` hears that
 * the layer has another parent.
 */
export function stayOnTop(layer: HTMLElement, news: Signal<unknown>, moved: () => void): void {
  const page = inject(Page);
  const foreground = inject(Foreground);
  const { document } = page;
  if (!page.hasLayout) return;
  const moveTo = moverOf(layer);
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let modal: Element | undefined;
  /** A dialog or a focus trap that does not say that it is modal. */
  let holder: Element | undefined;
  const makeRoom = keepClear(layer, page);

  const place = (): void => {
    if (listening.signal.aborted) return;
    const focusPath = foreground.focusPath();
    const before = modal;
    const found = foreground.findModal();
    // A toast's view has opened a modal of its own.
    if (pathOf(found).includes(layer)) return;
    modal = found;
    const focusIsElsewhere = !focusPath.includes(holder!) && focusPath[0] !== document.body;
    if (holder && (modal !== before || focusIsElsewhere || !isReachable(holder))) {
      holder = undefined;
    }

    // A popover closes, with no event, when its host is moved in the document.
    const hasMoved = moveTo(holder ?? modal);
    if (hasMoved) moved();
    if (hasMoved || modal !== before || !layer.matches(':popover-open')) raisePopover(layer);
    makeRoom(modal);
    for (const name of HIDING) layer.removeAttribute(name);
    for (const { shadowRoot } of focusPath) if (shadowRoot) watch(shadowRoot);
  };
  // Focus also moves in the middle of change detection, and of the browser's own steps.
  const placeSoon = (): void => page.afterRender(place);

  const followAttributes = (changes: MutationRecord[]): void => {
    const path: Node[] = pathOf(layer);
    const relevant = changes.filter(
      ({ attributeName, target }) => !HIDING.includes(attributeName!) || path.includes(target),
    );
    for (const { attributeName, target } of relevant) {
      if (attributeName !== 'open') continue;
      foreground.forget(target);
      // One that closed and opened again is now above the layer.
      if (target === modal) modal = undefined;
    }
    if (relevant.length) place();
  };

  // CDK overlays are popovers. One that opens while the user is in a toast is a view's own menu or
  // tooltip, and stays above it, unless it is a dialog.
  const followPopover = (event: Event): void => {
    const { target, oldState, newState } = event as ToggleEvent & { target: Element };
    // A popover that only rises may be answering this layer, and that would never end.
    if (oldState === 'open' || newState !== 'open' || target.closest(ANY_LAYER)) return;
    const isInUse = document.querySelector(`${ANY_LAYER}:is(:hover,:focus-within)`);
    if (!isInUse || target.querySelector('[role$=dialog]')) {
      raisePopover(layer);
    }
  };

  /** The user is about to enter the toasts. The window hears of it before any trap does. */
  const approach = (): void => {
    const focusPath = foreground.focusPath();
    if (focusPath.includes(layer)) return;
    holder = findFocusHolder(focusPath, modal);
    place();
  };

  // Not every browser fires `toggle` for a dialog.
  const attributes = new MutationObserver(followAttributes);
  // It tells when the layer's host is removed or no longer displayed.
  const presence = new IntersectionObserver(place);

  /** Neither mutations nor these events leave a shadow root. Twice is harmless. */
  const watch = (root: Document | ShadowRoot): void =>
    page.outsideZone(() => {
      attributes.observe(root, {
        subtree: true,
        attributeFilter: ['open', 'aria-modal', ...HIDING],
      });
      root.addEventListener('focusin', placeSoon, options);
      root.addEventListener('fullscreenchange', placeSoon, options);
      root.addEventListener('toggle', followPopover, options);
    });

  // At `pointerdown` it would be too late: a move then costs the click.
  page.listen(
    window,
    'pointerover',
    ({ target }) => (target as Element).closest?.(ANY_LAYER) && approach(),
    true,
  );
  page.listen(window, 'keydown', ({ key }) => key === 'F6' && approach(), true);
  keepPresses(layer);
  effect(() => {
    // A modal that is inserted ready-made, and takes no focus, gives no sign of itself.
    if (news()) placeSoon();
  });
  inject(DestroyRef).onDestroy(() => {
    listening.abort();
    attributes.disconnect();
    presence.disconnect();
    moveTo(undefined);
  });

  watch(document);
  presence.observe(layer);
  raisePopover(layer);
  place();
}

/**
 * The dialog or the focus trap that has focus, if there is one inside `modal` or, with none, in the
 * page. `focusPath` is the focused element and its ancestors.
 */
function findFocusHolder(focusPath: Element[], modal?: Element): Element | undefined {
  const inside = focusPath.slice(0, modal ? Math.max(0, focusPath.indexOf(modal)) : -2);
  const outer = focusPath[inside.length];
  const trap =
    inside.length && isGuarded(outer) && [...inside].reverse().find((each) => !isGuarded(each));
  return trap || inside.find((each) => each.matches('dialog,[role$=dialog]'));
}

/** A trap need have no role. It shows itself by swallowing the `focusin` events from outside it. */
function isGuarded(element: Element): boolean {
  let arrived = false;
  const note = (): boolean => (arrived = true);
  element.addEventListener('focusin', note);
  element.dispatchEvent(new FocusEvent('focusin', { composed: true }));
  element.removeEventListener('focusin', note);
  return !arrived;
}

/**
 * Keeps a press on the layer from bubbling: dialogs and menus take one outside their own box for a
 * request to close. It needs an injection context.
 */
function keepPresses(layer: HTMLElement): void {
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
