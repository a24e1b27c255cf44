import { effect, inject } from '@angular/core';
import { AlertActions } from '../../shell/outlet/alert-actions';
import { Page } from '../../shell/page/page';
import { AlertStore } from '../../shell/store/alert-store';
import { AlertTexts } from '../../texts/alert-texts';
import type { AlertStack } from '../stack/alert-stack';
import { runClock, setClock } from '../stack/countdown';
import { durationOf } from '../stack/stack-settings';
import type { Pile } from './pile';

/**
 * Counts down the toasts past the stack's limit that need not be read, which have no element to do
 * it. It needs the stack's injection context.
 */
export function countDownUndrawn(stack: AlertStack, pile: Pile): void {
  const page = inject(Page);
  const store = inject(AlertStore);
  const texts = inject(AlertTexts);
  const actions = inject(AlertActions);
  if (!page.moves) return;

  effect((onCleanup) => {
    if (!page.visible() || !store.live()) return;
    const drawn = new Set(stack.drawn());
    const timed = stack
      .alerts()
      .filter((alert) => !drawn.has(alert) && !pile.mustBeRead(alert) && !pile.holds(alert))
      .map((alert) => ({
        id: alert.id,
        clock: store.lives.find(alert.id)?.clock,
        duration: durationOf(alert, texts.contentOf(alert).html, stack.settings()),
      }));
    let stops: (() => void)[] | undefined = [];

    // By then, a toast that was just pushed out has stopped its own countdown.
    page.afterRender(() => {
      for (const { id, clock, duration } of timed) {
        if (!stops || !clock || !duration) continue;
        setClock(clock, duration);
        stops.push(
          runClock(page, clock, () => {
            if (store.lives.find(id)?.clock === clock) actions.close(id, 'timeout');
          }),
        );
      }
    });
    onCleanup(() => {
      stops?.forEach((stop) => stop());
      stops = undefined;
    });
  });
}
