import { openItems } from '../stack/item-elements';

/**
 * Notes where a stack's toasts are painted. Call the result after the layout has changed, and each
 * glides from there to its new place and size, by the animations that it gives. Nothing is measured at any other time.
 */
export function glideFromHere(stack: HTMLElement): () => Animation[] {
  const starts = boxesOf(stack).map((box) => [box, box.getBoundingClientRect()] as const);

  return () => {
    const boxes = boxesOf(stack);
    const moves = starts.flatMap(([box, start]) => {
      const frames = boxes.includes(box) && keyframes(box, start);
      return frames ? [[box, frames] as const] : [];
    });
    if (!moves.length) return [];

    // The style sheet alone says how long it takes, also under reduced motion.
    const { transitionDuration, transitionTimingFunction: easing } = getComputedStyle(moves[0][0]);
    const duration = parseFloat(transitionDuration) * 1000;
    // A closed pile is too small to hold the toasts on their way in.
    if (stack.dataset['pile'] === 'closed')
      moves.push([stack, [{ overflow: 'visible' }, { overflow: 'visible' }]]);
    return duration ? moves.map(([box, frames]) => box.animate(frames, { duration, easing })) : [];
  };
}

function boxesOf(stack: HTMLElement): HTMLElement[] {
  return openItems(stack).map((item) => item.firstElementChild as HTMLElement);
}

/** `undefined` for a box that has not moved. */
function keyframes(box: HTMLElement, start: DOMRect): Keyframe[] | undefined {
  const end = box.getBoundingClientRect();
  const growth = end.height - start.height;
  if (!growth && start.top === end.top && start.width === end.width) return undefined;
  const from = {
    offset: 0,
    translate: `0 ${start.top - end.top}px`,
    scale: `${start.width / box.offsetWidth} 1`,
  };
  if (Math.abs(growth) < 1) return [from];
  // The margin makes up for the height, so that no neighbour is laid out anew.
  const marginBottom = `calc(var(--_gap) + ${growth}px)`;
  return [
    { ...from, height: `${start.height}px`, marginBottom, overflow: 'clip' },
    { height: `${end.height}px`, overflow: 'clip' },
  ];
}
