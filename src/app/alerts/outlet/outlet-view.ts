import {
  ChangeDetectionStrategy,
  Component,
  computed,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  type ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { ALERT_CONFIG } from '../../shell/options/alert-config';
import type { Outlet, OutletSettings } from '../../shell/outlet/outlets';
import { GLOBAL } from '../../state/alert.model';
import { sameItems } from '../../state/alerts.selectors';
import { OutletRegistry } from '../outlet-registry';
import { AlertStack } from '../stack/alert-stack';
import type { StackSettings } from '../stack/stack-settings';
import { ToastStacks } from '../stack/toast-stacks';
import { BannerPager } from './banner-pager';
import { chooseDrawn } from './choose-drawn';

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
  imports: [AlertStack, ToastStacks],
  // An app's rules for `div` must not reach the banner's element.
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @if (settings().appearance === 'banner') {
      <alerts-banner>
        <app-alert-stack
          [alerts]="pager.current()"
          [settings]="settings()"
          [pager]="alerts().length > 1 ? pager : undefined"
        />
      </alerts-banner>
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
  // An anchor doubles each layout, so a page with no outlet must not have these.
  styleUrl: './room-for-banner.css',
  encapsulation: ViewEncapsulation.None,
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
  protected readonly pager = new BannerPager(this.alerts);
}

/** Draws an outlet's alerts. It gives the test of whether the outlet leaves one to float. */
export function drawOutlet(
  container: ViewContainerRef,
  outlet: OutletSettings,
): Outlet['declines'] {
  const view = Object.assign(container.createComponent(OutletView).instance, { outlet });
  return (alert) => !view.draws(alert);
}
