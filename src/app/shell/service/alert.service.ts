import { inject, Injectable } from '@angular/core';
import type { SafeHtml } from '@angular/platform-browser';
import type { Observable } from 'rxjs';
import type { Alert, AlertText, AlertType } from '../../state/alert.model';
import { addAlert, clearAlerts, handOver } from '../../state/alerts.actions';
import type { HandedError } from '../../state/error.model';
import { isObject, unwrapSafeHtml } from '../../state/read-values';
import { askApp } from '../../state/warnings';
import { labelText } from '../../texts/compose-text';
import { TRACK_LABELS } from '../../texts/core-labels';
import { FAILED_ANSWERS } from '../http/outcome';
import { resolveError, RESOLVING } from '../loader/error-alert';
import { RuntimeLoader } from '../loader/runtime-loader';
import { UserActs } from '../page/user-acts';
import { AlertStore } from '../store/alert-store';
import { PARTS } from '../store/store-parts';
import { type AlertRef, AlertRefs } from './alert-refs';
import { type TrackedWork, trackObservable, type TrackOptions } from './track';

/** A string or a `[key, args]` pair is text. A `SafeHtml` is HTML, and is still sanitized. */
export type AlertContent = AlertText | SafeHtml;

const CANCEL_BUTTON = 'alerts-cancel';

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
  readonly #isSetUp = inject(PARTS, { optional: true });
  #tracked = 0;

  constructor() {
    inject(RESOLVING);
  }

  /** Dispatches `addAlert`. */
  show(alert: Alert): AlertRef {
    // With no `provideAlerts()`, as in an app's spec, nothing else starts the loader.
    if (!this.#isSetUp) this.#loader.start();
    const action = addAlert({ alert });
    const ref = this.#refs.forAction(action);
    this.#store.dispatch(action);
    return ref;
  }

  /** Shows a `success` alert. */
  success(content: AlertContent, options?: Alert): AlertRef {
    return this.#showAs('success', content, options);
  }

  /** Shows an `info` alert. */
  info(content: AlertContent, options?: Alert): AlertRef {
    return this.#showAs('info', content, options);
  }

  /** Shows a `warning` alert. */
  warn(content: AlertContent, options?: Alert): AlertRef {
    return this.#showAs('warning', content, options);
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
   * values and errors untouched. An observable succeeds with its last value when it completes, or
   * when it is unsubscribed as it delivers one. Unsubscribing at another time removes the alert.
   */
  track<T>(work: Observable<T>, options: TrackOptions<T>): Observable<T>;
  track<T>(work: Promise<T>, options: TrackOptions<T>): Promise<T>;
  track<T>(work: Observable<T> | Promise<T>, options: TrackOptions<T>): typeof work {
    if ('then' in work) {
      const outcome = this.#showLoading(options);
      work.then(outcome.succeed, outcome.fail);
      return work;
    }
    return trackObservable(work, (abort) => this.#showLoading(options, abort));
  }

  /** Any object passes for a `SafeHtml`, so the compiler lets an error in here too. */
  #showAs(alertType: AlertType, content: unknown, options?: Alert): AlertRef {
    return isObject(content) && !Array.isArray(content) && !isContent(content)
      ? this.error(content, { alertType, ...options })
      : this.show(alertOf(alertType, content, options));
  }

  /** An error that shows nothing, such as an abort, still ends the alert that its own would have replaced. */
  #showError(handed: HandedError): AlertRef {
    const { alert, shownId } = resolveError(this.#loader, { ...handed, task: this.#acts.task });
    if (alert) return this.show(alert);
    const id = handed.id ?? handed.overrides?.id;
    if (id && id !== shownId) this.#store.dispatch(handOver(id));
    return this.#refs.forId(shownId);
  }

  #showLoading<T>(options: TrackOptions<T>, abort?: () => void): TrackedWork<T> {
    const { loading, success, error, cancel, ...rest } = options;
    const id = rest.id ?? `track-${++this.#tracked}`;
    const settings = { ...rest, id };
    const stop = typeof cancel === 'function' ? cancel : cancel && abort;
    const button = { label: labelText(TRACK_LABELS, 'cancel'), name: CANCEL_BUTTON };
    const ref = this.info(loading, {
      keepAfterRouteChange: 'always',
      ...settings,
      ...(stop && { actions: [button, ...(rest.actions ?? [])] }),
      progress: 'indeterminate',
      duration: 0,
    });
    const { version } = this.#store;
    let pending = true;
    // The outcome is added, not merged, so that it shows even if the loading alert was closed.
    const settle = (show: () => unknown = () => this.#store.dispatch(handOver(id))): void => {
      // The next user must not see it.
      if (pending && version >= this.#store.resetAt) show();
      pending = false;
    };
    const fail = (cause: unknown): void =>
      settle(() =>
        this.#showError({ error: cause, overrides: { text: wording(error, cause), ...rest }, id }),
      );

    ref.action$.subscribe(({ name }) => {
      if (name !== CANCEL_BUTTON || !pending) return;
      settle();
      (stop as () => void)();
    });
    return {
      fail,
      advance: (progress) => ref.update({ progress }),
      succeed: (value) =>
        FAILED_ANSWERS.has(value as object)
          ? fail(value)
          : settle(
              success ? () => this.success(wording(success, value) ?? '', settings) : undefined,
            ),
      leave: () => settle(),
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
  return typeof text === 'function' ? askApp(() => text(value)) : text;
}
