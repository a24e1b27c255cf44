import { effect, inject, Injectable, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { type Outlet, OutletRegistry } from '../../alerts/outlet-registry';
import { GLOBAL, TOAST } from '../../state/alert.model';
import { SentRequests } from '../requests/sent-requests';

type OutletsByKey = ReadonlyMap<string, readonly Outlet[]>;

/** Tells whether the outlet that a request was sent for is still on the page. */
@Injectable({ providedIn: 'root' })
export class FailureOutlets {
  private readonly registry = inject(OutletRegistry);
  private readonly outletsAtSending = new WeakMap<object, OutletsByKey>();

  /** Emits each key that has lost an outlet. */
  readonly left = new Subject<string>();

  constructor() {
    inject(SentRequests).tickets.subscribe((each) => this.outletsAtSending.set(each, this.now()));
    let before = this.now();
    effect(() => {
      const after = this.registry.outletsByKey();
      untracked(() => keysThatLeft(before, after).forEach((key) => this.left.next(key)));
      before = after;
    });
  }

  /** The request's own key, unless that outlet is missing or is not the one that sent it. */
  keyFor(ticket: object, alertKey = GLOBAL): string {
    const isDrawn = alertKey === TOAST || this.now().has(alertKey);
    return isDrawn && !this.hasLeft(ticket, alertKey) ? alertKey : GLOBAL;
  }

  hasLeft(ticket: object, alertKey: string): boolean {
    const before = this.outletsAtSending.get(ticket);
    return !!before && keysThatLeft(before, this.now()).includes(alertKey);
  }

  private now(): OutletsByKey {
    return untracked(this.registry.outletsByKey);
  }
}

/** The keys that have lost an outlet, even if another has come. `GLOBAL` and `TOAST` need none. */
function keysThatLeft(before: OutletsByKey, after: OutletsByKey): string[] {
  return [...before]
    .filter(([key, outlets]) => outlets.some((outlet) => !after.get(key)?.includes(outlet)))
    .map(([key]) => key)
    .filter((key) => key !== GLOBAL && key !== TOAST);
}
