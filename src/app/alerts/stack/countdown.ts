import { effect, inject } from '@angular/core';
import { AlertActions } from '../../shell/outlet/alert-actions';
import { Page } from '../../shell/page/page';
import type { Clock } from '../../shell/store/alert-lives';
import { AlertStore } from '../../shell/store/alert-store';
import type { StoredAlert } from '../../state/alert.model';
import { AlertTexts } from '../../texts/alert-texts';
import { alertIdOf, openItems } from './item-elements';
import { durationOf, type Stack } from './stack-settings';

/** Alerts whose times end within this many ms leave together. */
const FRAME = 16;

/**
 * Counts down those of a stack's alerts that `counts` picks, and shrinks their bars. The browser runs
 * that animation, so no change detection happens between the start and the end. It needs the stack's
 * injection context.
 */
export function countDown(
  stack: Stack,
  counts: (alert: StoredAlert, isDrawn: boolean) => boolean,
): void {
  const page = inject(Page);
  const store = inject(AlertStore);
  const texts = inject(AlertTexts);
  const actions = inject(AlertActions);
  if (!page.moves) return;

  effect((onCleanup) => {
    const drawn = new Set(stack.drawn());
    const settings = stack.settings();
    const start = performance.now();
    const running: [id: string, clock: Clock, left: number][] = [];

    for (const alert of stack.alerts()) {
      const { id } = alert;
      const isDrawn = drawn.has(alert);
      const runs = page.visible() && store.live() && counts(alert, isDrawn);
      const clock = (runs || isDrawn) && store.lives.find(id)?.clock;
      const duration = clock && durationOf(alert, texts.contentOf(alert).html, settings);
      if (!duration) continue;
      // A duration other than the one that the clock had starts it from the beginning.
      if (clock.duration !== duration) Object.assign(clock, { duration, elapsed: 0 });
      const { elapsed } = clock;
      let bar: Animation | undefined;

      if (isDrawn && page.hasLayout && (alert.countdownBar ?? settings.countdownBar)) {
        page.afterRender(() => {
          const item = openItems(stack.element).find((each) => alertIdOf(each) === id);
          // A style sheet can turn the bar round.
          bar = item
            ?.querySelector('.alerts-content > .alerts-countdown')
            ?.animate(
              { scale: ['var(--_bar-start, 1) 1', 'var(--_bar-end, 0) 1'] },
              { duration, delay: -elapsed, fill: 'both' },
            );
          if (!runs) bar?.pause();
        });
        onCleanup(() => page.afterRender(() => bar?.cancel()));
      }
      if (!runs) continue;

      running.push([id, clock, Math.max(duration - elapsed, 0)]);
      onCleanup(() => (clock.elapsed = elapsed + performance.now() - start));
    }

    const soonest = Math.min(...running.map(([, , left]) => left));
    const expire = (): void => {
      for (const [id, clock, left] of running) {
        // The alert may have been raised again, or the tab hidden, since the last render.
        if (left < soonest + FRAME && store.lives.find(id)?.clock === clock && page.visible())
          actions.close(id, 'timeout');
      }
    };
    if (running.length) onCleanup(page.after(soonest, expire));
  });
}
