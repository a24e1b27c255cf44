import { includeReader } from '../errors/reader';
import type { AlertFeature } from '../settings/alert-feature';
import type { HttpErrorOptions } from './http-error-options';
import { withHttpErrorsAsync } from './with-http-errors-async';

/**
 * Shows an alert for each failure that `alertsInterceptor` reports, for as long as it holds. The
 * reader of error bodies is part of the first load, so the alert comes together with the error.
 *
 * ```ts
 * provideAlerts(withHttpErrors({ codes: { EMAIL_EXISTS: 'That address has an account.' } }));
 * ```
 */
export function withHttpErrors(options: HttpErrorOptions = {}): AlertFeature {
  includeReader();
  return withHttpErrorsAsync(options);
}
