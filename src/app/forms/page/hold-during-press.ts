import { computed, inject, Injectable, type Signal, signal } from '@angular/core';
import { ɵPage } from 'ngrx-alerts';
import { followPresses } from '../../alerts/press';

@Injectable({ providedIn: 'root' })
class Presses {
  readonly releases = signal(0);
  isAwaited = false;
  isDown = false;

  constructor() {
    followPresses(inject(ɵPage), (isDown) => {
      this.isDown = isDown;
      if (isDown || !this.isAwaited) return;
      this.isAwaited = false;
      this.releases.update((count) => count + 1);
    });
  }
}

/**
 * Follows `source`, but keeps its value while the pointer is down. A press on Save takes focus from
 * a corrected field, and a message that left then would move Save from under the pointer.
 */
export function holdDuringPress<T>(source: () => T): Signal<T> {
  const presses = inject(Presses);
  let last: { value: T } | undefined;
  return computed(() => {
    const value = source();
    if (!last || !presses.isDown) return (last = { value }).value;
    presses.isAwaited = true;
    presses.releases();
    return last.value;
  });
}
