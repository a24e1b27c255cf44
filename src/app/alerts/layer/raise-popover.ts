/** Puts a popover above all others: the one that was shown last is on top. */
export function raisePopover(popover: HTMLElement): void {
  const show = (): void => {
    if (!popover.isConnected) return;
    if (popover.matches(':popover-open')) popover.hidePopover();
    popover.showPopover();
  };
  try {
    show();
  } catch {
    // The browser refuses while it opens another popover, such as one that takes focus.
    setTimeout(show);
  }
}
