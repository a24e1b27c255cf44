import {
  type HttpContext,
  type HttpEvent,
  HttpEventType,
  type HttpInterceptorFn,
} from '@angular/common/http';
import { inject, InjectionToken } from '@angular/core';
import {
  type Event,
  EventType,
  NavigationCancellationCode,
  NavigationStart,
  Router,
} from '@angular/router';
import type { Action } from '@ngrx/store';
import { ɵAlertStore, ɵoptionsOf, ɵPage, ɵRuntimeLoader, ɵSentRequests } from 'ngrx-alerts';
import {
  defer,
  distinctUntilChanged,
  endWith,
  filter,
  finalize,
  map,
  mergeMap,
  Observable,
  scan,
  skipWhile,
  startWith,
  Subject,
  switchMap,
  takeUntil,
  tap,
} from 'rxjs';
import { finishProgress, setProgress, startProgress } from './state/progress.actions';

export interface RunningRequest {
  /** They complete when it ends in any way. */
  events$: Observable<HttpEvent<unknown>>;
  context: HttpContext;
}

/** Emits each request as it is sent. */
const RUNNING_REQUESTS = new InjectionToken(ngDevMode ? 'RUNNING_REQUESTS' : '', {
  factory: () => new Subject<RunningRequest>(),
});

export const watchRequest: HttpInterceptorFn = (request, next) => {
  const { context } = request;
  const { silent, background, retry } = ɵoptionsOf(request);
  if (!inject(ɵPage).isBrowser || silent || background) return next(request);
  const requests = inject(RUNNING_REQUESTS);
  const response$ = next(request);

  return defer(() => {
    const events$ = new Subject<HttpEvent<unknown>>();
    let sends = 0;
    requests.next({ events$, context });
    return response$.pipe(
      tap((event) => {
        // If this runs ahead of `alertsInterceptor`, it sees Retry as a second `Sent` event.
        if (retry && event.type === HttpEventType.Sent && sends++)
          requests.next({ events$, context });
        events$.next(event);
      }),
      finalize(() => events$.complete()),
    );
  });
};

/** The figure to show after `event`, as a whole number, or -1 while there is none. */
function nextPercent(shown: number, event: HttpEvent<unknown>): number {
  const isProgress =
    event.type === HttpEventType.UploadProgress || event.type === HttpEventType.DownloadProgress;
  if (!isProgress || !event.total) return shown;
  const percent = Math.min(Math.floor((100 * event.loaded) / event.total), 100);
  // A small body is sent in one step, which says nothing about the wait for its answer.
  return percent === 100 && shown < 0 ? shown : Math.max(shown, percent);
}

const ROUTER_TASK = '@router';

/** Makes a task of each request. Its id is a number, so that no URL enters the action log. */
export function followRequests(
  requests$ = inject(RUNNING_REQUESTS),
  store = inject(ɵAlertStore),
  { waiting$ } = inject(ɵSentRequests),
): Observable<Action> {
  return requests$.pipe(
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
  );
}

/** Makes one task of a navigation and its redirects. */
export function followNavigations(
  router = inject(Router),
  { runtime } = inject(ɵRuntimeLoader),
  page = inject(ɵPage),
): Observable<Action> {
  return router.events.pipe(
    filter((event) => event instanceof NavigationStart || isLast(event)),
    // By then a replay can be told from a real navigation. It never comes on the server.
    switchMap(
      (event) => new Observable<Event>((later) => page.afterRender(() => later.next(event))),
    ),
    map((event) => event instanceof NavigationStart && !runtime()?.navigations.isReplay()),
    skipWhile((isUnderWay) => !isUnderWay),
    distinctUntilChanged(),
    map((isUnderWay) => (isUnderWay ? startProgress : finishProgress)({ id: ROUTER_TASK })),
  );
}

function isLast(event: Event): boolean {
  const { Redirect, SupersededByNewNavigation } = NavigationCancellationCode;
  if (event.type === EventType.NavigationCancel)
    return event.code !== Redirect && event.code !== SupersededByNewNavigation;
  return [EventType.NavigationEnd, EventType.NavigationError, EventType.NavigationSkipped].includes(
    event.type,
  );
}
