import { inject, Injector } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import {
  catchError,
  defer,
  EMPTY,
  filter,
  ignoreElements,
  map,
  mergeMap,
  type Observable,
  of,
  switchMap,
  tap,
} from 'rxjs';
import { Announcer } from '../alerts/announcer';
import { wait } from '../alerts/wait';
import { Page } from '../shell/page/page';
import { AlertStore } from '../shell/store/alert-store';
import { TOAST } from '../state/alert.model';
import { addAlert, alertActionClicked, updateAlert } from '../state/alerts.actions';
import { AlertTexts } from '../texts/alert-texts';
import { labelText } from '../texts/compose-text';
import { FAILURE_LABELS } from '../texts/error-labels';
import { COPY_BUTTON, RETRY_BUTTON } from './failure-factory';
import { HeldFailures } from './held-failures';
import type { RequestFacts } from './requests/request-facts';

/** Follows the clicks on Retry and on "Copy details". */
const followButtons = /* @__PURE__ */ createEffect(
  (actions$ = inject(Actions), store = inject(AlertStore), held = inject(HeldFailures)) => {
    const copy = (id: string, lines: string[]): Observable<Action> =>
      // A page that is not served securely has no `navigator.clipboard`, which throws here too.
      defer(() => navigator.clipboard.writeText([...new Set(lines)].join('\n'))).pipe(
        map(() => ({ text: labelText(FAILURE_LABELS, 'httpDetailsCopied'), alertKey: TOAST })),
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
    words = inject(AlertTexts).words(FAILURE_LABELS),
  ) =>
    held.events.pipe(
      filter((event) => event.type === 'ended' && !!event.hasSucceeded && isByClick(event.request)),
      filter(() => !held.all.some(({ retry }) => retry)),
      switchMap(() => wait(page, ANNOUNCE_DELAY)),
      tap(() => injector.get(Announcer).say(words('httpRetried'))),
      ignoreElements(),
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
      ignoreElements(),
    ),
  { functional: true, dispatch: false },
);

export const RETRY_EFFECTS = { followButtons, announceRetried, endGrace };
