import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  type ViewContainerRef,
} from '@angular/core';
import { ALERT_CONFIG } from '../../shell/options/alert-config';
import type { Outlet, OutletSettings } from '../../shell/outlet/outlets';
import { GLOBAL } from '../../state/alert.model';
import { sameItems } from '../../state/alerts.selectors';
import { OutletRegistry } from '../outlet-registry';
import { AlertStack } from '../stack/alert-stack';
import type { StackSettings } from '../stack/stack-settings';
import { ToastStacks } from '../stack/toast-stacks';
import { AlertBanner } from './alert-banner';
import { chooseDrawn } from './choose-drawn';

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

  private readonly config = inject(ALERT_CONFIG);
  private readonly outlets = inject(OutletRegistry);
  private readonly key = computed(() => this.outlet.key());

  private readonly keyed = computed(() => this.outlets.alertsByKey().get(this.key()) ?? [], {
    equal: sameItems,
  });

  protected readonly settings = computed((): StackSettings => {
    const { config, outlet } = this;
    const appearance = outlet.shownAppearance();
    return {
      appearance,
      position: outlet.position() ?? config.position,
      limit: outlet.limit() ?? config.limit,
      newestOnTop: outlet.newestOnTop() ?? config.newestOnTop,
      // The app's duration is meant for toasts: it must not take a form's errors away.
      duration: outlet.duration() ?? (appearance === 'toast' ? config.duration : 0),
      pauseOnHover: outlet.pauseOnHover() ?? config.pauseOnHover,
      tapToDismiss: outlet.tapToDismiss() ?? config.tapToDismiss,
      countdownBar: outlet.countdownBar() ?? config.countdownBar,
      closeButton: outlet.closeButton() ?? config.closeButton,
      swipe: config.swipe,
    };
  });

  readonly draws = chooseDrawn({
    alerts: computed(() => {
      const types = this.outlet.types();
      return types
        ? this.keyed().filter(({ alertType }) => types.includes(alertType))
        : this.keyed();
    }),
    showsOne: computed(() => this.settings().appearance === 'banner'),
    mustBeSeen: computed(() => this.key() === GLOBAL && this.settings().appearance !== 'toast'),
  });

  protected readonly alerts = computed(() => this.keyed().filter(this.draws), { equal: sameItems });
}

/** Draws an outlet's alerts. It gives the test of whether the outlet leaves one to float. */
export function drawOutlet(
  container: ViewContainerRef,
  outlet: OutletSettings,
): Outlet['declines'] {
  const view = Object.assign(container.createComponent(OutletView).instance, { outlet });
  return (alert) => !view.draws(alert);
}
