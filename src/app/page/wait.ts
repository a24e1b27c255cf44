import { Observable } from 'rxjs';
import type { Page } from './page';

/** Like the `timer` of RxJS, but it does not hold up an app's `whenStable`. */
export function wait(page: Page, delay: number): Observable<void> {
  return new Observable((subscriber) =>
    page.after(delay, () => {
      subscriber.next();
      subscriber.complete();
    }),
  );
}
