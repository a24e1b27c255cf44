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
  private readonly page = inject(Page);
  private ticks = 0;
  private actedAt = 0;

  /** The first stamp of this task, if it has had one. */
  taskBeganAt = Infinity;
  /** The user has had a chance to read what failed before this time. */
  seenUntil = 0;

  constructor() {
    const { page } = this;
    page.listen(page.document, 'click', () => this.act(), true);
    page.listen(page.document, 'submit', () => this.act(), true);
    page.listen(page.document, 'keydown', ({ key }) => this.press(key), true);
  }

  now(): number {
    return ++this.ticks;
  }

  /** For a request that leaves now. */
  timing(): Timing {
    const { actedAt } = this;
    return { sentAt: this.now(), actedAt, isPrompted: actedAt >= this.taskBeganAt };
  }

  /** The time, for an event that will be compared with `taskBeganAt`. */
  stamp(): number {
    const now = this.now();
    if (this.taskBeganAt === Infinity) {
      this.taskBeganAt = now;
      this.page.after(0, () => (this.taskBeganAt = Infinity));
    }
    return now;
  }

  private act(): void {
    // A click is a task of its own, even if it comes before the timer that ends the last one.
    this.taskBeganAt = this.actedAt = this.seenUntil = this.stamp();
  }

  private press(key: string): void {
    if (key === 'Enter') this.act();
    // Escape sends nothing, but it closes a dialog as its Cancel button does.
    else if (key === 'Escape') this.seenUntil = this.now();
  }
}
