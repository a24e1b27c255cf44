import { from, mergeMap } from 'rxjs';
import type { AlertRef } from './alert-ref';

/** A ref to an alert that waits for the reader of error bodies. Its `id` is empty until it shows. */
export function lateRef(ref: Promise<AlertRef>): AlertRef {
  const late = {
    id: '',
    shown$: from(ref).pipe(mergeMap(({ shown$ }) => shown$)),
    action$: from(ref).pipe(mergeMap(({ action$ }) => action$)),
    closed$: from(ref).pipe(mergeMap(({ closed$ }) => closed$)),
    update: (changes) => void ref.then((shown) => shown.update(changes)),
    dismiss: () => void ref.then((shown) => shown.dismiss()),
  } satisfies AlertRef;
  void ref.then(({ id }) => (late.id = id));
  return late;
}
