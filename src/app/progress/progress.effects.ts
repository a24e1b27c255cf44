import { inject } from '@angular/core';
import {
  type Event,
  EventType,
  NavigationCancellationCode,
  NavigationStart,
  Router,
} from '@angular/router';
import { createEffect } from '@ngrx/effects';
import { ɵAlertStore, ɵPage, ɵRuntimeLoader, ɵSentRequests } from 'ngrx-alerts';
import {
  distinctUntilChanged,
  endWith,
  filter,
  map,
  mergeMap,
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
    { waiting$ } = inject(ɵSentRequests),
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
  (router = inject(Router), { runtime } = inject(ɵRuntimeLoader), page = inject(ɵPage)) =>
    router.events.pipe(
      filter((event) => event instanceof NavigationStart || isLast(event)),
      // By then a replay can be told from a real navigation. It never comes on the server.
      switchMap(
        (event) => new Observable<Event>((later) => page.afterRender(() => later.next(event))),
      ),
      map((event) => event instanceof NavigationStart && !runtime()?.isReplaying()),
      skipWhile((isUnderWay) => !isUnderWay),
      distinctUntilChanged(),
      map((isUnderWay) => (isUnderWay ? startProgress : finishProgress)({ id: ROUTER_TASK })),
    ),
  { functional: true },
);

function isLast(event: Event): boolean {
  const { Redirect, SupersededByNewNavigation } = NavigationCancellationCode;
  if (event.type === EventType.NavigationCancel)
    return event.code !== Redirect && event.code !== SupersededByNewNavigation;
  return [EventType.NavigationEnd, EventType.NavigationError, EventType.NavigationSkipped].includes(
    event.type,
  );
}
