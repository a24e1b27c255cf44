import { holdsSelection } from './item-elements';

/** After this many px a drag has either selected text or become a swipe. */
const START_DISTANCE = 14;
const DISMISS_DISTANCE = 45;
/** A shorter swipe dismisses if it ends at this many px per ms. */
const FLICK_SPEED = 0.4;
/** The speed is that of the last ms before the release. */
const FLICK_TIME = 100;

interface Drag {
  item: HTMLElement;
  /** The pointer's events, from the press on. */
  trail: PointerEvent[];
  /** The sign of the way to the stack's edge, or 0 where a vertical drag scrolls. */
  edge: number;
  /** Set once the drag is a swipe. */
  axis?: 'clientX' | 'clientY';
}

/** Lets a pointer swipe or flick a toast away, sideways or towards the edge that it came from. */
export function enableSwipe(
  element: HTMLElement,
  swipeableAt: (target: Element) => HTMLElement | undefined,
  dismiss: (item: HTMLElement) => void,
): void {
  let drag: Drag | undefined;

  element.addEventListener('pointerdown', (press) => {
    if (drag?.axis || press.button) return;
    drag = undefined;
    const target = press.target as Element;
    const item = swipeableAt(target);
    const position = element.dataset['position'];
    if (!position || !item) return;
    const edge = scrollsWithin(element, target) ? 0 : position.startsWith('top') ? -1 : 1;
    drag = { item, trail: [press], edge };
  });

  element.addEventListener('pointermove', (event) => {
    if (drag?.trail[0].pointerId !== event.pointerId) return;
    const previous = drag.trail.at(-1)!;
    drag.trail.push(event);
    if (!drag.axis) {
      // A mouse extends a selection after this event, so only the next one can tell.
      const judged = event.pointerType === 'mouse' ? previous : event;
      const across = Math.abs(judged.clientX - drag.trail[0].clientX);
      const down = judged.clientY - drag.trail[0].clientY;
      if (Math.hypot(across, down) < START_DISTANCE) return;
      const sideways = across >= Math.abs(down);
      if (!event.buttons || holdsSelection(drag.item) || !(sideways || down * drag.edge > 0)) {
        drag = undefined;
        return;
      }
      drag.axis = sideways ? 'clientX' : 'clientY';
      drag.item.toggleAttribute('data-swiping', true);
      // The click that ends the drag then goes to the stack, and is no tap on the toast.
      element.setPointerCapture(event.pointerId);
    }
    drag.item.style.translate = along(drag, `${offsetAt(drag, event)}px`);
  });

  // `touch-action` leaves vertical drags to the browser, since CSS cannot tell what will scroll.
  element.addEventListener('touchmove', (event) => {
    if (!drag || event.touches.length > 1 || !event.cancelable) return;
    const down = event.touches[0].clientY - drag.trail[0].clientY;
    if (drag.axis || down * drag.edge > 0) event.preventDefault();
  });

  const release = (event: PointerEvent): void => {
    if (drag?.trail[0].pointerId !== event.pointerId) return;
    const swipe = drag;
    drag = undefined;
    if (!swipe.axis) return;
    const offset = offsetAt(swipe, event);
    const away = event.type === 'pointerup' && dismisses(swipe, event);
    const { item } = swipe;
    item.removeAttribute('data-swiping');
    // The leave animation reads these, so an alert that is raised again is not left aside.
    const end = `calc(${offset}px + ${Math.sign(offset) * 100}%)`;
    item.style.setProperty('--_released', away ? along(swipe, `${offset}px`) : '');
    item.style.setProperty('--_swiped', away ? along(swipe, end) : '');
    item.style.translate = '';
    if (away) dismiss(item);
  };
  element.addEventListener('pointerup', release);
  element.addEventListener('pointercancel', release);
}

/** How far the toast has followed the pointer. It does not move away from its edge. */
function offsetAt({ trail, axis, edge }: Drag, event: PointerEvent): number {
  const offset = event[axis!] - trail[0][axis!];
  return axis === 'clientY' && offset * edge < 0 ? 0 : offset;
}

function dismisses(drag: Drag, release: PointerEvent): boolean {
  const offset = offsetAt(drag, release);
  const from = drag.trail.find(({ timeStamp }) => release.timeStamp - timeStamp < FLICK_TIME);
  const speed = from ? (offset - offsetAt(drag, from)) / (release.timeStamp - from.timeStamp) : 0;
  return Math.abs(offset) >= DISMISS_DISTANCE || speed * Math.sign(offset) >= FLICK_SPEED;
}

/** A value for `translate`. */
function along({ axis }: Drag, length: string): string {
  return axis === 'clientX' ? length : `0 ${length}`;
}

/** Whether `target`, `stack` or anything in between has content to scroll to. */
function scrollsWithin(stack: Element, target: Element): boolean {
  const scrolls =
    target.scrollHeight > target.clientHeight &&
    /auto|scroll/.test(getComputedStyle(target).overflowY);
  return scrolls || (target !== stack && scrollsWithin(stack, target.parentElement!));
}
