/**
 * Reports a click that both starts and ends on the backdrop. The dialog's children cover its box,
 * so an event that has the dialog itself as its target is on the backdrop.
 */
export function watchBackdrop(dialog: HTMLElement, clicked: () => void): void {
  let onBackdrop = false;
  let sawFirstPress = false;
  // The second half of a double click on the opener lands on whatever has opened under it.
  const isStray = ({ detail }: MouseEvent): boolean => detail > 1 && !sawFirstPress;
  const listen = (type: 'mousedown' | 'mouseup' | 'click', on: (event: MouseEvent) => void): void =>
    dialog.addEventListener(type, on, true);

  listen('mousedown', (event) => {
    sawFirstPress ||= event.detail <= 1;
    onBackdrop = event.target === dialog;
    // Focus stays where it is.
    if (onBackdrop || isStray(event)) event.preventDefault();
  });
  listen('mouseup', ({ target }) => (onBackdrop &&= target === dialog));
  listen('click', (event) => {
    if (isStray(event)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (onBackdrop && event.target === dialog) clicked();
  });
}
