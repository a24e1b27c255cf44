import { computed, Directive, effect, ElementRef, inject, input } from '@angular/core';
import { Subscription } from 'rxjs';
import { waitInWords } from '../../errors/retry-after';
import { AlertActions } from '../../shell/outlet/alert-actions';
import { Page } from '../../shell/page/page';
import type { Clock } from '../../shell/store/alert-lives';
import { AlertStore } from '../../shell/store/alert-store';
import type { PrivateFields, StoredAlert } from '../../state/alert.model';
import { AlertTexts } from '../../texts/alert-texts';
import { fillPlaceholders } from '../../texts/compose-text';
import { STACK_LABELS } from '../../texts/stack-labels';
import { RedrawThrottle } from '../redraw-throttle';
import { durationOf, type Stack } from './stack-settings';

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

/**
 * Counts down those toasts past the stack's limit that `counts` picks, which have no element to do
 * it. It needs the stack's injection context.
 */
export function countDownUndrawn(stack: Stack, counts: (alert: StoredAlert) => boolean): void {
  const page = inject(Page);
  const store = inject(AlertStore);
  const texts = inject(AlertTexts);
  const actions = inject(AlertActions);

  effect((onCleanup) => {
    if (!page.moves || !page.visible() || !store.live()) return;
    const drawn = new Set(stack.drawn());
    const timed = stack.alerts().filter((alert) => !drawn.has(alert) && counts(alert));
    const stops = new Subscription();
    onCleanup(() => stops.unsubscribe());

    // By then, a toast that was just pushed out has stopped its own countdown.
    page.afterRender(() => {
      for (const alert of stops.closed ? [] : timed) {
        const clock = store.lives.find(alert.id)?.clock;
        const duration = durationOf(alert, texts.contentOf(alert).html, stack.settings());
        if (!clock || !duration) continue;
        setClock(clock, duration);
        const isCurrent = (): boolean => store.lives.find(alert.id)?.clock === clock;
        stops.add(runClock(page, clock, () => isCurrent() && actions.close(alert.id, 'timeout')));
      }
    });
  });
}

/** A duration other than the one that the clock had starts it from the beginning. */
function setClock(clock: Clock, duration: number): void {
  if (clock.duration !== duration) Object.assign(clock, { duration, elapsed: 0 });
}

/** Runs a clock that is set, and gives the function that stops it. */
function runClock(page: Page, clock: Clock, expired: () => void): () => void {
  const { duration = 0, elapsed } = clock;
  const start = performance.now();
  const cancel = page.after(duration - elapsed, expired);
  return () => {
    cancel();
    clock.elapsed = elapsed + performance.now() - start;
  };
}

/** Writes the time until an alert's deadline into its element, with no change detection. */
@Directive({ selector: '[appTimeLeft]' })
export class TimeLeft {
  readonly alert = input.required<StoredAlert>({ alias: 'appTimeLeft' });

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const page = inject(Page);
    const timeLeftOf = injectTimeLeft();

    effect((onCleanup) => {
      const alert = this.alert();
      let cancel: (() => void) | undefined;
      const draw = (): void => {
        const left = msLeft(alert);
        element.textContent = timeLeftOf(alert);
        if (left && page.moves) cancel = page.after(left % 1000 || 1000, draw);
      };
      draw();
      onCleanup(() => cancel?.());
    });
  }
}

/** The milliseconds until an alert's deadline, or 0 if it has none ahead. */
export function msLeft({ deadline = 0 }: StoredAlert): number {
  return Math.max(deadline - Date.now(), 0);
}

/** Gives the function that words the time left, such as "4:59 left". At zero it gives nothing. */
export function injectTimeLeft(): (alert: StoredAlert & PrivateFields) => string {
  const texts = inject(AlertTexts);
  const label = texts.words(STACK_LABELS);
  return (alert) => {
    const seconds = Math.ceil(msLeft(alert) / 1000);
    if (!seconds) return '';
    if (alert.ɵdeadlineText) {
      const [key, args] = [alert.ɵdeadlineText].flat() as [string, object?];
      // A sentence that nobody has translated gets its time in English too.
      const isEnglish = !args || texts.text([key, { ...args }]) === key;
      const values = {
        ...args,
        seconds,
        when: waitInWords(seconds, isEnglish ? 'en' : texts.language()),
      };
      return args ? texts.text([key, values]) : fillPlaceholders(key, values);
    }
    const hours = Math.floor(seconds / 3600);
    const clock = new Date((seconds % 3600) * 1000).toISOString().slice(14, 19);
    return label('timeLeft', { time: hours ? `${hours}:${clock}` : clock.replace(/^0/, '') });
  };
}
