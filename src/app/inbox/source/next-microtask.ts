import { defer, type Observable, switchMap } from 'rxjs';

/** Like `defer`, but it starts a microtask after the subscription. */
export function nextMicrotask<T>(start: () => Observable<T>): Observable<T> {
  return defer(() => Promise.resolve()).pipe(switchMap(start));
}
