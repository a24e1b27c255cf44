import { afterNextRender, inject, Injector } from '@angular/core';
import { ɵAlertStore, ɵPage, ɵRuntimeLoader } from 'ngrx-alerts';
import { activeElement, reveal } from '../page/focus';

/** Gives the function that takes focus to an alert in `host`, in place of announcing it. */
export function injectFocusSummary(host: HTMLElement): (alertId: string) => void {
  const injector = inject(Injector);
  const { lives } = inject(ɵAlertStore);
  const { runtime } = inject(ɵRuntimeLoader);
  const page = inject(ɵPage);
  const focusItem = (item: HTMLElement): void => {
    // It may still have focus from the last try, and then nothing would be read.
    item.blur();
    runtime()?.makeFocusable(item);
    reveal(page, item, item);
  };

  return (alertId) => {
    const life = lives.find(alertId);
    if (life) life.hasNews = false;
    const focus = (): void => {
      const item = [...host.querySelectorAll<HTMLElement>('[data-alert-id]:not([inert])')].find(
        ({ dataset }) => dataset['alertId'] === alertId,
      );
      if (item) focusItem(item);
      if (!life) return;
      life.hasNews = activeElement(host.ownerDocument) !== item;
      if (life.hasNews) lives.revision.update((revision) => revision + 1);
    };
    afterNextRender(focus, { injector });
  };
}
