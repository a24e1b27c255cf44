import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  Directive,
  effect,
  inject,
  input,
  numberAttribute,
  type OnInit,
  ViewContainerRef,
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
import { warnUnknown } from '../../state/warnings';
import { RuntimeLoader } from '../loader/runtime-loader';
import type { AlertAppearance } from '../options/alert-config';
import { AlertStore } from '../store/alert-store';
import { type Outlet, Outlets, type OutletSettings } from './outlets';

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

/** Has the runtime draw an outlet here. Hydration finds what the server drew in such a container. */
@Directive({ selector: 'ng-template[appOutletSlot]' })
export class OutletSlot implements OnInit {
  readonly outlet = input.required<OutletSettings>({ alias: 'appOutletSlot' });

  readonly #container = inject(ViewContainerRef);
  readonly #loader = inject(RuntimeLoader);
  readonly #lifetime = inject(DestroyRef);
  #declines?: Outlet['declines'];

  constructor() {
    const { all } = inject(Outlets);
    effect((onCleanup) => {
      const outlet: Outlet = {
        key: this.outlet().key(),
        declines: (alert) => !!this.#declines?.(alert),
      };
      all.update((outlets) => [...outlets, outlet]);
      onCleanup(() => all.update((outlets) => outlets.filter((each) => each !== outlet)));
    });
  }

  ngOnInit(): void {
    this.#loader.start();
    this.#lifetime.onDestroy(
      this.#loader.run(
        (runtime) => (this.#declines = runtime.drawOutlet(this.#container, this.outlet())),
      ),
    );
  }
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
  imports: [OutletSlot],
  template: '<ng-template [appOutletSlot]="this" />',
  styleUrl: './alert-outlet.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'alerts-outlet',
    '[attr.data-key]': 'key()',
    '[attr.data-appearance]': 'shownAppearance()',
  },
})
export class AlertOutlet implements OutletSettings {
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

  /** The appearance that it has, given or by default. */
  readonly shownAppearance = computed(
    (): AlertAppearance =>
      this.appearance() ??
      (this.key() === GLOBAL ? 'banner' : this.key() === TOAST ? 'toast' : 'inline'),
  );

  constructor() {
    const store = inject(AlertStore);
    const outlets = inject(Outlets);
    inject(DestroyRef).onDestroy(() => {
      const alertKey = this.key();
      // A jump in DevTools can destroy an outlet, and must dispatch nothing.
      if (!this.clearOnDestroy() || store.replayed) return;
      outlets.leaving.next({ alertKey, isClearing: true });
      if (store.alerts().some((alert) => alert.alertKey === alertKey))
        store.dispatch(clearAlerts({ alertKey }));
    });
  }
}
