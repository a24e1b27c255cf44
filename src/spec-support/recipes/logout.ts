import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { createActionGroup, emptyProps, type MetaReducer, Store } from '@ngrx/store';
import { alertOn, resetAlerts } from 'ngrx-alerts';
import {
  asapScheduler,
  catchError,
  exhaustMap,
  first,
  map,
  observeOn,
  of,
  race,
  startWith,
  switchMap,
} from 'rxjs';

export const Session = createActionGroup({
  source: 'Session',
  events: { logoutClicked: emptyProps(), logoutStopped: emptyProps(), ended: emptyProps() },
});

export const logOut = createEffect(
  (actions$ = inject(Actions), store = inject(Store), http = inject(HttpClient)) => {
    const failed$ = actions$.pipe(
      ofType('[Shelf] deleteUndone', '[Title] saveFailed'),
      first(),
      map(() => Session.logoutStopped()),
    );
    const ended$ = store.select('unsaved').pipe(
      // NgRx has run `resetAlerts`, or a failure's action, by then.
      observeOn(asapScheduler),
      first((count) => !count),
      switchMap(() => http.post('/api/logout', {})),
      map(() => Session.ended()),
      catchError(() => of(Session.logoutStopped())),
    );
    return actions$.pipe(
      ofType(Session.logoutClicked),
      exhaustMap(() => race(failed$, ended$).pipe(startWith(resetAlerts()))),
    );
  },
  { functional: true },
);

export const resetOnLogout: MetaReducer = (reducer) => (state, action) =>
  reducer(action.type === Session.ended.type ? undefined : state, action);

export const sayStopped = alertOn(Session.logoutStopped, 'warning', {
  text: 'You are still signed in. Check that your last changes were saved.',
});
export const sayGoodbye = alertOn(Session.ended, 'info', {
  text: 'You are signed out.',
  keepAfterRouteChange: true,
});
