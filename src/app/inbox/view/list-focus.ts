import { afterRenderEffect, ElementRef, inject } from '@angular/core';
import { ɵPage } from 'ngrx-alerts';

/**
 * Gives focus somewhere to go when the list changes under it: from a row that left to the same
 * button of its neighbour, and from "Load more" or "Retry" to the first row that they brought.
 * `isLoading` also reads the signals that change the list.
 */
export function keepListFocus(isLoading: () => boolean): void {
  const inbox = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const page = inject(ɵPage);
  const rows = (): HTMLElement[] => [...inbox.querySelectorAll('li')];
  let pressed: { button: HTMLElement; row: number; column: number } | undefined;

  const notePress = ({ target }: Event): void => {
    const button = (target as Element).closest<HTMLElement>('li button, .alerts-inbox-more');
    const row = button?.closest('li');
    if (!button) pressed = undefined;
    else if (!row) pressed = { button, row: rows().length, column: -1 };
    else {
      const column = [...row.querySelectorAll<HTMLElement>('button')].indexOf(button);
      pressed = { button, row: rows().indexOf(row), column };
    }
  };
  page.listen(inbox, 'click', notePress, true);

  afterRenderEffect(() => {
    const loading = isLoading();
    if (!pressed || (loading && pressed.column < 0)) return;
    const { button, row, column } = pressed;
    const { activeElement, body } = page.document;
    const all = rows();
    pressed = undefined;
    const isLost = !button.isConnected && activeElement === body;
    const broughtRows = column < 0 && activeElement === button && row < all.length;
    if (!isLost && !broughtRows) return;
    const neighbour = all[row] ?? all.at(-1);
    const target = neighbour?.querySelectorAll('button')[column] ?? neighbour;
    (target ?? inbox.querySelector('button'))?.focus();
  });
}
