import { type AlertFeature, alertFeature } from './alert-feature';
import { provideTranslation } from './app-translation';
import { type AlertTranslator, TRANSLATOR } from './translator';

/**
 * Plugs in the app's translation. The factory runs in an injection context, on first use.
 *
 * ```ts
 * withTranslator(() => {
 *   const translate = inject(TranslateService);
 *   return (key, args) => translate.instant(key, args);
 * });
 * ```
 */
export function withTranslator(factory: () => AlertTranslator): AlertFeature {
  return alertFeature({ provide: TRANSLATOR, useFactory: factory }, provideTranslation());
}
