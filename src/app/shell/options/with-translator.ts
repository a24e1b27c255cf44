import { inject, Injector, runInInjectionContext, untracked } from '@angular/core';
import type { Translatable } from '../../state/alert.model';
import { warn } from '../../state/warnings';
import type { AlertTranslator } from '../../texts/compose-text';
import { TRANSLATE } from '../../texts/translation';
import { type AlertFeature, alertFeature } from './alert-feature';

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
  return alertFeature({ provide: TRANSLATE, useFactory: () => guarded(factory) });
}

function guarded(factory: () => AlertTranslator): (...text: Translatable) => string | undefined {
  const injector = inject(Injector);
  let translate: AlertTranslator | undefined;
  return (key, args) => {
    try {
      // Made late: a translation service may load over HTTP, and HTTP errors raise alerts.
      translate ??= untracked(() => runInInjectionContext(injector, factory));
      const translated: unknown = translate(key, args);
      if (translated && typeof translated === 'string') return translated;
    } catch (error) {
      if (ngDevMode) warn(`The translator threw for "${key}", so it is not translated:`, error);
    }
    return undefined;
  };
}
