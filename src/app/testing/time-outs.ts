import { inject } from '@angular/core';
import { deleteAlert, ɵAlertStore, ɵPage } from 'ngrx-alerts';

/** A harness can reach only the DOM, so it asks for a time-out by this event. */
export const TIME_OUT_EVENT = 'alerts-time-out';

/** Ends an alert as its countdown would. It needs an injection context. */
export function listenForTimeOuts(): void {
  const page = inject(ɵPage);
  const store = inject(ɵAlertStore);
  const timeOut = (event: Event): void => {
    (event as CustomEvent<{ wasHeard: boolean }>).detail.wasHeard = true;
    const item = (event.target as Element).closest('[data-alert-id]')!;
    store.dispatch(deleteAlert({ id: item.getAttribute('data-alert-id')!, reason: 'timeout' }));
  };
  page.listen(page.document, TIME_OUT_EVENT as 'change', timeOut, true);
}
