import { computed, DestroyRef, inject, Injectable, signal } from '@angular/core';
import { ɵAlertTexts, ɵPage } from 'ngrx-alerts';
import { orElse } from '../../state/read-values';
import { INBOX_LABELS } from '../inbox-labels';

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const UNITS: [Intl.RelativeTimeFormatUnit, number][] = [
  ['year', 365 * DAY],
  ['month', 30 * DAY],
  ['week', 7 * DAY],
  ['day', DAY],
  ['hour', 60 * MINUTE],
  ['minute', MINUTE],
];

/** Words a time as "5 minutes ago". One clock serves a whole list, and stops with it. */
@Injectable()
export class RelativeTime {
  readonly #texts = inject(ɵAlertTexts);
  readonly #words = this.#texts.words(INBOX_LABELS);
  readonly #now = signal(Date.now());

  readonly #formats = computed(() => {
    // A translation that has not arrived gives its key, which is no locale.
    const [locale] = [this.#words('inboxLocale'), this.#texts.language()].flatMap((tag) =>
      orElse(() => Intl.getCanonicalLocales(tag), []),
    );
    return {
      // "Yesterday" would be wrong for 47 hours ago.
      elapsed: new Intl.RelativeTimeFormat(locale),
      now: new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(0, 'second'),
      exact: new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' }),
    };
  });

  constructor() {
    const page = inject(ɵPage);
    if (!page.moves) return;
    const tick = (): void => {
      this.#now.set(Date.now());
      cancel = page.after(MINUTE / 2, tick);
    };
    let cancel = page.after(MINUTE / 2, tick);
    inject(DestroyRef).onDestroy(() => cancel());
  }

  /** A time in the future, from a clock that runs ahead, is "now". */
  relative(time: number): string {
    const age = this.#now() - time;
    const unit = UNITS.find(([, length]) => age >= length);
    const { elapsed, now } = this.#formats();
    return unit ? elapsed.format(-Math.floor(age / unit[1]), unit[0]) : now;
  }

  exact(time: number): string {
    return this.#formats().exact.format(time);
  }
}
