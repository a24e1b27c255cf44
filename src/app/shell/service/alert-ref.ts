import type { Observable } from 'rxjs';
import type { AlertActionClick, AlertChanges, AlertCloseReason } from '../../state/alert.model';

/**
 * A handle on one alert. `AlertService` returns it, and a view can inject it.
 *
 * ```ts
 * const ref = alerts.info('Uploading', { progress: 0 });
 * ref.update({ progress: 50 });
 * ```
 */
export abstract class AlertRef {
  /** The alert's id. It changes once if the alert had to wait for an error's own words. */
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
