import { inject } from '@angular/core';
import { Actions, ofType } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import { ɵAlertStore, ɵPage } from 'ngrx-alerts';
import { concat, EMPTY, filter, map, type Observable, of, switchMap } from 'rxjs';
import { connectInbox, disconnectInbox, userChanged } from '../state/inbox.actions';
import { session } from './session';
import { SourceCalls } from './source-calls';
import { StreamAlerts } from './stream-alerts';

/** Talks to the source from `connectInbox` until `disconnectInbox`, and anew for each user. */
export function followSource(
  actions$ = new Actions(inject(ɵAlertStore).steps$.pipe(map(({ action }) => action))),
  page = inject(ɵPage),
  calls = new SourceCalls(),
  alerts = new StreamAlerts(),
): Observable<Action> {
  let login: string | null = null;

  const startFor = (next: string | null): Observable<Action> => {
    const hasLeft = login !== null && login !== next;
    login = next;
    return concat(
      hasLeft ? of(userChanged()) : EMPTY,
      alerts.withdraw(),
      hasLeft && next === null ? EMPTY : session(actions$, page, calls, alerts),
    );
  };

  return actions$.pipe(
    ofType(connectInbox, disconnectInbox),
    filter(() => page.isBrowser),
    switchMap(({ type }) => {
      if (type === connectInbox.type) return calls.logins().pipe(switchMap(startFor));
      login = null;
      return alerts.withdraw();
    }),
  );
}
