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
import { ɵAlertStore as AlertStore, ɵPage as Page } from 'ngrx-alerts';
import { ID_PREFIX } from '../to-alert';
import { nameToasts } from './name-toasts';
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
