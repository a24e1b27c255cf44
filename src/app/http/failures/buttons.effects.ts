import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { catchError, defer, EMPTY, map, mergeMap, type Observable, of } from 'rxjs';
import type { Action } from '@ngrx/store';
import { TOAST } from '../../state/alert.model';
import { addAlert, alertActionClicked, updateAlert } from '../../state/alerts.actions';
import { AlertStore } from '../../store/alert-store';
import { ErrorFormatter } from './error-formatter';
import { COPY_BUTTON, RETRY_BUTTON } from './failure-factory';
import { failuresBehind } from './failures.selectors';
import { HeldFailures } from './held-failures';

/** Follows the clicks on Retry and on "Copy details". */
export const followButtons = /* @__PURE__ */ createEffect(
  (
    actions$ = inject(Actions),
    store = inject(AlertStore),
    held = inject(HeldFailures),
    { label } = inject(ErrorFormatter),
  ) => {
    const copy = (id: string, lines: string[]): Observable<Action> =>
      // A page that is not served securely has no `navigator.clipboard`, which throws here too.
      defer(() => navigator.clipboard.writeText([...new Set(lines)].join('\n'))).pipe(
        map(() => ({ text: label('httpDetailsCopied'), alertKey: TOAST })),
        map((alert) => addAlert({ alert: { ...alert, alertType: 'success' } })),
        catchError(() => {
          held.send({ type: 'clipboardRefused', id });
          return EMPTY;
        }),
      );

    return actions$.pipe(
      ofType(alertActionClicked),
      mergeMap(({ id, name }) => {
        if (name !== RETRY_BUTTON && name !== COPY_BUTTON) return EMPTY;
        const failures = failuresBehind(held.all, id);
        if (!failures.length) {
          // An alert from saved state has outlived its request, so the button can do nothing.
          const { actions } = store.present.find((alert) => alert.id === id) ?? {};
          const others = actions?.filter((button) => button.name !== name);
          return of(updateAlert({ id, changes: { actions: others } }));
        }
        if (name === COPY_BUTTON) {
          return copy(
            id,
            failures.flatMap(({ support }) => support?.line ?? []),
          );
        }
        held.send({ type: 'retryStarted', tickets: failures.map(({ request }) => request.ticket) });
        return EMPTY;
      }),
    );
  },
  { functional: true },
);
