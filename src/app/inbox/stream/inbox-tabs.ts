import { DestroyRef, inject, Injectable } from '@angular/core';
import { ɵPage } from 'ngrx-alerts';
import { BehaviorSubject, distinctUntilChanged, Subject } from 'rxjs';

/** HTTP/1.1 allows six connections to an origin, and the app's own requests need some. */
const MAX_STREAMS = 3;

/** All that tabs tell each other. It names no user, and holds no notification. */
type Message = 'saved' | 'arrived' | { tab: number; usedAt: number };

/**
 * Gives the streams to the visible tabs that were used last. A tab asks nobody before it takes one,
 * so a frozen tab cannot keep it waiting.
 */
@Injectable({ providedIn: 'root' })
export class InboxTabs {
  readonly #page = inject(ɵPage);
  readonly #id = Math.random();
  /** When each visible tab was last used. */
  readonly #usedAt = new Map<number, number>();
  readonly #hasTurn$ = new BehaviorSubject(false);
  #channel?: BroadcastChannel;

  /** Whether this tab may hold a stream, now and at each change. */
  readonly hasTurn$ = this.#hasTurn$.pipe(distinctUntilChanged());
  /** Emits when the server's list may have changed in a way that no stream tells this tab. */
  readonly stale$ = new Subject<void>();

  constructor() {
    const page = this.#page;
    // An app's specs in a DOM that draws nothing should open no connection.
    if (!page.hasLayout) return;
    const channel = page.outsideZone(() => new BroadcastChannel('ngrx-alerts/inbox'));
    this.#channel = channel;
    const use = (): void => {
      this.#announce(page.visible());
      if (page.visible()) this.stale$.next();
    };
    page.listen(channel, 'message' as 'change', (event) =>
      this.#hear((event as MessageEvent<Message>).data),
    );
    page.listen(page.document, 'visibilitychange', use);
    // A frozen tab gets no messages.
    page.listen(page.document, 'resume' as 'change', use);
    page.listen(window, 'focus', use);
    page.listen(page.document, 'pointerdown', () => this.#hasTurn$.value || use(), true);
    inject(DestroyRef).onDestroy(() => {
      this.#announce(false);
      channel.close();
      this.#channel = undefined;
    });
    this.#announce(page.visible());
  }

  tell(message: Message): void {
    this.#channel?.postMessage(message);
  }

  #announce(isVisible: boolean): void {
    const message = { tab: this.#id, usedAt: isVisible ? Date.now() + this.#id : 0 };
    this.tell(message);
    this.#hear(message);
  }

  #hear(message: Message): void {
    if (typeof message === 'string') {
      // A hidden tab catches up when it is back.
      const isNews = message === 'saved' || !this.#hasTurn$.value;
      if (isNews && this.#page.visible()) this.stale$.next();
      return;
    }
    if (message.usedAt) this.#usedAt.set(message.tab, message.usedAt);
    else this.#usedAt.delete(message.tab);
    const own = this.#usedAt.get(this.#id);
    const later = [...this.#usedAt.values()].filter((usedAt) => usedAt > own!);
    this.#hasTurn$.next(!!own && later.length < MAX_STREAMS);
  }
}
