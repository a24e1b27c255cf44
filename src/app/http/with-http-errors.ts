import { FAILURES } from '../service/failures';
import { type AlertFeature, alertFeature } from '../settings/alert-feature';
import { provideStoreFeature } from '../store/effects-runner';
import { FAILURE_EFFECTS } from './failures/failures.effects';
import { HttpFailures } from './failures/http-failures';
import { HTTP_ERROR_OPTIONS, type HttpErrorOptions } from './http-error-options';

/**
 * Shows an alert for each failure that `alertsInterceptor` reports, for as long as it holds.
 *
 * ```ts
 * provideAlerts(withHttpErrors({ codes: { EMAIL_EXISTS: 'That address has an account.' } }));
 * ```
 */
export function withHttpErrors(options: HttpErrorOptions = {}): AlertFeature {
  return alertFeature(
    { provide: HTTP_ERROR_OPTIONS, useValue: options },
    { provide: FAILURES, useExisting: HttpFailures },
    provideStoreFeature({ effects: FAILURE_EFFECTS }),
  );
}
