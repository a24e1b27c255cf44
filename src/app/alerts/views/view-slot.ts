import {
  computed,
  Directive,
  effect,
  inject,
  Injector,
  input,
  signal,
  untracked,
} from '@angular/core';
import type { StoredAlert } from '../../state/alert.model';
import { warnUnknown } from '../../state/warn';
import { Page } from '../../page/page';
import { type Slot, ViewRegistry } from './view-registry';

/**
 * Draws the view with the given name, if there is one. It sits on a template, whose container
 * always exists: hydration clears what the server drew only from such containers.
 */
@Directive({ selector: 'ng-template[appViewSlot]', exportAs: 'slot' })
export class ViewSlot implements Slot {
  readonly name = input<string | undefined>(undefined, { alias: 'appViewSlot' });
  readonly alert = input<StoredAlert>();
  readonly injector = inject(Injector);
  readonly filled = signal(false);

  constructor() {
    const registry = inject(ViewRegistry);
    const mount = computed(() => registry.find(this.name(), this.injector));
    const alertId = computed(() => this.alert()?.id);
    effect((onCleanup) => {
      // In a flood a row passes to another alert, which gets a view of its own.
      alertId();
      const mountView = mount();
      if (mountView) onCleanup(untracked(() => mountView(this)));
    });

    if (ngDevMode) {
      const page = inject(Page);
      effect(() => {
        const name = this.name();
        // A template further down the page registers later in this same render.
        page.afterRender(() => {
          if (!name || name !== this.alert()?.view || mount()) return;
          const names = registry.views().map((view) => view.name);
          const usable = names.filter((each) => registry.find(each, this.injector));
          warnUnknown('view', name, usable, 'Add it with withAlertViews() or appAlertView.');
        });
      });
    }
  }
}
