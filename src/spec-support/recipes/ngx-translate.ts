import { inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { TranslateService } from '@ngx-translate/core';
import { withTranslator } from 'ngrx-alerts';
import { merge } from 'rxjs';

export const withNgxTranslate = withTranslator(() => {
  const translate = inject(TranslateService);
  const changed = toSignal(
    merge(translate.onLangChange, translate.onFallbackLangChange, translate.onTranslationChange),
  );
  return (key, args) => {
    changed();
    return translate.instant(key, args);
  };
});
