import { DestroyRef, effect, inject } from '@angular/core';
import { Page } from '../../shell/page/page';
import { warn } from '../../state/warnings';
import { OutletRegistry } from '../outlet-registry';

/** Long enough for a lazy route or a dialog to bring its outlet, in ms. */
const PATIENCE = 5000;

/** Warns, once for each key, about alerts that nothing draws. Call it under `if (ngDevMode)`. */
export function warnAboutMissingOutlets(): void {
  const page = inject(Page);
  const outlets = inject(OutletRegistry);
  if (!page.moves) return;
  const timers = new Map<string, () => void>();
  const reported = new Set<string>();

  const report = (key: string): void => {
    reported.add(key);
    const keys = [...outlets.outletsByKey().keys()].map((each) => `"${each}"`).join(', ');
    warn(
      `An alert has waited ${PATIENCE / 1000} s for <app-alerts key="${key}">. ` +
        `Keys on the page: ${keys || 'none'}. Add that outlet, or correct the alertKey.`,
    );
  };

  effect(() => {
    const waiting = [...outlets.alertsByKey().keys()].filter(
      (key) => !outlets.has(key) && !outlets.floats(key) && !reported.has(key),
    );
    for (const [key, cancel] of timers) {
      if (waiting.includes(key)) continue;
      cancel();
      timers.delete(key);
    }
    for (const key of waiting) {
      if (timers.has(key)) continue;
      const cancel = page.after(PATIENCE, () => report(key));
      timers.set(key, cancel);
    }
  });
  inject(DestroyRef).onDestroy(() => timers.forEach((cancel) => cancel()));
}
