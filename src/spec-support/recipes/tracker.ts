import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { addAlert, type Alert } from 'ngrx-alerts';
import { filter, tap } from 'rxjs';

export const reportTo = (report: (alert: Alert) => void) =>
  createEffect(
    (actions$ = inject(Actions)) =>
      actions$.pipe(
        ofType(addAlert),
        filter(({ alert }) => (alert.alertType ?? 'danger') === 'danger'),
        tap(({ alert }) => report(alert)),
      ),
    { functional: true, dispatch: false },
  );
