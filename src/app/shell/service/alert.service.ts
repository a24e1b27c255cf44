import { inject, Injectable } from '@angular/core';
import type { SafeHtml } from '@angular/platform-browser';
import { Observable } from 'rxjs';
import type { Alert, AlertText, AlertType } from '../../state/alert.model';
import { addAlert, clearAlerts, deleteAlert, handOver } from '../../state/alerts.actions';
import type { HandedError } from '../../state/error.model';
import { isObject, unwrapSafeHtml } from '../../state/read-values';
import { askApp } from '../../state/warnings';
import { resolveError } from '../loader/error-alert';
import { RuntimeLoader } from '../loader/runtime-loader';
import { UserActs } from '../page/user-acts';
import { AlertStore } from '../store/alert-store';
import { type AlertRef, AlertRefs } from './alert-refs';

/** A string or a `[key, args]` pair is text. A `SafeHtml` is HTML, and is still sanitized. */
export type AlertContent = AlertText | SafeHtml;

/** The three texts of `AlertService.track`, and any settings for its alert. */
export interface TrackOptions<T> extends Alert {
  loading: AlertText;
  /** With none, the alert just leaves. */
  success?: AlertText | ((value: T) => AlertText);
  /** With none, the alert shows the error's own words. */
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
  readonly #store = inject(AlertStore);
  readonly #refs = inject(AlertRefs);
  readonly #loader = inject(RuntimeLoader);
  readonly #acts = inject(UserActs);
  #tracked = 0;

  /** Dispatches `addAlert`. */
  show(alert: Alert): AlertRef {
    const action = addAlert({ alert });
    const ref = this.#refs.forAction(action);
    this.#store.dispatch(action);
    return ref;
  }

  /** Shows a `success` alert. */
  success(content: AlertContent, options?: Alert): AlertRef {
    return this.show(alertOf('success', content, options));
  }

  /** Shows an `info` alert. */
  info(content: AlertContent, options?: Alert): AlertRef {
    return this.show(alertOf('info', content, options));
  }

  /** Shows a `warning` alert. */
  warn(content: AlertContent, options?: Alert): AlertRef {
    return this.show(alertOf('warning', content, options));
  }

  /** Shows a `danger` alert for content, or words anything thrown. A failed request keeps one alert. */
  error(content: unknown, options?: Alert): AlertRef {
    const own = isContent(content) ? alertOf('danger', content, options) : undefined;
    return this.#showError({ error: content, overrides: options, own });
  }

  /** Removes all alerts, or those of one key. */
  clear(alertKey?: string): void {
    this.#store.dispatch(clearAlerts({ alertKey }));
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
      const outcome = this.#showLoading(options);
      work.then(outcome.succeed, outcome.fail);
      return work;
    }
    return new Observable<T>((subscriber) => {
      const outcome = this.#showLoading(options);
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

  /** An error that shows nothing, such as an abort, still ends the alert that its own would have replaced. */
  #showError(handed: HandedError): AlertRef {
    const { alert, shownId } = resolveError(this.#loader, { ...handed, task: this.#acts.task });
    if (alert) return this.show(alert);
    const id = handed.id ?? handed.overrides?.id;
    if (id && id !== shownId) this.#store.dispatch(handOver(id));
    return this.#refs.forId(shownId);
  }

  #showLoading<T>({ loading, success, error, ...rest }: TrackOptions<T>): Outcome<T> {
    const id = rest.id ?? `track-${++this.#tracked}`;
    const settings = { ...rest, id };
    let pending = true;
    // The outcome is added, not merged, so that it shows even if the loading alert was closed.
    const settle = (show: () => void): void => {
      if (pending) show();
      pending = false;
    };
    const remove = (): void => this.#store.dispatch(deleteAlert({ id, reason: 'cleared' }));

    this.info(loading, { ...settings, progress: 'indeterminate', duration: 0 });
    return {
      succeed: (value) =>
        settle(success ? () => this.success(wording(success, value) ?? '', settings) : remove),
      fail: (cause) =>
        settle(() =>
          this.#showError({
            error: cause,
            overrides: { text: wording(error, cause), ...rest },
            id,
          }),
        ),
      cancel: () => settle(remove),
    };
  }
}

function alertOf(alertType: AlertType, content: unknown, options?: Alert): Alert {
  const field = unwrapSafeHtml(content) === undefined ? 'text' : 'message';
  return { [field]: content, alertType, ...options };
}

/** A list of a validator's sentences is no `[key, args]` pair. */
function isContent(value: unknown): boolean {
  if (Array.isArray(value)) return typeof value[0] === 'string' && isObject(value[1]);
  return typeof value === 'string' || unwrapSafeHtml(value) !== undefined;
}

/** A fault in the wording must not turn the work's result into an error. */
function wording<T>(
  text: AlertText | ((value: T) => AlertText) | undefined,
  value: T,
): AlertText | undefined {
  return typeof text === 'function'
    ? askApp('a text of AlertService.track', () => text(value))
    : text;
}
