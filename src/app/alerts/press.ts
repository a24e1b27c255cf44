/** `Page`, which `ngrx-alerts/forms` must not bundle with this file. */
interface Listener {
  document: Document;
  after(delay: number, work: () => void): () => void;
  listen(target: Document, type: 'click', listener: (event: Event) => void, capture: true): void;
}

/** A press that lasts longer than this many ms is a drag, and ends in no click. */
const LONGEST_PRESS = 2000;

/**
 * Gives the test of whether a press is under way, during which nothing of ours may move the page:
 * its click would be lost. It needs an injection context.
 */
export function followPresses(page: Listener, released: () => void): () => boolean {
  let cancel: (() => void) | undefined;
  const release = (): void => {
    cancel?.();
    cancel = undefined;
    released();
  };
  const follow = ({ type, isTrusted }: Event): void => {
    if (isTrusted && type.endsWith('down')) cancel ??= page.after(LONGEST_PRESS, release);
    else if (cancel) release();
  };
  // A tap moves focus in its mouse events, which come after the finger is up.
  for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'mousedown', 'mouseup'])
    page.listen(page.document, type as 'click', follow, true);
  return () => !!cancel;
}
