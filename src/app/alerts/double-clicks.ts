/** `Page`, which `ngrx-alerts/dialog` must not bundle with this file. */
interface Listener {
  document: Document;
  listen(
    target: Document,
    type: 'click',
    listener: (event: MouseEvent) => void,
    capture: true,
  ): void;
}

/** Buttons that act once for a double click. */
const ACTION = 'button.alerts-button,app-alert-item [data-action]';
/** What may leave, or appear, under the pointer between two clicks. */
const PART = `${ACTION},app-alert.alerts-theme,.alerts-dialog`;

/**
 * Keeps the rest of a double click from what the first click did not hit: the next toast, the page
 * behind a dialog, or a dialog that has just opened. It needs the root's injection context.
 */
export function guardDoubleClicks(page: Listener): void {
  /** What the first click hit. `undefined` is the app's own page. */
  let first: Element | undefined;

  const guard = (event: MouseEvent): void => {
    const path = event.composedPath() as Element[];
    const find = (selector: string): Element | undefined =>
      path.find((each) => each.matches?.(selector));
    const part = find(PART);
    if (event.detail === 1 && event.type === 'mousedown') first = part;
    // A run of more than two clicks on Close is the user clearing a stack.
    if (event.detail < 2 || (event.detail > 2 && find('.alerts-close'))) return;
    if (part !== first || part?.matches(ACTION)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  };
  for (const type of ['mousedown', 'mouseup', 'click', 'dblclick'])
    page.listen(page.document, type as 'click', guard, true);
}
