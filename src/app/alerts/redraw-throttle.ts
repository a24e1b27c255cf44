import {
  computed,
  DestroyRef,
  inject,
  Injectable,
  Injector,
  PendingTasks,
  signal,
  untracked,
} from '@angular/core';
import { Page } from '../shell/page/page';
import { AlertStore } from '../shell/store/alert-store';
import type { StoredAlert } from '../state/alert.model';
import { followPresses } from './press';

/** Arrivals closer together than this many ms leave an entrance no time to be seen. */
const BURST_GAP = 100;
/** After so many such arrivals in a row, they are a burst, and then a flood. */
const BURST_LENGTH = 2;
const FLOOD_LENGTH = 6;
/** The ms between two redraws in a flood. With a frame on top, the newest shows within 100. */
const BEAT = 75;

/** A `burst` is too fast to animate, and a `flood` too fast to read. */
export type Tempo = 'calm' | 'burst' | 'flood';

/** Passes the alerts on to the page at once, but a flood of new ones only in beats, and none during a press. */
@Injectable({ providedIn: 'root' })
export class RedrawThrottle {
  readonly #store = inject(AlertStore);
  readonly #page = inject(Page);
  readonly #injector = inject(Injector);
  #isHeld = false;
  #lastArrival = -Infinity;
  #streak = 0;
  #sameTick = false;
  #beating = false;
  #destroyed = false;

  readonly #passed = signal(untracked(this.#store.alerts));
  /** What `passed` will be after the next beat. */
  #latest = untracked(this.#store.alerts);

  /** The alerts to draw. One that is about to get its own words is left out. */
  readonly alerts = computed(() => {
    const { lives } = this.#store;
    lives.revision();
    return this.#passed().filter(({ id }) => !lives.find(id)?.isProvisional);
  });
  /** How the last change of `alerts` came. */
  readonly tempo = signal<Tempo>('calm');

  /** Keeps the page as it is for so many ms. */
  readonly hold = followPresses(this.#page, (isHeld) => {
    this.#isHeld = isHeld;
    if (!isHeld) this.#passed.set(this.#latest);
  });

  constructor() {
    this.#store.alerts$.subscribe((alerts) => this.#receive(alerts));
    inject(DestroyRef).onDestroy(() => (this.#destroyed = true));
  }

  #receive(alerts: StoredAlert[]): void {
    const before = this.#latest;
    if (alerts === before) return;
    this.#latest = alerts;
    const arrived = alerts.length >= before.length && alerts[0]?.id !== before[0]?.id;
    if (!arrived || !this.#page.moves) return this.#pass(this.#beating ? 'flood' : 'calm');

    this.#countArrival();
    if (this.#beating) return;
    if (this.#streak >= FLOOD_LENGTH && alerts.length > FLOOD_LENGTH) this.#beat();
    else this.#pass(this.#streak >= BURST_LENGTH ? 'burst' : 'calm');
  }

  /** Alerts of one tick are drawn together, so they count as one. */
  #countArrival(): void {
    if (this.#sameTick) return;
    this.#sameTick = true;
    this.#page.afterRender(() => (this.#sameTick = false));
    const now = performance.now();
    // One long frame does not end a flood.
    this.#streak = this.#beating || now - this.#lastArrival < BURST_GAP ? this.#streak + 1 : 0;
    this.#lastArrival = now;
  }

  #beat(): void {
    this.#beating = true;
    this.#pass('flood');
    // An app's `whenStable` must not pass while the page lags behind the store.
    const done = this.#injector.get(PendingTasks).add();
    const next = (): void => {
      if (this.#destroyed) return;
      this.#beating = false;
      if (this.#passed() === this.#latest) this.#pass('burst');
      else this.#beat();
      done();
    };
    // A test's fake clock would stop a plain timer, and `whenStable` with it.
    this.#page.outsideZone(() => AbortSignal.timeout(BEAT).addEventListener('abort', next));
  }

  #pass(tempo: Tempo): void {
    if (!this.#isHeld) this.#passed.set(this.#latest);
    this.tempo.set(tempo);
  }
}
