import { tabbable } from 'tabbable';

const GUARD = 'alerts-focus-guard';

function controlsIn(scope: Element | null): HTMLElement[] {
  const controls = scope ? tabbable(scope, { displayCheck: 'none', getShadowRoot: true }) : [];
  return controls.filter((control) => control.className !== GUARD) as HTMLElement[];
}

/** Only the browser knows what is hidden, disabled or inert, so each is tried in turn. */
export function focusFirst(candidates: Iterable<Element | null>, preventScroll = false): boolean {
  for (const candidate of candidates) {
    (candidate as HTMLElement | null)?.focus?.({ preventScroll });
    if (candidate && (candidate.getRootNode() as Document).activeElement === candidate) return true;
  }
  return false;
}

/** Focuses what asks for it, else the content's first control if it is in view, else Close. */
export function focusInside(dialog: HTMLElement): void {
  const { bottom } = dialog.getBoundingClientRect();
  const inView = controlsIn(dialog.querySelector('.alerts-dialog-body')).filter(
    (control) => control.getBoundingClientRect().bottom <= bottom,
  );
  focusFirst([...dialog.querySelectorAll('[autofocus]'), ...inView, ...controlsIn(dialog)]);
}

/** A modal dialog lets Tab leave for the browser's toolbar. A guard at each end turns it round. */
export function keepFocusIn(dialog: HTMLElement): void {
  let tabbed = false;
  const createGuard = (order: (controls: HTMLElement[]) => HTMLElement[]): HTMLElement => {
    const guard = dialog.ownerDocument.createElement('span');
    guard.className = GUARD;
    guard.tabIndex = 0;
    guard.addEventListener('focus', ({ relatedTarget }) => {
      // A screen reader's caret lands here too. Turning that round would focus the last button,
      // which may be the one that deletes.
      const previous = tabbed ? null : (relatedTarget as Element | null);
      focusFirst([previous, ...order(controlsIn(dialog))]);
    });
    return guard;
  };
  const end = createGuard((controls) => controls);
  dialog.prepend(createGuard((controls) => controls.reverse()));
  dialog.append(end);
  const noteKey = ({ type, key }: KeyboardEvent): void => {
    tabbed = type === 'keydown' && key === 'Tab';
    // The toasts move in after the guard, and belong inside the round.
    if (end.nextSibling) dialog.append(end);
  };
  dialog.addEventListener('keydown', noteKey, true);
  dialog.addEventListener('keyup', noteKey, true);
}

/**
 * Gives the function that returns focus to the first of `openers` that can take it. When they are
 * all gone, it goes to the nearest control to where the first one was.
 */
export function rememberFocus(openers: (Element | null)[]): (document: Document) => void {
  const ancestors: Element[] = [];
  for (let at = openers[0]?.parentElement; at; at = at.parentElement) ancestors.push(at);

  return ({ activeElement, body }) => {
    const isLost = !activeElement || activeElement === body;
    if (!isLost || openers[0] === body || focusFirst(openers, true)) return;
    ancestors.some((ancestor) => ancestor.isConnected && focusFirst(controlsIn(ancestor), true));
  };
}
