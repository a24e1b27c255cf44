import { effect, inject } from '@angular/core';
import type { Page } from '../shell/page/page';
import type { AlertStore } from '../shell/store/alert-store';
import type { PrivateFields, StoredAlert } from '../state/alert.model';
import { deleteAlert } from '../state/alerts.actions';
import { MAX_DURATION } from '../state/read-alert';
import { RedrawThrottle } from './redraw-throttle';
import { msLeft } from './stack/time-left';

/**
 * Takes an alert away once its own deadline has passed. A failure only loses its `Retry-After`, and
 * saved state opens whole. It needs the root's injection context.
 */
export function endAtDeadlines(store: AlertStore, page: Page): void {
  const start = Date.now();
  // The store's own signal would start a change detection for each alert of a flood.
  const { alerts } = inject(RedrawThrottle);
  effect((onCleanup) => {
    // A timer stands still while the computer sleeps.
    page.visible();
    for (const alert of alerts() as (StoredAlert & PrivateFields)[]) {
      const { id, deadline, ɵdeadlineText } = alert;
      if (!deadline || ɵdeadlineText || !page.moves || !store.live()) continue;
      const end = (): unknown =>
        store.present.includes(alert) && store.dispatch(deleteAlert({ id, reason: 'timeout' }));
      if (msLeft(alert) < MAX_DURATION && (deadline > start || store.lives.find(id)))
        onCleanup(page.after(msLeft(alert), end));
    }
  });
}
