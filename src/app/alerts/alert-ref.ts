import { Observable } from 'rxjs';
import type { AlertActionClick, AlertChanges, AlertCloseReason } from '../state/alert.model';
import { deleteAlert, updateAlert } from '../state/alerts.actions';
import type { AlertLife } from './alert-lives';
import type { AlertStore } from './alert-store';

/** A handle on one alert. `AlertService` returns it, and a view can inject it. */
export abstract class AlertRef {
  abstract readonly id: string;
  /** Emits when the alert is first drawn, and completes. */
  abstract readonly shown$: Observable<void>;
  /** Emits for each click on one of the alert's buttons. */
  abstract readonly action$: Observable<AlertActionClick>;
  /** Emits why the alert left, and completes. A late subscriber gets it too. */
  abstract readonly closed$: Observable<AlertCloseReason>;
  /** Changes the alert in place. */
  abstract update(changes: AlertChanges): void;
  /** Removes the alert. */
  abstract dismiss(): void;
}

export function createAlertRef(
  id: string,
  life$: Observable<AlertLife>,
  store: AlertStore,
): AlertRef {
  const from = <T>(pick: (life: AlertLife) => Observable<T>): Observable<T> =>
    new Observable((subscriber) => life$.subscribe((life) => pick(life).subscribe(subscriber)));
  return {
    id,
    shown$: from((life) => life.shown),
    action$: from((life) => life.clicked),
    closed$: from((life) => life.closed),
    update: (changes) => store.dispatch(updateAlert({ id, changes })),
    dismiss: () => store.dispatch(deleteAlert({ id })),
  };
}
