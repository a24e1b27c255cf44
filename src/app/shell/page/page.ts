// Angular 19 exports the token only from here.
import { DOCUMENT } from '@angular/common';
import { DestroyRef, inject, Injectable, NgZone, PLATFORM_ID, signal } from '@angular/core';

/** The browser's page, reached in ways that start no change detection and delay no `whenStable`. */
@Injectable({ providedIn: 'root' })
export class Page {
  readonly document = inject(DOCUMENT);
  readonly isBrowser = inject(PLATFORM_ID) === 'browser';
  /** Whether elements have boxes, animations and a top layer. A DOM that draws nothing has none. */
  readonly hasLayout =
    this.isBrowser &&
    ['checkVisibility', 'showPopover'].every((name) => name in this.document.documentElement);
  /** Whether countdowns and motion run. They do not in an app's tests. */
  readonly moves: boolean = this.isBrowser;
  readonly visible = signal(this.document.visibilityState !== 'hidden');

  readonly #zone = inject(NgZone);

  constructor() {
    this.listen(this.document, 'visibilitychange', () => {
      this.visible.set(this.document.visibilityState !== 'hidden');
    });
  }

  outsideZone<T>(work: () => T): T {
    return this.#zone.runOutsideAngular(work);
  }

  /** Runs `work` after `delay` ms, and gives the function that cancels it. */
  after(delay: number, work: () => void): () => void {
    const timer = this.outsideZone(() => setTimeout(work, delay));
    return () => clearTimeout(timer);
  }

  /** Change detection is synchronous, so from inside it a microtask sees the finished DOM. */
  afterRender(work: () => void): void {
    if (this.isBrowser) this.outsideZone(() => queueMicrotask(work));
  }

  /** Listens until the caller is destroyed. It needs an injection context. */
  listen<Type extends keyof DocumentEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: DocumentEventMap[Type]) => void,
    capture = false,
  ): void {
    if (!this.isBrowser) return;
    this.outsideZone(() => target.addEventListener(type, listener as EventListener, capture));
    inject(DestroyRef).onDestroy(() => {
      target.removeEventListener(type, listener as EventListener, capture);
    });
  }
}
