import { inject } from '@angular/core';
import { createEffect } from '@ngrx/effects';
import { ɵAlertStore, ɵFAILURES, ɵJourneys, ɵPage } from 'ngrx-alerts';
import {
  distinctUntilChanged,
  endWith,
  filter,
  map,
  mergeMap,
  NEVER,
  Observable,
  scan,
  skipWhile,
  startWith,
  switchMap,
  takeUntil,
} from 'rxjs';
import { nextPercent, RUNNING_REQUESTS } from './running-requests';
import { finishProgress, setProgress, startProgress } from './state/progress.actions';

const ROUTER_TASK = '@router';

/** Makes a task of each request. Its id is a number, so that no URL enters the action log. */
export const followRequests = /* @__PURE__ */ createEffect(
  (
    requests$ = inject(RUNNING_REQUESTS),
    store = inject(ɵAlertStore),
    waiting$ = inject(ɵFAILURES, { optional: true })?.waiting$ ?? NEVER,
  ) =>
    requests$.pipe(
      filter(() => store.live()),
      mergeMap(({ events$, context }, index) => {
        const id = `@http/${index + 1}`;
        return events$.pipe(
          takeUntil(waiting$.pipe(filter((each) => each === context))),
          scan(nextPercent, -1),
          filter((value) => value >= 0),
          distinctUntilChanged(),
          map((value) => setProgress({ id, value })),
          startWith(startProgress({ id })),
          endWith(finishProgress({ id })),
        );
      }),
    ),
  { functional: true },
);

/** Makes one task of a navigation and its redirects. */
export const followNavigations = /* @__PURE__ */ createEffect(
  (journeys = inject(ɵJourneys), page = inject(ɵPage)) =>
    journeys.stages$.pipe(
      // By then a replay can be told from a real navigation. It never comes on the server.
      switchMap(() => new Observable<void>((later) => page.afterRender(() => later.next()))),
      map(() => journeys.isUnderWay()),
      skipWhile((isUnderWay) => !isUnderWay),
      distinctUntilChanged(),
      map((isUnderWay) => (isUnderWay ? startProgress : finishProgress)({ id: ROUTER_TASK })),
    ),
  { functional: true },
);
