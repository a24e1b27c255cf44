import { inject, Injectable } from '@angular/core';
import { Page } from './page';

/** Times are ticks of a counter, which only put events in order. */
export interface Timing {
  sentAt: number;
  /** The user's last act before that. */
  actedAt: number;
  /** Whether the request was sent in the very task of that act. */
  isPrompted: boolean;
}

/** Puts requests, failures and the user's acts in order. An act is a click, Enter or a submit. */
@Injectable({ providedIn: 'root' })
export class UserActs {
  readonly #page = inject(Page);
  #ticks = 0;
  #actedAt = 0;

  /** Names the task that is running, if it has been stamped. */
  task?: number;
  /** The user has had a chance to read what failed before this time. */
  seenUntil = 0;

  constructor() {
    const page = this.#page;
    page.listen(page.document, 'click', () => this.#act(), true);
    page.listen(page.document, 'submit', () => this.#act(), true);
    page.listen(page.document, 'keydown', ({ key }) => this.#press(key), true);
  }

  now(): number {
    return ++this.#ticks;
  }

  /** For a request that leaves now. */
  timing(): Timing {
    const actedAt = this.#actedAt;
    return { sentAt: this.now(), actedAt, isPrompted: actedAt === this.task };
  }

  /** Gives the running task a name, which lasts until a timer has fired. */
  stamp(): number {
    if (!this.task) this.#page.after(0, () => (this.task = undefined));
    return (this.task ??= this.now());
  }

  #act(): void {
    this.stamp();
    // A click is a task of its own, even if it comes before the timer that ends the last one.
    this.task = this.#actedAt = this.seenUntil = this.now();
  }

  #press(key: string): void {
    if (key === 'Enter') this.#act();
    // Escape sends nothing, but it closes a dialog as its Cancel button does.
    else if (key === 'Escape') this.seenUntil = this.now();
  }
}
