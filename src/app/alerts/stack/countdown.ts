import { computed, Directive, effect, ElementRef, inject, input } from '@angular/core';
import { AlertActions } from '../../shell/outlet/alert-actions';
import { Page } from '../../shell/page/page';
import type { Clock } from '../../shell/store/alert-lives';
import { AlertStore } from '../../shell/store/alert-store';
import { RedrawThrottle } from '../redraw-throttle';

/**
 * Counts an alert's time down while it is drawn, and shrinks its element as the bar. The browser
 * runs that animation, so no change detection happens between the start and the end.
 */
@Directive({ selector: '[appCountdown]' })
export class Countdown {
  readonly alertId = input.required<string>({ alias: 'appCountdown' });
  readonly duration = input.required<number>();
  readonly paused = input.required<boolean>();
  readonly bar = input.required<boolean>();

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const page = inject(Page);
    const store = inject(AlertStore);
    const { lives } = store;
    const drawn = inject(RedrawThrottle);
    const actions = inject(AlertActions);

    const currentClock = computed(() => {
      // Only an action that changes the alerts replaces a clock.
      drawn.alerts();
      return lives.find(this.alertId())?.clock;
    });
    const running = computed(() => !this.paused() && page.visible() && store.live());

    effect((onCleanup) => {
      const clock = currentClock();
      if (!clock || !page.moves) return;
      const duration = this.duration();
      setClock(clock, duration);

      if (this.bar() && page.hasLayout) {
        // A style sheet can turn the bar round.
        const animation = element.animate(
          { scale: ['var(--_bar-start, 1) 1', 'var(--_bar-end, 0) 1'] },
          { duration, delay: -clock.elapsed, fill: 'both' },
        );
        if (!running()) animation.pause();
        onCleanup(() => animation.cancel());
      }
      if (!running()) return;

      const stop = runClock(page, clock, () => {
        // The alert may have been raised again, or the tab hidden, since the last render.
        const id = this.alertId();
        if (lives.find(id)?.clock === clock && running()) actions.close(id, 'timeout');
      });
      onCleanup(stop);
    });
  }
}

/** A duration other than the one that the clock had starts it from the beginning. */
export function setClock(clock: Clock, duration: number): void {
  if (clock.duration !== duration) Object.assign(clock, { duration, elapsed: 0 });
}

/** Runs a clock that is set, and gives the function that stops it. */
export function runClock(page: Page, clock: Clock, expired: () => void): () => void {
  const { duration = 0, elapsed } = clock;
  const start = performance.now();
  const cancel = page.after(duration - elapsed, expired);
  return () => {
    cancel();
    clock.elapsed = elapsed + performance.now() - start;
  };
}
