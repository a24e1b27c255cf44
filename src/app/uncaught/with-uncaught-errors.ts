import { type AlertFeature, alertFeature } from '../settings/alert-feature';
import { provideStoreFeature } from '../store/effects-runner';
import { alertOnUncaught } from './uncaught.effects';

/**
 * Shows one generic alert when an error reaches `ErrorHandler`, which goes on working as before.
 *
 * ```ts
 * providers: [provideBrowserGlobalErrorListeners(), provideAlerts(withUncaughtErrors())];
 * ```
 */
export function withUncaughtErrors(): AlertFeature {
  return alertFeature(provideStoreFeature({ lateEffects: { alertOnUncaught } }));
}
