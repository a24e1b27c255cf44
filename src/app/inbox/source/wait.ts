import type { ɵPage } from 'ngrx-alerts';
import { defer, Observable, switchMap } from 'rxjs';

/** Like `timer`, but it does not hold up `whenStable`. */
export function wait(page: ɵPage, delay: number): Observable<void> {
  return new Observable((subscriber) =>
    page.after(delay, () => {
      subscriber.next();
      subscriber.complete();
    }),
  );
}

/** Like `defer`, but it starts a microtask after the subscription. */
export function nextMicrotask<T>(start: () => Observable<T>): Observable<T> {
  return defer(() => Promise.resolve()).pipe(switchMap(start));
}
