import { inject, Injectable } from '@angular/core';
import type { SafeHtml } from '@angular/platform-browser';
import { Observable } from 'rxjs';
import type { Alert, AlertText, AlertType } from '../state/alert.model';
import { addAlert, clearAlerts, deleteAlert } from '../state/alerts.actions';
import { ERRORS_OF_ALERTS } from '../state/errors-of-alerts';
import { unwrapSafeHtml } from '../state/read-values';
import { warn } from '../state/warn';
import type { AlertRef } from './alert-ref';
import { AlertRefs } from './alert-refs';
import { AlertStore } from '../store/alert-store';
import { FAILURES } from './failures';
import { lateRef } from './late-ref';

/** A string or a `[key, args]` pair is text. A `SafeHtml` is HTML, and is still sanitized. */
export type AlertContent = AlertText | SafeHtml;

/** The three texts of `AlertService.track`, and any settings for its alert. */
export interface TrackOptions<T> extends Alert {
  loading: AlertText;
  /** With none, the alert just leaves. */
  success?: AlertText | ((value: T) => AlertText);
  /** With none, the alert shows the error's own message. */
  error?: AlertText | ((error: unknown) => AlertText);
}

interface Outcome<T> {
  succeed(value: T): void;
  fail(error: unknown): void;
  cancel(): void;
}

/**
 * A thin front on the alert actions.
 *
 * ```ts
 * inject(AlertService).success('Saved');
 * ```
 */
@Injectable({ providedIn: 'root' })
export class AlertService {
  private readonly store = inject(AlertStore);
  private readonly refs = inject(AlertRefs);
  private readonly failures = inject(FAILURES, { optional: true });
  private tracked = 0;

  /** Dispatches `addAlert`. */
  show(alert: Alert): AlertRef {
    const claim = this.failures?.claim(ERRORS_OF_ALERTS.get(alert), alert);
    if (claim) return this.refs.forId(claim.id);
    const action = addAlert({ alert });
    const ref = this.refs.forAction(action);
    this.store.dispatch(action);
    return ref;
  }

  /** Shows a `success` alert. */
  success(content: AlertContent, options?: Alert): AlertRef {
    return this.showContent('success', content, options);
  }

  /** Shows an `info` alert. */
  info(content: AlertContent, options?: Alert): AlertRef {
    return this.showContent('info', content, options);
  }

  /** Shows a `warning` alert. */
  warn(content: AlertContent, options?: Alert): AlertRef {
    return this.showContent('warning', content, options);
  }

  /** Shows a `danger` alert for content or anything thrown. A failed request keeps one alert. */
  error(content: unknown, options?: Alert): AlertRef {
    return this.whenReadable(content, () => {
      const claim = this.failures?.claim(content, { ...options });
      return claim ? this.refs.forId(claim.id) : this.showError(content, options);
    });
  }

  /** Removes all alerts, or those of one key. */
  clear(alertKey?: string): void {
    this.store.dispatch(clearAlerts({ alertKey }));
  }

  /**
   * Shows one alert that goes from loading to the work's outcome, and returns the work with its
   * values and errors untouched. An observable succeeds when it completes, with its last value;
   * unsubscribing before that removes the alert.
   */
  track<T>(work: Observable<T>, options: TrackOptions<T>): Observable<T>;
  track<T>(work: Promise<T>, options: TrackOptions<T>): Promise<T>;
  track<T>(work: Observable<T> | Promise<T>, options: TrackOptions<T>): typeof work {
    if ('then' in work) {
      const outcome = this.showLoading(options);
      work.then(outcome.succeed, outcome.fail);
      return work;
    }
    return new Observable<T>((subscriber) => {
      const outcome = this.showLoading(options);
      let last: T;
      subscriber.add(outcome.cancel);
      return work.subscribe({
        next: (value) => subscriber.next((last = value)),
        error: (error: unknown) => {
          outcome.fail(error);
          subscriber.error(error);
        },
        complete: () => {
          outcome.succeed(last);
          subscriber.complete();
        },
      });
    });
  }

  private whenReadable(error: unknown, show: () => AlertRef): AlertRef {
    const loading = this.failures?.whenReadable(error);
    return loading ? lateRef(loading.then(show)) : show();
  }

  private showError(error: unknown, options?: Alert): AlertRef {
    const alert = this.failures?.describe(error, options);
    return alert ? this.show(alert) : this.showContent('danger', error, options);
  }

  private showContent(alertType: AlertType, content: unknown, options?: Alert): AlertRef {
    const field = unwrapSafeHtml(content) === undefined ? 'text' : 'message';
    return this.show({ [field]: content, alertType, ...options });
  }

  private showLoading<T>({ loading, success, error, ...rest }: TrackOptions<T>): Outcome<T> {
    const id = rest.id ?? `track-${++this.tracked}`;
    const settings = { ...rest, id };
    let pending = true;
    // The outcome is added, not merged, so that it shows even if the loading alert was closed.
    const settle = (show: () => void): void => {
      if (pending) show();
      pending = false;
    };
    const remove = (): void => this.store.dispatch(deleteAlert({ id, reason: 'cleared' }));

    this.info(loading, { ...settings, progress: 'indeterminate', duration: 0 });
    return {
      succeed: (value) =>
        settle(success ? () => this.success(wording(success, value) ?? '', settings) : remove),
      fail: (cause) =>
        settle(() => {
          const text = wording(error, cause);
          const claim = this.failures?.claim(cause, { text, ...rest }, true);
          const options = text ? { text, ...settings } : settings;
          if (!claim) this.whenReadable(cause, () => this.showError(cause, options));
          else if (claim.id !== id || !claim.isShown) remove();
        }),
      cancel: () => settle(remove),
    };
  }
}

function wording<T>(
  text: AlertText | ((value: T) => AlertText) | undefined,
  value: T,
): AlertText | undefined {
  try {
    return typeof text === 'function' ? text(value) : text;
  } catch (error) {
    // A fault in the wording must not turn the work's result into an error.
    if (ngDevMode) warn('A text function given to AlertService.track threw:', error);
    return undefined;
  }
}
