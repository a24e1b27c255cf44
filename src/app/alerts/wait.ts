import { Observable } from 'rxjs';

/** Like the `timer` of RxJS, but it does not hold up an app's `whenStable`. */
export function wait(
  page: { after(delay: number, work: () => void): () => void },
  delay: number,
): Observable<void> {
  return new Observable((subscriber) =>
    page.after(delay, () => {
      subscriber.next();
      subscriber.complete();
    }),
  );
}
