import { computed, ElementRef, inject, type Signal, signal } from '@angular/core';
import { Page } from '../../shell/page/page';
import type { StoredAlert } from '../../state/alert.model';
import { AlertTexts } from '../../texts/alert-texts';
import { STACK_LABELS } from '../../texts/stack-labels';
import { Announcer } from '../announcer';

/** Chooses the one alert that a banner shows. It needs the outlet's injection context. */
export class BannerPager {
  readonly #alerts: Signal<readonly StoredAlert[]>;
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #page = inject(Page);
  readonly #announcer = inject(Announcer);
  readonly #label = inject(AlertTexts).words(STACK_LABELS);

  #last = { alerts: [] as readonly StoredAlert[], index: 0 };
  readonly #turns = signal(0);

  /** It turns to an alert that was just raised, unless the user is working in the current one. */
  readonly #index = computed(() => {
    this.#turns();
    const [alerts, { alerts: before, index: former }] = [this.#alerts(), this.#last];
    const counts = new Map(before.map(({ id, count }) => [id, count]));
    const raised = alerts.findIndex(({ id, count }) => count > (counts.get(id) ?? 0));
    let index = alerts.findIndex(({ id }) => id === before[former]?.id);
    if (raised >= 0 && (index < 0 || !this.#isInUse())) index = raised;
    if (index < 0) index = Math.max(0, Math.min(former, alerts.length - 1));
    this.#last = { alerts, index };
    return index;
  });

  readonly current = computed(() => this.#alerts().slice(this.#index(), this.#index() + 1));

  constructor(alerts: Signal<readonly StoredAlert[]>) {
    this.#alerts = alerts;
  }

  place(): string {
    return this.#label('page', { index: this.#index() + 1, count: this.#alerts().length });
  }

  /** It wraps round, since a button that became disabled would drop focus. */
  turn(step: 1 | -1): void {
    const count = this.#alerts().length;
    this.#last.index = (this.#index() + step + count) % count;
    this.#turns.update((turns) => turns + 1);
    this.#announcer.say(`${this.place()}. ${this.#announcer.sentence(this.current()[0])}`);
  }

  #isInUse(): boolean {
    return this.#page.isBrowser && !!this.#element.querySelector('.alerts-content:focus-within');
  }
}
