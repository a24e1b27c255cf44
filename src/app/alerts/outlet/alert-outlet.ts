import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  inject,
  input,
  numberAttribute,
  ViewEncapsulation,
} from '@angular/core';
import {
  ALERT_TYPES,
  type AlertType,
  GLOBAL,
  TOAST,
  type ToastPosition,
} from '../../state/alert.model';
import { clearAlerts } from '../../state/alerts.actions';
import { sameItems } from '../../state/alerts.selectors';
import { warnUnknown } from '../../state/warn';
import { ALERT_CONFIG } from '../../settings/alert-config';
import { AlertStore } from '../../store/alert-store';
import { OutletRegistry } from '../outlet-registry';
import { AlertStack } from '../stack/alert-stack';
import type { AlertAppearance, StackSettings } from '../stack/stack-settings';
import { ToastStacks } from '../stack/toast-stacks';
import { AlertBanner } from './alert-banner';
import { admit } from './admit';

function optionalBoolean(value: unknown): boolean | undefined {
  return value == null ? undefined : booleanAttribute(value);
}

function optionalNumber(value: unknown): number | undefined {
  const number = numberAttribute(value);
  return number >= 0 ? number : undefined;
}

function optionalTypes(
  value: string | readonly AlertType[] | null | undefined,
): readonly string[] | undefined {
  const types = String(value ?? '').match(/[^\s,]+/g) ?? undefined;
  if (ngDevMode) {
    for (const type of types ?? []) {
      if (ALERT_TYPES.includes(type as AlertType)) continue;
      warnUnknown('alert type', type, ALERT_TYPES, 'Correct `types` on <app-alerts>.');
    }
  }
  return types;
}

/**
 * Draws the alerts of one key. A setting that is left out comes from `withAlertConfig`.
 *
 * ```html
 * <app-alerts types="danger warning" />
 * <app-alerts key="checkout" clearOnDestroy />
 * ```
 */
@Component({
  selector: 'app-alerts',
  imports: [AlertBanner, AlertStack, ToastStacks],
  template: `
    @switch (settings().appearance) {
      @case ('banner') {
        <app-alert-banner [alerts]="alerts()" [settings]="settings()" />
      }
      @case ('toast') {
        <app-toast-stacks [alerts]="alerts()" [settings]="settings()" />
      }
      @default {
        <app-alert-stack
          [alerts]="alerts()"
          [settings]="settings()"
          [newestOnTop]="settings().newestOnTop ?? true"
        />
      }
    }
  `,
  styleUrl: './alert-outlet.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'alerts-outlet',
    '[attr.data-key]': 'key()',
    '[attr.data-appearance]': 'settings().appearance',
  },
})
export class AlertOutlet {
  /** The `alertKey` to show. */
  readonly key = input(GLOBAL, { transform: (key: string | null | undefined) => key || GLOBAL });
  /** The types to draw, such as `"danger warning"`. The key's other alerts float. Default: all. */
  readonly types = input(undefined, { transform: optionalTypes });
  /** Default: `banner` for `GLOBAL`, `toast` for `TOAST`, and `inline` for any other key. */
  readonly appearance = input<AlertAppearance>();
  /** Where toasts float, inside the nearest positioned ancestor. */
  readonly position = input<ToastPosition>();
  /** How many alerts a stack draws; 0 means all. */
  readonly limit = input(undefined, { transform: optionalNumber });
  /** Whether the newest alert comes first. */
  readonly newestOnTop = input(undefined, { transform: optionalBoolean });
  /** Milliseconds that an alert lasts, whatever the appearance; 0 means until dismissed. */
  readonly duration = input(undefined, { transform: optionalNumber });
  /** Whether the pointer pauses the countdowns. */
  readonly pauseOnHover = input(undefined, { transform: optionalBoolean });
  /** Whether a click on an alert closes it. */
  readonly tapToDismiss = input(undefined, { transform: optionalBoolean });
  /** Whether a bar shows the time that is left. */
  readonly countdownBar = input(undefined, { transform: optionalBoolean });
  /** Whether alerts have a close button. */
  readonly closeButton = input(undefined, { transform: optionalBoolean });
  /** Removes this key's alerts when the outlet is destroyed. */
  readonly clearOnDestroy = input(false, { transform: booleanAttribute });

  private readonly config = inject(ALERT_CONFIG);
  private readonly outlets = inject(OutletRegistry);

  private readonly keyed = computed(() => this.outlets.alertsByKey().get(this.key()) ?? [], {
    equal: sameItems,
  });

  protected readonly settings = computed((): StackSettings => {
    const { config } = this;
    const key = this.key();
    const appearance =
      this.appearance() ?? (key === GLOBAL ? 'banner' : key === TOAST ? 'toast' : 'inline');
    return {
      appearance,
      position: this.position() ?? config.position,
      limit: this.limit() ?? config.limit,
      newestOnTop: this.newestOnTop() ?? config.newestOnTop,
      // The app's duration is meant for toasts: it must not take a form's errors away.
      duration: this.duration() ?? (appearance === 'toast' ? config.duration : 0),
      pauseOnHover: this.pauseOnHover() ?? config.pauseOnHover,
      tapToDismiss: this.tapToDismiss() ?? config.tapToDismiss,
      countdownBar: this.countdownBar() ?? config.countdownBar,
      closeButton: this.closeButton() ?? config.closeButton,
      swipe: config.swipe,
    };
  });

  private readonly admits = admit({
    alerts: computed(() => {
      const types = this.types();
      return types
        ? this.keyed().filter(({ alertType }) => types.includes(alertType))
        : this.keyed();
    }),
    showsOne: computed(() => this.settings().appearance === 'banner'),
    mustBeSeen: computed(() => this.key() === GLOBAL && this.settings().appearance !== 'toast'),
  });

  protected readonly alerts = computed(() => this.keyed().filter(this.admits), {
    equal: sameItems,
  });

  constructor() {
    const store = inject(AlertStore);
    effect((onCleanup) =>
      onCleanup(
        this.outlets.register({ key: this.key(), declines: (alert) => !this.admits(alert) }),
      ),
    );
    inject(DestroyRef).onDestroy(() => {
      // A jump in DevTools can destroy an outlet, and must dispatch nothing.
      if (!this.clearOnDestroy() || store.replayed) return;
      this.outlets.clearing.next(this.key());
      if (this.keyed().length) store.dispatch(clearAlerts({ alertKey: this.key() }));
    });
  }
}
