import {
  type HttpContext,
  type HttpEvent,
  HttpEventType,
  type HttpInterceptorFn,
} from '@angular/common/http';
import { inject, InjectionToken } from '@angular/core';
import { alertContext, type AlertContextOptions, ɵPage } from 'ngrx-alerts';
import { defer, finalize, type Observable, Subject, tap } from 'rxjs';

export interface RunningRequest {
  /** They complete when it ends in any way. */
  events$: Observable<HttpEvent<unknown>>;
  context: HttpContext;
}

/** Emits each request as it is sent. */
export const RUNNING_REQUESTS = new InjectionToken(ngDevMode ? 'RUNNING_REQUESTS' : '', {
  factory: () => new Subject<RunningRequest>(),
});

export const watchRequest: HttpInterceptorFn = (request, next) => {
  const { context } = request;
  const { silent, background, retry } = optionsOf(context);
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

function optionsOf(context: HttpContext): AlertContextOptions {
  const [token] = alertContext({}).keys();
  return context.get(token) as AlertContextOptions;
}

/** The figure to show after `event`, as a whole number, or -1 while there is none. */
export function nextPercent(shown: number, event: HttpEvent<unknown>): number {
  const isProgress =
    event.type === HttpEventType.UploadProgress || event.type === HttpEventType.DownloadProgress;
  if (!isProgress || !event.total) return shown;
  const percent = Math.min(Math.floor((100 * event.loaded) / event.total), 100);
  // A small body is sent in one step, which says nothing about the wait for its answer.
  return percent === 100 && shown < 0 ? shown : Math.max(shown, percent);
}
