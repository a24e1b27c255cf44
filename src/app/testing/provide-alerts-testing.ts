import {
  type EnvironmentProviders,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import createPurifier from 'dompurify';
import {
  provideAlerts,
  ɵincludeReader,
  ɵprovideFallbackStore,
  ɵprovideStillness,
} from 'ngrx-alerts';
import { listenForTimeOuts } from './time-outs';

/**
 * Makes alerts hold still for a test: nothing counts down, moves or waits, and HTML is drawn at
 * once. It includes `provideAlerts()`, and brings a store if the spec has none.
 *
 * ```ts
 * TestBed.configureTestingModule({ providers: [provideAlertsTesting()] });
 * ```
 */
export function provideAlertsTesting(): EnvironmentProviders {
  ɵincludeReader();
  return makeEnvironmentProviders([
    provideAlerts(),
    ɵprovideFallbackStore(),
    ɵprovideStillness(createPurifier),
    provideEnvironmentInitializer(listenForTimeOuts),
  ]);
}
