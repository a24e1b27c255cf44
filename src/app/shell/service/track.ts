import type { HttpEventType, HttpProgressEvent } from '@angular/common/http';
import { Observable } from 'rxjs';
import type { Alert, AlertText } from '../../state/alert.model';

/** The three texts of `AlertService.track`, and any settings for its alert. */
export interface TrackOptions<T> extends Alert {
  loading: AlertText;
  /** With none, the alert just leaves. */
  success?: AlertText | ((value: T) => AlertText);
  /** With none, the alert shows the error's own words. */
  error?: AlertText | ((error: unknown) => AlertText);
  /** Adds Cancel. With `true` it unsubscribes, and the caller gets an abort. A promise needs a function. */
  cancel?: boolean | (() => void);
}

/** What can happen to the alert of some work. Only its first end counts. */
export interface TrackedWork<T> {
  advance(percent: number): void;
  succeed(value: T): void;
  fail(error: unknown): void;
  leave(): void;
}

/** The events before it are no values. Importing the enum would put `HttpClient` into every app. */
const RESPONSE: HttpEventType.Response = 4;

export function trackObservable<T>(
  work$: Observable<T>,
  begin: (abort: () => void) => TrackedWork<T>,
): Observable<T> {
  return new Observable((subscriber) => {
    const work = begin(() => subscriber.error(new DOMException('', 'AbortError')));
    let last: T;
    let isDelivering = false;
    let shown = 0;
    // `firstValueFrom` and `take(1)` unsubscribe while they get their value.
    subscriber.add(() => (isDelivering ? work.succeed(last) : work.leave()));
    return work$.subscribe({
      next: (value) => {
        const {
          type,
          loaded,
          total = 0,
          headers,
        } = Object(value) as HttpProgressEvent & { headers?: object };
        const isEvent =
          (type as number) < RESPONSE && (loaded >= 0 || headers || Object.keys(value!).length < 2);
        const percent = isEvent && total ? Math.floor((100 * loaded) / total) : 0;
        if (percent > shown) work.advance((shown = percent));
        if (!isEvent) [last, isDelivering] = [value, true];
        subscriber.next(value);
        isDelivering = false;
      },
      error: (error: unknown) => {
        work.fail(error);
        subscriber.error(error);
      },
      complete: () => {
        work.succeed(last);
        subscriber.complete();
      },
    });
  });
}
