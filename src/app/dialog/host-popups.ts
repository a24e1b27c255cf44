import { raisePopover } from '../alerts/layer/raise-popover';
import { focusFirst } from './dialog-focus';

const CDK_CONTAINER = '.cdk-overlay-container';
/** What ng-bootstrap appends to the body, and later removes from wherever it is. */
const NGB_POPUP = /^NGB-(MODAL|OFFCANVAS|DATEPICKER|TYPEAHEAD|POPOVER|TOOLTIP)/;

/** The element in a dialog that holds other libraries' popups, over the whole viewport. */
export const POPUPS = 'alerts-dialog-popups';

/**
 * Moves the popups that Material and ng-bootstrap open into a modal dialog, outside which they get
 * no click or focus. It gives the function that hands them back.
 */
export function hostPopups(dialog: HTMLElement, isTop: () => boolean): () => void {
  const document = dialog.ownerDocument;
  const { body } = document;
  const host = Object.assign(document.createElement('div'), { className: POPUPS });
  host.popover = 'manual';
  const observer = new MutationObserver((changes) => {
    for (const { addedNodes } of isTop() ? changes : []) {
      for (const node of addedNodes) if (node instanceof HTMLElement) consider(node);
    }
  });
  const handBacks: (() => void)[] = [];

  const adopt = (popup: Element): void => {
    if (!host.isConnected) dialog.append(host);
    // A library's modal hides all else in the body from screen readers.
    dialog.removeAttribute('aria-hidden');
    raisePopover(host);
    move(popup, () => host.append(popup));
    // A menu may have tried to take focus already.
    if (!host.matches(':focus-within')) focusFirst(popup.querySelectorAll('[role=menuitem]'));
  };

  const consider = (node: HTMLElement): void => {
    const container = node.closest<HTMLElement>(CDK_CONTAINER);
    if (!node.isConnected || dialog.contains(node) || node.hasAttribute('data-stand-in')) return;
    if (container) adoptContainer(container);
    else if (NGB_POPUP.test(node.tagName)) adopt(node);
    else if (node.firstElementChild?.matches('.dropdown-menu')) mirrorDropdown(node);
  };

  /** The overlays that were open before the dialog stay below it, in a copy of their container. */
  const adoptContainer = (container: HTMLElement): void => {
    const standIn = container.cloneNode() as HTMLElement;
    standIn.toggleAttribute('data-stand-in');
    container.before(standIn);
    for (const overlay of older.filter(({ parentNode }) => parentNode === container))
      move(overlay, () => standIn.append(overlay), standIn);
    adopt(container);
    handBacks.push(() => {
      move(container, () => standIn.before(container));
      for (const overlay of [...standIn.children].reverse())
        move(overlay, () => container.prepend(overlay), container);
      standIn.remove();
    });
  };

  /** ng-bootstrap throws if a dropdown's frame has left the body, so only the menu moves. */
  const mirrorDropdown = (frame: HTMLElement): void => {
    const menu = frame.firstElementChild as HTMLElement;
    const holder = document.createElement('div');
    holder.append(menu);
    adopt(holder);
    const follow = (): void => {
      const { left, top } = frame.getBoundingClientRect();
      Object.assign(holder.style, { position: 'absolute', left: `${left}px`, top: `${top}px` });
    };
    follow();
    // Popper places the frame by its size, and the menu may not be shown yet.
    const { display } = menu.style;
    menu.style.display = 'block';
    Object.assign(frame.style, {
      width: `${menu.offsetWidth}px`,
      height: `${menu.offsetHeight}px`,
    });
    menu.style.display = display;
    new MutationObserver(follow).observe(frame, { attributes: true });
    new MutationObserver(() => holder.remove()).observe(holder, { childList: true });
  };

  const containers = [...document.querySelectorAll(CDK_CONTAINER)];
  const older = containers.flatMap(({ children }) => [...children]);
  for (const parent of [body, ...containers]) observer.observe(parent, { childList: true });

  return () => {
    observer.disconnect();
    for (const handBack of handBacks) handBack();
    for (const popup of [...host.children]) if (NGB_POPUP.test(popup.tagName)) body.append(popup);
  };
}

/** Whether the CDK has overlays open, such as a `MatDialog`, and all of them are below this dialog. */
export function coversOverlays(dialog: HTMLElement): boolean {
  const panes = [...dialog.ownerDocument.querySelectorAll('.cdk-overlay-pane:not(:empty)')];
  return panes.length > 0 && !panes.some((pane) => dialog.contains(pane));
}

type Movable = Element & { moveBefore?(node: Node, before: Node | null): void };

/** A popover closes when it is moved, except by `moveBefore`, which also keeps its place on top. */
function move(element: Element, insert: () => void, keepBelowIn?: Movable): void {
  if (keepBelowIn?.moveBefore) return keepBelowIn.moveBefore(element, null);
  const popovers = [element, ...element.querySelectorAll('[popover]')].filter((each) =>
    each.matches(':popover-open'),
  );
  const focused = element.querySelector<HTMLElement>(':focus');
  insert();
  for (const popover of popovers) raisePopover(popover as HTMLElement);
  focused?.focus({ preventScroll: true });
}
