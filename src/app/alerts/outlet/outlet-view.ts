import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  signal,
  type ViewContainerRef,
} from '@angular/core';
import { ALERT_CONFIG } from '../../shell/options/alert-config';
import type { Outlet, OutletSettings } from '../../shell/outlet/outlets';
import { Page } from '../../shell/page/page';
import { GLOBAL, type StoredAlert } from '../../state/alert.model';
import { sameItems } from '../../state/alerts.selectors';
import { AlertTexts } from '../../texts/alert-texts';
import { STACK_LABELS } from '../../texts/stack-labels';
import { Announcer } from '../announcer';
import { OutletRegistry } from '../outlet-registry';
import { AlertStack } from '../stack/alert-stack';
import type { StackSettings } from '../stack/stack-settings';
import { ToastStacks } from '../stack/toast-stacks';
import { chooseDrawn } from './choose-drawn';

/** One alert at a time, with a pager for the others. */
@Component({
  selector: 'app-alert-banner',
  imports: [AlertStack],
  template: `<app-alert-stack
    [alerts]="current()"
    [settings]="settings()"
    [pager]="alerts().length > 1 ? this : undefined"
  />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'alerts-banner' },
})
export class AlertBanner {
  readonly alerts = input.required<readonly StoredAlert[]>();
  readonly settings = input.required<StackSettings>();

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #page = inject(Page);
  readonly #announcer = inject(Announcer);
  protected readonly label = inject(AlertTexts).words(STACK_LABELS);

  #last = { alerts: [] as readonly StoredAlert[], index: 0 };
  readonly #turns = signal(0);

  /** It turns to an alert that was just raised, unless the user is working in the current one. */
  readonly #index = computed(() => {
    this.#turns();
    const [alerts, { alerts: before, index: former }] = [this.alerts(), this.#last];
    const counts = new Map(before.map(({ id, count }) => [id, count]));
    const raised = alerts.findIndex(({ id, count }) => count > (counts.get(id) ?? 0));
    let index = alerts.findIndex(({ id }) => id === before[former]?.id);
    if (raised >= 0 && (index < 0 || !this.#isInUse())) index = raised;
    if (index < 0) index = Math.max(0, Math.min(former, alerts.length - 1));
    this.#last = { alerts, index };
    return index;
  });

  protected readonly current = computed(() =>
    this.alerts().slice(this.#index(), this.#index() + 1),
  );
  readonly place = computed(() =>
    this.label('page', { index: this.#index() + 1, count: this.alerts().length }),
  );

  /** It wraps round, since a button that became disabled would drop focus. */
  turn(step: 1 | -1): void {
    const count = this.alerts().length;
    this.#last.index = (this.#index() + step + count) % count;
    this.#turns.update((turns) => turns + 1);
    this.#announcer.say(`${this.place()}. ${this.#announcer.sentence(this.current()[0])}`);
  }

  #isInUse(): boolean {
    return this.#page.isBrowser && !!this.#element.querySelector('.alerts-content:focus-within');
  }
}

/** The app's settings that an outlet has an input for. */
const OVERRIDES = [
  'position',
  'limit',
  'newestOnTop',
  'duration',
  'pauseOnHover',
  'tapToDismiss',
  'countdownBar',
  'closeButton',
] as const;

/** What an `<app-alerts>` shows. */
@Component({
  selector: 'app-outlet-view',
  imports: [AlertBanner, AlertStack, ToastStacks],
  template: `
    @if (settings().appearance === 'banner') {
      <app-alert-banner [alerts]="alerts()" [settings]="settings()" />
    } @else if (settings().appearance === 'toast') {
      <app-toast-stacks [alerts]="alerts()" [settings]="settings()" />
    } @else {
      <app-alert-stack
        [alerts]="alerts()"
        [settings]="settings()"
        [newestOnTop]="settings().newestOnTop ?? true"
      />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class OutletView {
  /** It is set before anything reads it. */
  outlet!: OutletSettings;

  readonly #config = inject(ALERT_CONFIG);
  readonly #outlets = inject(OutletRegistry);
  readonly #key = computed(() => this.outlet.key());

  readonly #keyed = computed(() => this.#outlets.alertsByKey().get(this.#key()) ?? [], {
    equal: sameItems,
  });

  protected readonly settings = computed((): StackSettings => {
    const [config, outlet] = [this.#config, this.outlet];
    const appearance = outlet.shownAppearance();
    // The app's duration is meant for toasts: it must not take a form's errors away.
    const settings = { ...config, appearance, ...(appearance !== 'toast' && { duration: 0 }) };
    for (const name of OVERRIDES)
      Object.assign(settings, { [name]: outlet[name]() ?? settings[name] });
    return settings;
  });

  readonly draws = chooseDrawn({
    alerts: computed(() => {
      const types = this.outlet.types();
      return types
        ? this.#keyed().filter(({ alertType }) => types.includes(alertType))
        : this.#keyed();
    }),
    showsOne: computed(() => this.settings().appearance === 'banner'),
    mustBeSeen: computed(() => this.#key() === GLOBAL && this.settings().appearance !== 'toast'),
  });

  protected readonly alerts = computed(() => this.#keyed().filter(this.draws), {
    equal: sameItems,
  });
}

/** Draws an outlet's alerts. It gives the test of whether the outlet leaves one to float. */
export function drawOutlet(
  container: ViewContainerRef,
  outlet: OutletSettings,
): Outlet['declines'] {
  const view = Object.assign(container.createComponent(OutletView).instance, { outlet });
  return (alert) => !view.draws(alert);
}
