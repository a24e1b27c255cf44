import { computed, inject, Injectable } from '@angular/core';
import { Outlets } from '../shell/outlet/outlets';
import { GLOBAL, type StoredAlert, TOAST } from '../state/alert.model';
import { RedrawThrottle } from './redraw-throttle';

/** Knows which keys have an outlet on the page, and so where each alert is drawn. */
@Injectable({ providedIn: 'root' })
export class OutletRegistry {
  private readonly drawn = inject(RedrawThrottle);
  private readonly outlets = inject(Outlets).all;
  readonly outletsByKey = computed(() => groupBy(this.outlets(), ({ key }) => key));

  /** One pass over the slice serves all outlets. */
  readonly alertsByKey = computed(() => groupBy(this.drawn.alerts(), ({ alertKey }) => alertKey));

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
