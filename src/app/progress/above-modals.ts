import { afterNextRender, DestroyRef, Directive, ElementRef, inject } from '@angular/core';
import { ɵPage } from 'ngrx-alerts';
import { raisePopover } from '../alerts/layer/raise-popover';

/** Draws its element in the top layer, over every dialog and overlay that opens later too. */
@Directive({ selector: '[appAboveModals]', host: { popover: 'manual' } })
export class AboveModals {
  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const page = inject(ɵPage);
    if (!page.hasLayout) return;

    const raise = (): void => raisePopover(element);
    afterNextRender(raise);

    // Not every browser fires `toggle` for a dialog.
    const dialogs = page.outsideZone(() => new MutationObserver(raise));
    dialogs.observe(page.document, { subtree: true, attributeFilter: ['open'] });
    inject(DestroyRef).onDestroy(() => dialogs.disconnect());
    page.listen(page.document, 'fullscreenchange', raise);
    page.listen(
      page.document,
      'toggle',
      (event) => {
        // The toasts raise themselves too, from open to open. Answering that would never end.
        if ((event as ToggleEvent).oldState === 'closed' && event.target !== element) raise();
      },
      true,
    );
  }
}
