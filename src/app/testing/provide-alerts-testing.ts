import { type EnvironmentProviders, inject, makeEnvironmentProviders } from '@angular/core';
import { provideEnvironmentInitializer } from '@angular/core';
import createPurifier from 'dompurify';
import { provideAlerts, ɵcreateSanitizeHtml, ɵSanitizer, ɵSTILL } from 'ngrx-alerts';

/**
 * Makes alerts hold still for a test: nothing counts down, moves or waits, and HTML is drawn at
 * once. It includes `provideAlerts()`, and goes after `provideStore()` or `provideMockStore()`.
 */
export function provideAlertsTesting(): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: ɵSTILL, useValue: true },
    provideAlerts(),
    provideEnvironmentInitializer(() => {
      inject(ɵSanitizer).sanitize.set(ɵcreateSanitizeHtml(createPurifier));
    }),
  ]);
}
