import { computed, DestroyRef, effect, inject, Injectable } from '@angular/core';
import { Outlets } from '../shell/outlet/outlets';
import { Page } from '../shell/page/page';
import { GLOBAL, type StoredAlert, TOAST } from '../state/alert.model';
import { warn } from '../state/warnings';
import { RedrawThrottle } from './redraw-throttle';

/** Knows which keys have an outlet on the page, and so where each alert is drawn. */
@Injectable({ providedIn: 'root' })
export class OutletRegistry {
  readonly #drawn = inject(RedrawThrottle);
  readonly #outlets = inject(Outlets).all;
  readonly outletsByKey = computed(() => groupBy(this.#outlets(), ({ key }) => key));

  /** One pass over the slice serves all outlets. */
  readonly alertsByKey = computed(() => groupBy(this.#drawn.alerts(), ({ alertKey }) => alertKey));

  has(key: string): boolean {
    return this.outletsByKey().has(key);
  }

  /** Whether the floating layer stands in for this key's outlet. */
  floats(key: string): boolean {
    return (key === TOAST || key === GLOBAL) && !this.has(key);
  }

  /** Whether the floating layer draws this alert, which it may do beside the key's outlets. */
  isFloating(alert: StoredAlert): boolean {
    const outlets = this.outletsByKey().get(alert.alertKey);
    return outlets?.every((outlet) => outlet.declines(alert)) ?? this.floats(alert.alertKey);
  }
}

export function groupBy<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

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
