import { DestroyRef, effect, inject, Injectable } from '@angular/core';
import { Page } from '../shell/page/page';
import { AlertStore } from '../shell/store/alert-store';
import type { StoredAlert } from '../state/alert.model';
import { AlertTexts } from '../texts/alert-texts';
import { STACK_LABELS } from '../texts/stack-labels';
import { OutletRegistry } from './outlet-registry';
import { RedrawThrottle } from './redraw-throttle';
import { injectTimeLeft } from './stack/time-left';

/** Alerts that come closer together than this many ms are one burst. */
const QUIET_TIME = 150;
/** How many times a burst that goes on may put its announcement off. */
const MAX_POSTPONEMENTS = 8;
/** Orca drops a polite message that arrives with an urgent one, so it follows this many ms later. */
const POLITE_DELAY = 300;
/** How many alerts of a burst are read out; the rest are counted. */
const READ_IN_FULL = 3;
const MAX_SENTENCE_LENGTH = 1000;
/** Spoken text is removed after this many ms, so that browsing the page does not meet it twice. */
const LINGER_TIME = 7000;

/** Tells screen readers about alerts, through two live regions that exist from the start. */
@Injectable({ providedIn: 'root' })
export class Announcer {
  readonly #page = inject(Page);
  readonly #store = inject(AlertStore);
  readonly #drawn = inject(RedrawThrottle);
  readonly #lives = this.#store.lives;
  readonly #outlets = inject(OutletRegistry);
  readonly #texts = inject(AlertTexts);
  readonly #label = this.#texts.words(STACK_LABELS);
  readonly #timeLeftOf = injectTimeLeft();
  #lastSaid = '';
  #cancelFlush?: () => void;
  #cancelClear?: () => void;

  readonly polite = this.#createRegion('polite');
  readonly assertive = this.#createRegion('assertive');

  constructor() {
    if (!this.#page.isBrowser) return;
    effect(() => {
      // News waits for its outlet, for a visible tab and for the present.
      this.#lives.revision();
      this.#outlets.outletsByKey();
      if (!this.#drawn.alerts().length) this.#reset();
      else if (!this.#page.visible() || !this.#store.live()) this.#stopWaiting();
      else if (!this.#page.moves) this.#flush();
      else if (!this.#cancelFlush) this.#waitForQuiet(MAX_POSTPONEMENTS);
    });
    inject(DestroyRef).onDestroy(() => this.#reset());
  }

  /** All that an alert says, after its type in words. */
  sentence(alert: StoredAlert): string {
    const body = joinSentences([this.#texts.text(alert.title), ...this.#texts.linesOf(alert)]);
    return `${this.#label(alert.alertType)}${body && ': '}${body}`.slice(0, MAX_SENTENCE_LENGTH);
  }

  /** Each announcement is a new node, since changed text would replace one that is still unspoken. */
  say(sentence: string, region = this.polite): void {
    // Orca 43 drops a text that equals the one before, as that of a Retry which fails again does.
    this.#lastSaid = sentence === this.#lastSaid ? `${sentence}\xa0` : sentence;
    region.appendChild(this.#page.document.createElement('div')).textContent = this.#lastSaid;
    if (region.childElementCount > READ_IN_FULL) region.firstChild?.remove();
    this.#cancelClear?.();
    if (this.#page.moves) this.#cancelClear = this.#page.after(LINGER_TIME, () => this.clear());
  }

  /** Removes what was said, which a screen reader would read again as part of a dialog. */
  clear(): void {
    this.polite.textContent = this.assertive.textContent = '';
  }

  #waitForQuiet(postponements: number, delay = QUIET_TIME): void {
    const { present } = this.#store;
    this.#cancelFlush = this.#page.after(delay, () => {
      this.#cancelFlush = undefined;
      if (postponements && present !== this.#store.present) this.#waitForQuiet(postponements - 1);
      else this.#flush();
    });
  }

  #flush(): void {
    const wasUrgent = this.#announce(this.assertive);
    if (wasUrgent && this.#page.moves) this.#waitForQuiet(MAX_POSTPONEMENTS, POLITE_DELAY);
    else this.#announce(this.polite);
  }

  /** Says a region's news, if it has any. It is one node, since Chromium reorders several. */
  #announce(region: HTMLElement): boolean {
    const urgent = region === this.assertive;
    const news = this.#drawn
      .alerts()
      .filter((alert) => (alert.alertType === 'danger') === urgent && this.#takeNews(alert));
    const sentences = news
      .splice(0, READ_IN_FULL)
      .map((alert) => joinSentences([this.sentence(alert), this.#timeLeftOf(alert)]))
      .reverse();
    if (news.length) sentences.push(this.#label('moreAnnounced', { count: news.length }));
    if (sentences.length) this.say(joinSentences(sentences), region);
    return sentences.length > 0;
  }

  #takeNews(alert: StoredAlert): boolean {
    const life = this.#lives.find(alert.id);
    const key = alert.alertKey;
    if (!life?.hasNews || !(this.#outlets.floats(key) || this.#outlets.has(key))) return false;
    life.hasNews = false;
    const before = life.announced;
    life.announced = alert;
    // A repeat is no news, and neither is each step of a running task.
    return !before || (alert.progress == null && this.sentence(before) !== this.sentence(alert));
  }

  #stopWaiting(): void {
    this.#cancelFlush?.();
    this.#cancelFlush = undefined;
  }

  #reset(): void {
    this.#stopWaiting();
    this.#cancelClear?.();
    this.clear();
  }

  #createRegion(politeness: string): HTMLElement {
    const region = this.#page.document.createElement('div');
    region.setAttribute('aria-live', politeness);
    return region;
  }
}

function joinSentences(parts: string[]): string {
  return parts
    .filter(Boolean)
    .reduce((all, part) => (all && all + (/[.!?:…。？؟।]$/.test(all) ? ' ' : '. ')) + part, '');
}
