/**
 * Reports a click that both starts and ends on the backdrop. The dialog's children cover its box,
 * so an event that has the dialog itself as its target is on the backdrop.
 */
export function watchBackdrop(dialog: HTMLElement, clicked: () => void): void {
  let onBackdrop = false;
  const listen = (type: 'mousedown' | 'mouseup' | 'click', on: (event: MouseEvent) => void): void =>
    dialog.addEventListener(type, on, true);

  listen('mousedown', (event) => {
    onBackdrop = event.target === dialog;
    // Focus stays where it is.
    if (onBackdrop) event.preventDefault();
  });
  listen('mouseup', ({ target }) => (onBackdrop &&= target === dialog));
  listen('click', ({ target }) => {
    if (onBackdrop && target === dialog) clicked();
  });
}
