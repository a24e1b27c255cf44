import { inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { TranslocoService } from '@jsverse/transloco';
import { withTranslator } from 'ngrx-alerts';
import { catchError, EMPTY, merge, switchMap } from 'rxjs';

export const withTransloco = withTranslator(() => {
  const transloco = inject(TranslocoService);
  // A file that fails to load must not end the stream, or no later language would show.
  const loaded = transloco.langChanges$.pipe(
    switchMap((language) => transloco.load(language).pipe(catchError(() => EMPTY))),
  );
  // events$ reports a change of language, and the files of scopes.
  const changed = toSignal(merge(loaded, transloco.events$));
  return (key, args) => {
    changed();
    return transloco.translate(key, args);
  };
});
