import type { ViewContainerRef } from '@angular/core';
import type { Alert, StoredAlert } from '../../state/alert.model';
import type { HandedError, PendingError } from '../../state/error.model';
import type { Ending, Sending, Ticket } from '../http/request.model';
import type { OutletInputs } from '../outlet/outlets';
import type { RouterMoment } from '../routing/routing.model';
import type { Clock } from '../store/alert-lives';

/** The alert of a failed request, after the app has claimed it. */
export interface Claim {
  id: string;
  /** False while the alert waits out its grace time, or stays away because it was dismissed. */
  isShown: boolean;
}

/** What an error comes to: a failed request's alert, an alert to add, or for an abort nothing. */
export interface Resolution {
  claim?: Claim;
  alert?: Alert;
}

/** What is known of failed requests. */
export interface Failures {
  /** Reads a request as it leaves, since a form may go on changing its body. */
  partsOf(sending: Sending): unknown;
  /** Raises and retires alerts, and answers a caller that has failed. */
  report(ending: Ending): void;
  /** A request that may wait for Retry has ended for good, or its caller has unsubscribed. */
  release(ticket: Ticket): void;
  /** The ticket of the latest request that failed with this alert. */
  requestOf(alertId: string): object | undefined;
  /** Whether a request's alert stands for this error. */
  hasShown(error: unknown): boolean;
  /** Takes that request's failure away again. Its alert leaves, unless other failures share it. */
  withdraw(error: unknown): void;
  /** Leaves the failures of this key where they are when its outlet goes. */
  keep(alertKey: string): void;
  /** Tells of a stream that is down, or with `null` that it is back, so that an outage is one alert. */
  followStream(name: string, alert: Alert | null): void;
}

/** All that the shell, and the other entry points, can ask of the lazy chunk. */
export interface Runtime {
  readonly failures: Failures;
  /** Gives a text if it is fit for users. */
  readSentence(text: string): string | undefined;
  /** Draws an outlet's alerts. It gives the test of whether the outlet leaves one to float. */
  drawOutlet(container: ViewContainerRef, inputs: OutletInputs): (alert: StoredAlert) => boolean;
  /** Readies a drawn alert to take focus. */
  makeFocusable(item: HTMLElement): void;
  /** The one function that words an error. */
  describe(error: unknown, overrides?: Alert): Alert;
  /** Lays the app's overrides over the alert of the request behind an error, or else words it. */
  resolve(handed: HandedError): Resolution;
  /** Does the same for an error whose alert was dispatched before it had words. */
  resolveLater(pending: PendingError, id: string, clock: Clock | undefined): void;
  followRouter(moment: RouterMoment): void;
  /** Whether the navigation under way only follows a jump in DevTools. */
  isReplaying(): boolean;
}

export type RuntimeTask = (runtime: Runtime) => void;
