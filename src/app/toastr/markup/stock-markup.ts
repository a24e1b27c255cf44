import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injectable,
  ViewEncapsulation,
} from '@angular/core';
import { type StoredAlert, ɵAlertStore as AlertStore, ɵPage as Page } from 'ngrx-alerts';
import { classesIn, ID_PREFIX, type ToastMarkup } from '../to-alert';
import { yieldToApp } from './yield-to-app';

/** It is never on the page. While it exists, so do its styles. */
@Component({
  selector: 'app-toastr-styles',
  template: '',
  styleUrl: './stock-markup.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class ToastrStyles {}

/**
 * Gives drawn toasts ngx-toastr's names, for an app's styles and tests. It works from outside the
 * stack's templates, so that an app without this entry point pays nothing for it.
 */
@Injectable({ providedIn: 'root' })
export class StockMarkup {
  constructor() {
    const page = inject(Page);
    const store = inject(AlertStore);
    if (!page.isBrowser) return;

    const styles = createComponent(ToastrStyles, {
      environmentInjector: inject(EnvironmentInjector),
    });
    const dress = (): void => {
      const boxes = nameToasts(page.document, store.alerts());
      if (page.hasLayout) yieldToApp(boxes);
    };
    // A toast is also drawn with no change of state: after a burst, or when its outlet leaves.
    const redraws = page.outsideZone(() => new MutationObserver(dress));

    afterRenderEffect(() => {
      redraws.disconnect();
      if (!store.alerts().some(({ id }) => id.startsWith(ID_PREFIX))) return;
      redraws.observe(page.document.body, { childList: true, subtree: true });
      dress();
    });
    inject(DestroyRef).onDestroy(() => {
      redraws.disconnect();
      styles.destroy();
    });
  }
}

/** Puts the names on each part of the drawn toasts, and gives the boxes that are new. */
function nameToasts(document: Document, alerts: readonly StoredAlert[]): HTMLElement[] {
  const byId = new Map(alerts.map((alert) => [alert.id, alert]));
  const boxes = document.querySelectorAll<HTMLElement>(
    `app-alert-item[data-alert-id^="${ID_PREFIX}"] > app-alert`,
  );
  return [...boxes].filter((box) => {
    const alert = byId.get(box.parentElement!.dataset['alertId']!);
    // A toast that is leaving keeps the names that it has.
    const markup = alert?.data as ToastMarkup | undefined;
    if (!markup) return false;

    nameParts(box, markup, !!alert?.countdownBar);
    if (box.dataset['toastr']) return false;
    box.dataset['toastr'] = markup.ownClass ? 'own' : 'stock';
    box.dataset['bar'] = markup.progressAnimation;
    nameStack(box.parentElement!.parentElement!, markup.positionClass);
    return true;
  });
}

function nameParts(box: HTMLElement, markup: ToastMarkup, hasBar: boolean): void {
  const names = {
    '.alerts-title': markup.titleClass,
    '.alerts-message, .alerts-text': markup.messageClass,
    ':scope > .alerts-close': 'toast-close-button',
    '.alerts-countdown': hasBar ? 'toast-progress' : '',
  };
  for (const [part, classes] of Object.entries(names)) {
    box.querySelector(part)?.classList.add(...classesIn(classes));
  }
}

/** As in ngx-toastr, the container of each position has the same id. */
function nameStack(stack: HTMLElement, positionClass: string): void {
  if (!stack.dataset['position']) return;
  stack.id = 'toast-container';
  stack.classList.remove(...classesIn(stack.dataset['positionClass']));
  stack.classList.add('toast-container', ...classesIn(positionClass));
  stack.dataset['positionClass'] = positionClass;
}
