import { inject, Injector } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import {
  catchError,
  defer,
  EMPTY,
  filter,
  map,
  mergeMap,
  type Observable,
  of,
  switchMap,
  tap,
} from 'rxjs';
import type { Action } from '@ngrx/store';
import { Announcer } from '../../alerts/announcer';
import { Page } from '../../page/page';
import { wait } from '../../page/wait';
import { AlertTexts } from '../../settings/alert-texts';
import { HTTP_BUTTON_LABELS } from '../../settings/http-labels';
import { TOAST } from '../../state/alert.model';
import { addAlert, alertActionClicked, updateAlert } from '../../state/alerts.actions';
import { AlertStore } from '../../store/alert-store';
import type { RequestFacts } from '../requests/request-facts';
import { ErrorFormatter } from './error-formatter';
import { COPY_BUTTON, RETRY_BUTTON } from './failure-factory';
import { HeldFailures } from './held-failures';

/** Follows the clicks on Retry and on "Copy details". */
const followButtons = /* @__PURE__ */ createEffect(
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
        const failures = held.behind(id);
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

/** The alert must have left by then, since the announcer empties its regions when the last one does. */
const ANNOUNCE_DELAY = 300;

/** A successful Retry only removes its alert, which a screen reader does not notice. */
const announceRetried = /* @__PURE__ */ createEffect(
  (
    held = inject(HeldFailures),
    page = inject(Page),
    injector = inject(Injector),
    words = inject(AlertTexts).words(HTTP_BUTTON_LABELS),
  ) =>
    held.events.pipe(
      filter((event) => event.type === 'ended' && !!event.hasSucceeded && isByClick(event.request)),
      filter(() => !held.all.some(({ retry }) => retry)),
      switchMap(() => wait(page, ANNOUNCE_DELAY)),
      tap(() => injector.get(Announcer).say(words('httpRetried'))),
    ),
  { functional: true, dispatch: false },
);

function isByClick({ isResend, isPrompted }: RequestFacts): boolean {
  return isResend && isPrompted;
}

/** Times the grace of each failure in the background. Only the first of a row ends the wait. */
const endGrace = /* @__PURE__ */ createEffect(
  (held = inject(HeldFailures), page = inject(Page)) =>
    held.events.pipe(
      mergeMap((event) => (page.isBrowser && event.type === 'ended' && event.failures) || []),
      mergeMap(({ background }) => (background ? [background] : [])),
      mergeMap(({ grace, since }) => wait(page, grace).pipe(map(() => since))),
      tap((since) => held.send({ type: 'graceEnded', since })),
    ),
  { functional: true, dispatch: false },
);

export const WAYS_OUT_EFFECTS = { followButtons, announceRetried, endGrace };
