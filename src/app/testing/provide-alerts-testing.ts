import {
  type EnvironmentProviders,
  Injectable,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import { provideAlerts, ɵPage, ɵprovideFallbackStore, ɵRuntimeLoader } from 'ngrx-alerts';
import { listenForTimeOuts } from './time-outs';

// A lazy chunk cannot be imported at once without putting it into every app's first load. So it is
// fetched now, and the runner waits for it, through the hook that Angular's own TestBed uses.
const loading = ɵRuntimeLoader.fetch().then(({ loadSanitizer }) => loadSanitizer());
(globalThis as { beforeEach?(hook: () => Promise<void>): void }).beforeEach?.(() => loading);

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
