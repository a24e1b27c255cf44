import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { createActionGroup, emptyProps, type MetaReducer, Store } from '@ngrx/store';
import { alertOn, httpRequestFailed, resetAlerts } from 'ngrx-alerts';
import {
  asapScheduler,
  catchError,
  EMPTY,
  exhaustMap,
  first,
  map,
  startWith,
  subscribeOn,
  switchMap,
  takeUntil,
} from 'rxjs';

export const Session = createActionGroup({
  source: 'Session',
  events: { logoutClicked: emptyProps(), ended: emptyProps() },
});

export const logOut = createEffect(
  (actions$ = inject(Actions), store = inject(Store), http = inject(HttpClient)) =>
    actions$.pipe(
      ofType(Session.logoutClicked),
      exhaustMap(() =>
        store.select('deleting').pipe(
          // NgRx has run `resetAlerts` by then.
          subscribeOn(asapScheduler),
          first((ids) => !ids.length),
          // If a change is not saved, the user stays signed in and sees why.
          takeUntil(actions$.pipe(ofType(httpRequestFailed))),
          switchMap(() => http.post('/api/logout', {})),
          map(() => Session.ended()),
          catchError(() => EMPTY),
          startWith(resetAlerts()),
        ),
      ),
    ),
  { functional: true },
);

export const resetOnLogout: MetaReducer = (reducer) => (state, action) =>
  reducer(action.type === Session.ended.type ? undefined : state, action);

export const sayGoodbye = alertOn(Session.ended, 'info', {
  text: 'You are signed out.',
  keepAfterRouteChange: true,
});
