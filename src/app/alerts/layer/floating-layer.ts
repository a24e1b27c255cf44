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
  ViewEncapsulation,
} from '@angular/core';
import { ALERT_CONFIG } from '../../shell/options/alert-config';
import { Page } from '../../shell/page/page';
import { sameItems } from '../../state/alerts.selectors';
import { Announcer } from '../announcer';
import { OutletRegistry, warnAboutMissingOutlets } from '../outlet-registry';
import { RedrawThrottle } from '../redraw-throttle';
import type { StackSettings } from '../stack/stack-settings';
import { ToastStacks } from '../stack/toast-stacks';
import { stayOnTop } from './stay-on-top';

/** A screen reader has taken in a dialog after this many ms. */
const READING_TIME = 1000;
const FROM_SERVER = 'data-server-rendered';

/** The element over the whole page that holds the floating toasts and the live regions. */
@Component({
  selector: 'app-alerts-layer',
  imports: [ToastStacks],
  template: '<app-toast-stacks [alerts]="alerts()" [settings]="settings" />',
  // It is always there, so it brings the runtime's styles, which compress best in one place.
  styleUrls: [
    './floating-layer.css',
    '../stack/toast-stacks.css',
    '../stack/alert-stack.css',
    '../pile/pile.css',
    '../outlet/alert-banner.css',
    '../stack/alert-item.css',
    '../../shell/box/theme.css',
    '../../shell/box/alert-box.css',
  ],
  // Sanitized markup is not Angular's, so scoped styles would not reach it.
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { popover: 'manual' },
})
class FloatingLayer {
  readonly #drawn = inject(RedrawThrottle);
  readonly #outlets = inject(OutletRegistry);

  protected readonly settings: StackSettings = { ...inject(ALERT_CONFIG), appearance: 'toast' };
  protected readonly alerts = computed(
    () => this.#drawn.alerts().filter((alert) => this.#outlets.isFloating(alert)),
    { equal: sameItems },
  );

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const announcer = inject(Announcer);
    const page = inject(Page);
    const { document, isBrowser } = page;
    // The layer is outside the app's root, so hydration does not claim the server's copy.
    if (isBrowser) document.querySelector(`app-alerts-layer[${FROM_SERVER}]`)?.remove();
    else element.setAttribute(FROM_SERVER, '');
    element.appendChild(announcer.polite);
    element.appendChild(announcer.assertive);
    document.body.appendChild(element);
    const newest = computed(() => this.#drawn.alerts()[0]?.id);
    const moved = (): void => {
      announcer.clear();
      // Orca 43 would read the toasts as the text of a question that opens.
      const toasts = element.lastElementChild!;
      if (element.parentElement!.role !== 'alertdialog') return;
      toasts.ariaHidden = 'true';
      page.after(READING_TIME, () => (toasts.ariaHidden = null));
    };
    page.outsideZone(() => stayOnTop(element, newest, moved));
    inject(DestroyRef).onDestroy(() => element.remove());
    if (ngDevMode) warnAboutMissingOutlets();
  }
}

/** It needs the root's injection context. */
export function attachLayer(): void {
  const layer = createComponent(FloatingLayer, {
    environmentInjector: inject(EnvironmentInjector),
  });
  inject(ApplicationRef).attachView(layer.hostView);
}
