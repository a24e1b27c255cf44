import type { HttpFailure } from '../shell/http/http.actions';
import type { Alert, AlertChanges, AlertText } from '../state/alert.model';
import type { Failure } from './failure.model';
import type { RequestFacts } from './requests/request-facts';

/** A request, or one operation of a batch, has ended. */
export interface Ended {
  type: 'ended';
  request: RequestFacts;
  /** One for each alert that it raises: none for a success. `null` if it failed in silence. */
  failures: readonly Failure[] | null;
  /** Whether the server gave what was asked for. */
  hasSucceeded?: boolean;
  /** Given if the server answered: what a write that had no answer says from now on. */
  notSaved?: AlertText;
  /** The `failedAt` of a token refresh whose refusal this request explains better. */
  explains?: number;
  /** The payload of `httpRequestFailed`, which is dispatched ahead of the alert. */
  report?: HttpFailure;
}

/** The app has handed us a failure's error, with a key, words or buttons of its own. */
export interface Claimed {
  type: 'claimed';
  failure: Failure;
  overrides: Alert;
  alertKey?: string;
}

export interface OutletLeft {
  type: 'outletLeft';
  alertKey: string;
  /** The user has had a chance to read what failed before this time. */
  seenUntil: number;
  /** Whether the outlet is about to clear its alerts, for `clearOnDestroy`. */
  isClearing?: boolean;
}

/** These are not actions, so that requests stay out of the action log. */
export type FailureEvent =
  | Ended
  | Claimed
  | OutletLeft
  /** Alerts have left the store, and not by an action of ours. */
  | { type: 'alertsLeft'; ids: ReadonlySet<string>; isDismissed: boolean }
  /** The app has changed an alert, as a form does when a field is corrected. */
  | { type: 'alertChanged'; id: string; changes: AlertChanges }
  /** A navigation has reached a new page. */
  | { type: 'arrived' }
  | { type: 'kept'; alertKey: string }
  | { type: 'graceEnded'; since: number }
  | { type: 'retryStarted'; tickets: readonly object[] }
  /** The request has ended for good, or its caller has unsubscribed. */
  | { type: 'callerLeft'; ticket: object }
  /** The signal of `alertWhile` no longer holds the error. */
  | { type: 'withdrawn'; failedAt: number }
  | { type: 'clipboardRefused'; id: string };
