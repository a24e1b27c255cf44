import { effect, inject, Injectable, untracked } from '@angular/core';
import type { Ticket } from '../shell/http/request.model';
import { type Outlet, Outlets } from '../shell/outlet/outlets';
import { GLOBAL, TOAST } from '../state/alert.model';

/** Tells whether the outlet that a request was sent for is still on the page. */
@Injectable({ providedIn: 'root' })
export class FailureOutlets {
  readonly #outlets = inject(Outlets);

  /** The failures that a form has asked to keep for the next time that it opens. */
  readonly kept = new WeakSet<object>();

  constructor() {
    let before = this.#now();
    effect(() => {
      const after = this.#outlets.all();
      untracked(() =>
        keysThatLeft(before, after).forEach((alertKey) => this.#outlets.leaving.next({ alertKey })),
      );
      before = after;
    });
  }

  /** The request's own key, unless that outlet is missing or is not the one that sent it. */
  keyFor(ticket: Ticket, alertKey = GLOBAL): string {
    const isDrawn = alertKey === TOAST || this.#now().some(({ key }) => key === alertKey);
    return isDrawn && !this.hasLeft(ticket, alertKey) ? alertKey : GLOBAL;
  }

  hasLeft(ticket: Ticket, alertKey: string): boolean {
    return keysThatLeft(ticket.outlets, this.#now()).includes(alertKey);
  }

  #now(): readonly Outlet[] {
    return untracked(this.#outlets.all);
  }
}

/** The keys that have lost an outlet, even if another has come. `GLOBAL` and `TOAST` need none. */
function keysThatLeft(before: readonly Outlet[], after: readonly Outlet[]): string[] {
  const present = new Set(after);
  const keys = new Set(before.filter((outlet) => !present.has(outlet)).map(({ key }) => key));
  return [...keys].filter((key) => key !== GLOBAL && key !== TOAST);
}
