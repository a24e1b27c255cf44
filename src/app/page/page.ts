// Angular 19 exports the token only from here.
import { DOCUMENT } from '@angular/common';
import {
  DestroyRef,
  inject,
  Injectable,
  InjectionToken,
  NgZone,
  PLATFORM_ID,
  signal,
} from '@angular/core';
import { warn } from '../state/warn';

/** True in an app's tests, where nothing counts down, moves or waits. */
export const STILL = new InjectionToken<boolean>(ngDevMode ? 'STILL' : '', {
  factory: () => false,
});

/** Stands in for `requestIdleCallback` in browsers that have none, in ms. */
const IDLE_DELAY = 500;

/** The browser's page, reached in ways that start no change detection and delay no `whenStable`. */
@Injectable({ providedIn: 'root' })
export class Page {
  readonly document = inject(DOCUMENT);
  readonly isBrowser = inject(PLATFORM_ID) === 'browser';
  /** Whether countdowns and motion run. */
  readonly moves = this.isBrowser && !inject(STILL);
  readonly visible = signal(this.document.visibilityState !== 'hidden');

  private readonly zone = inject(NgZone);

  constructor() {
    this.listen(this.document, 'visibilitychange', () => {
      this.visible.set(this.document.visibilityState !== 'hidden');
    });
  }

  outsideZone<T>(work: () => T): T {
    return this.zone.runOutsideAngular(work);
  }

  /** Runs `work` after `delay` ms, and gives the function that cancels it. */
  after(delay: number, work: () => void): () => void {
    const timer = this.outsideZone(() => setTimeout(work, delay));
    return () => clearTimeout(timer);
  }

  /**
   * Loads code that the first alert can be drawn without, once the browser is idle, and gives the
   * function that loads it sooner. It needs an injection context.
   */
  loadWhenIdle(load: () => Promise<void> | void): () => void {
    let pending = this.moves;
    const start = (): void => {
      if (!pending) return;
      pending = false;
      this.outsideZone(() =>
        load()?.catch((error: unknown) => {
          if (ngDevMode)
            warn('A part of the library did not load, so alerts work without it:', error);
        }),
      );
    };
    if (!pending) return start;
    if (typeof requestIdleCallback === 'function')
      this.outsideZone(() => requestIdleCallback(start));
    else inject(DestroyRef).onDestroy(this.after(IDLE_DELAY, start));
    return start;
  }

  /** Change detection is synchronous, so from inside it a microtask sees the finished DOM. */
  afterRender(work: () => void): void {
    if (this.isBrowser) this.outsideZone(() => queueMicrotask(work));
  }

  /** Puts a popover above all others: the one that was shown last is on top. */
  raise(popover: HTMLElement): void {
    const show = (): void => {
      if (!popover.isConnected) return;
      if (popover.matches(':popover-open')) popover.hidePopover();
      popover.showPopover();
    };
    try {
      show();
    } catch {
      // The browser refuses while it opens another popover, such as one that takes focus.
      this.after(0, show);
    }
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
