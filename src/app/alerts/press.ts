/** `Page`, which `ngrx-alerts/forms` must not bundle with this file. */
interface Listener {
  document: Document;
  after(delay: number, work: () => void): () => void;
  listen(target: Document, type: 'click', listener: (event: Event) => void, capture: true): void;
}

/** A press that lasts longer than this many ms is a drag, and ends in no click. */
const LONGEST_PRESS = 2000;

/**
 * Tells `follow` when a press begins and ends. In between nothing of ours may move the page, or its
 * click would be lost. It gives the function that asks for the same for so many ms, and needs an
 * injection context.
 */
export function followPresses(
  page: Listener,
  follow: (isHeld: boolean) => void,
): (duration: number) => void {
  let cancel: (() => void) | undefined;
  const hold = (duration: number): void => {
    cancel?.();
    cancel = duration ? page.after(duration, () => hold(0)) : undefined;
    follow(!!duration);
  };
  // A tap moves focus in its mouse events, which come after the finger is up.
  for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'mousedown', 'mouseup']) {
    const duration = type.endsWith('down') ? LONGEST_PRESS : 0;
    page.listen(
      page.document,
      type as 'click',
      ({ isTrusted }) => isTrusted && hold(duration),
      true,
    );
  }
  return hold;
}
