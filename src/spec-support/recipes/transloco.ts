import { inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { TranslocoService } from '@jsverse/transloco';
import { withTranslator } from 'ngrx-alerts';
import { merge } from 'rxjs';

export const withTransloco = withTranslator(() => {
  const transloco = inject(TranslocoService);
  // selectTranslation() loads the active language, and events$ reports the files of scopes.
  const changed = toSignal(merge(transloco.selectTranslation(), transloco.events$));
  return (key, args) => {
    changed();
    return transloco.translate(key, args);
  };
});
