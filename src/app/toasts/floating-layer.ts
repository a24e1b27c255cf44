import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  computed,
  createComponent,
  DestroyRef,
  ElementRef,
  EnvironmentInjector,
  inject,
  InjectionToken,
  ViewEncapsulation,
} from '@angular/core';
import { sameItems } from '../state/alerts.selectors';
import { ALERT_CONFIG } from '../settings/alert-config';
import { AlertStore } from '../store/alert-store';
import { Announcer } from '../alerts/announcer';
import { OutletRegistry } from '../alerts/outlet-registry';
import { Page } from '../page/page';
import type { StackSettings } from '../alerts/stack/stack-settings';
import { warnAboutMissingOutlets } from '../alerts/outlet/missing-outlets';
import { stayOnTop } from './stay-on-top';
import { ToastStacks } from '../alerts/stack/toast-stacks';

const FROM_SERVER = 'data-server-rendered';

/** The element over the whole page that holds the floating toasts and the live regions. */
@Component({
  selector: 'app-alerts-layer',
  imports: [ToastStacks],
  template: '<app-toast-stacks [alerts]="alerts()" [settings]="settings" />',
  styleUrl: './floating-layer.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { popover: 'manual' },
})
class FloatingLayer {
  private readonly store = inject(AlertStore);
  private readonly outlets = inject(OutletRegistry);

  protected readonly settings: StackSettings = { ...inject(ALERT_CONFIG), appearance: 'toast' };
  protected readonly alerts = computed(
    () => this.store.alerts().filter((alert) => this.outlets.isFloating(alert)),
    { equal: sameItems },
  );

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const announcer = inject(Announcer);
    const { document, isBrowser } = inject(Page);
    // The layer is outside the app's root, so hydration does not claim the server's copy.
    if (isBrowser) document.querySelector(`app-alerts-layer[${FROM_SERVER}]`)?.remove();
    else element.setAttribute(FROM_SERVER, '');
    element.appendChild(announcer.polite);
    element.appendChild(announcer.assertive);
    document.body.appendChild(element);
    stayOnTop(
      element,
      computed(() => this.store.alerts()[0]?.id),
      () => announcer.clear(),
    );
    if (ngDevMode) warnAboutMissingOutlets();
  }
}

/** Injecting it attaches the layer, once for each app. */
export const FLOATING_LAYER = new InjectionToken<unknown>(ngDevMode ? 'FLOATING_LAYER' : '', {
  factory: () => {
    const layer = createComponent(FloatingLayer, {
      environmentInjector: inject(EnvironmentInjector),
    });
    inject(ApplicationRef).attachView(layer.hostView);
    inject(DestroyRef).onDestroy(() => (layer.location.nativeElement as HTMLElement).remove());
    return layer;
  },
});
