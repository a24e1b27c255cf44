import {
  type EnvironmentProviders,
  inject,
  Injectable,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import { deleteAlert, provideAlerts, ɵAlertStore, ɵPage, ɵprovideFallbackStore } from 'ngrx-alerts';
import { loadForSpecs } from '../load-for-specs';

loadForSpecs();

@Injectable()
class StillPage extends ɵPage {
  override readonly moves = false;
}

/**
 * Makes alerts hold still for a test: nothing counts down, moves or waits, and HTML is drawn at
 * once. It includes `provideAlerts()`, and brings a store if the spec has none.
 *
 * ```ts
 * TestBed.configureTestingModule({ providers: [provideAlertsTesting()] });
 * ```
 */
export function provideAlertsTesting(): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: ɵPage, useClass: StillPage },
    provideAlerts(),
    ɵprovideFallbackStore(),
    provideEnvironmentInitializer(listenForTimeOuts),
  ]);
}

/** A harness can reach only the DOM, so it asks for a time-out by this event. */
export const TIME_OUT_EVENT = 'alerts-time-out';

/** Ends an alert as its countdown would. It needs an injection context. */
function listenForTimeOuts(): void {
  const page = inject(ɵPage);
  const store = inject(ɵAlertStore);
  const timeOut = (event: Event): void => {
    (event as CustomEvent<{ wasHeard: boolean }>).detail.wasHeard = true;
    const item = (event.target as Element).closest('[data-alert-id]')!;
    store.dispatch(deleteAlert({ id: item.getAttribute('data-alert-id')!, reason: 'timeout' }));
  };
  page.listen(page.document, TIME_OUT_EVENT as 'change', timeOut, true);
}
