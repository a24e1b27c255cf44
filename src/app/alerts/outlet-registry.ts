import { computed, inject, Injectable, signal } from '@angular/core';
import { Subject } from 'rxjs';
import { GLOBAL, type StoredAlert, TOAST } from '../state/alert.model';
import { AlertStore } from '../store/alert-store';

/** A place in the page that draws the alerts of a key. */
export interface Outlet {
  readonly key: string;
  /** Whether it leaves this alert to the floating layer. It may read signals. */
  declines?(alert: StoredAlert): boolean;
}

/** Knows which keys have an outlet on the page, and so where each alert is drawn. */
@Injectable({ providedIn: 'root' })
export class OutletRegistry {
  private readonly store = inject(AlertStore);
  private readonly outlets = signal<readonly Outlet[]>([]);
  readonly outletsByKey = computed(() => groupBy(this.outlets(), ({ key }) => key));

  /** One pass over the slice serves all outlets. */
  readonly alertsByKey = computed(() => groupBy(this.store.alerts(), ({ alertKey }) => alertKey));

  /** Emits the key of an outlet that is destroyed, just before it clears its alerts. */
  readonly clearing = new Subject<string>();

  /** Gives the function that unregisters the outlet. */
  register(outlet: Outlet): () => void {
    this.outlets.update((all) => [...all, outlet]);
    return () => this.outlets.update((all) => all.filter((each) => each !== outlet));
  }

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
    return outlets?.every((outlet) => outlet.declines?.(alert)) ?? this.floats(alert.alertKey);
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
