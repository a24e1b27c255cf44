import { inject } from '@angular/core';
import { TranslateService } from '@ngx-translate/core';
import { withTranslator } from 'ngrx-alerts';

export const withNgxTranslate = withTranslator(() => {
  const translate = inject(TranslateService);
  return (key, args) => translate.instant(key, args);
});
