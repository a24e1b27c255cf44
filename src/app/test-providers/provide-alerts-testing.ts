import {
  type EnvironmentProviders,
  inject,
  Injectable,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import { deleteAlert, provideAlerts, ɵAlertStore, ɵPage } from 'ngrx-alerts';
import { loadForSpecs, TIME_OUT_EVENT } from '../load-for-specs';

loadForSpecs();

@Injectable()
class StillPage extends ɵPage {
  override readonly moves = false;
}

/**
 * Makes alerts hold still for a test: nothing counts down, moves or waits, and HTML is drawn at
 * once. It includes `provideAlerts()`.
 *
 * ```ts
 * TestBed.configureTestingModule({ providers: [provideAlertsTesting()] });
 * ```
 */
export function provideAlertsTesting(): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: ɵPage, useClass: StillPage },
    provideAlerts(),
    provideEnvironmentInitializer(listenForTimeOuts),
  ]);
}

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
