import { InjectionToken } from '@angular/core';
import type { Observable } from 'rxjs';
import type { Alert } from '../state/alert.model';

/** The alert of a failed request, after the app has claimed it. */
export interface Claim {
  id: string;
  /** False while the alert waits out its grace time, or stays away because it was dismissed. */
  isShown: boolean;
}

/** What `withHttpErrors()` knows of failed requests. */
export interface Failures {
  /** Emits an object that stands for each request, as it leaves. */
  readonly sent$: Observable<object>;
  /** Emits the `HttpContext` of each request that begins to wait for Retry. */
  readonly waiting$: Observable<object>;
  /** The object from `sent$` of the latest request that failed with this alert. */
  requestOf(alertId: string): object | undefined;
  /** The alert for an HTTP error in the app's words, or `undefined` for any other error. */
  describe(error: unknown, overrides?: Alert): Alert | undefined;
  /** Under `withHttpErrorsAsync()`, what to wait for before an error can be described or claimed. */
  whenReadable(error: unknown): Promise<void> | undefined;
  /** Whether the request behind `error` has had its alert, or its caller wanted none. */
  hasShown(error: unknown): boolean;
  /**
   * Lays the app's overrides over the alert of the request behind `error`, so that there is one
   * alert. With `orLatest`, an error that names no request stands for one that failed in this task.
   */
  claim(error: unknown, overrides: Alert, orLatest?: boolean): Claim | undefined;
  /** Takes that request's failure away again. Its alert leaves, unless other failures share it. */
  withdraw(error: unknown): void;
  /** Leaves the failures of this key where they are when its outlet goes. */
  keep(alertKey: string): void;
  /** Tells of a stream that is down, or with `null` that it is back, so that an outage is one alert. */
  followStream(name: string, alert: Alert | null): void;
  /**
   * A navigation begins. Call the result when it reaches a new page: it gives the ids of the alerts
   * that the user has had no time to read.
   */
  depart(byHistory: boolean): () => string[];
}

/** Lets others work with that feature, and not import it. */
export const FAILURES = new InjectionToken<Failures>(ngDevMode ? 'withHttpErrors' : '');
