import type { HttpFailure } from '../shell/http/http.actions';
import {
  type Alert,
  type AlertAction,
  type AlertChanges,
  type AlertText,
  GLOBAL,
  type PlainAlert,
} from '../state/alert.model';
import { addAlert } from '../state/alerts.actions';
import { overlay } from '../state/read-alert';
import type { RequestFacts } from './requests/request-facts';

export type AlertWithId = PlainAlert & { id: string };

/** Failures with one cause share an alert, unless they have words of their own. */
export type SharedCause = 'outage' | 'not-saved' | '401' | '429';

/** A failed request, for as long as its alert holds. */
export interface Failure {
  /** When it failed, which also identifies it. */
  failedAt: number;
  request: RequestFacts;
  cause?: SharedCause;
  /** Whether it says "offline" or "unreachable", which any later answer disproves. */
  isUnanswered?: boolean;
  /** The time of the user's act that led to it, or 0. Only a newer act has its alert said again. */
  askedAt: number;

  /** Its alert in our words, the server's or those of `toAlert`. */
  alert: Alert;
  /** Whether no other failure's words can stand for these. */
  hasOwnWords?: boolean;
  /** What the app has laid over that alert. */
  overrides?: Alert;
  isClaimed?: boolean;
  alertKey: string;
  /** All of that together, as it is in the store. */
  storedAlert: AlertWithId;

  /** Strings by which a copy of its error is known, such as the error's `message`. */
  traces?: readonly string[];
  /** Whether it has stayed through a navigation, because the user had no time to read it. */
  wasCarried?: boolean;
  /** Whether its form has asked to keep it for the next time that the form opens. */
  isKept?: boolean;
  /** For a stream that is down. Its alert shows only while no request reports the outage. */
  isStream?: boolean;
  /** For a `background` request. `since` is when the first failure in a row came. */
  background?: { state: 'waiting' | 'shown' | 'dismissed'; since: number; grace: number };
  /** Set while the caller waits for Retry. `after` is the `Retry-After` in ms. */
  retry?: { button: AlertAction; after?: number; isRunning?: boolean };
  /** The line that "Copy details" copies. It is drawn if the clipboard is refused. */
  support?: { button: AlertAction; line: string; isDrawn?: boolean };
}

export function isShown({ background }: Failure): boolean {
  return (background?.state ?? 'shown') === 'shown';
}

/** Fills in `storedAlert`. Call it after any change to what the alert says, or where. */
export function withStoredAlert(failure: Omit<Failure, 'storedAlert'>): Failure {
  const { alert, overrides, alertKey, cause, hasOwnWords } = failure;
  const merged = { ...overlay(alert, overrides), alertKey };
  const isShared = !hasOwnWords && !addsWords(overrides, alert);
  const id = merged.id ?? (isShared ? sharedId(cause, alertKey) : undefined);
  return { ...failure, storedAlert: addAlert({ alert: { ...merged, id } }).alert };
}

export function sharedId(cause: SharedCause | undefined, alertKey = GLOBAL): string | undefined {
  return cause && `http-${cause}-${alertKey}`;
}

/** Whether `alert` has a title, a text or a button that `base` lacks. */
export function addsWords(alert: Alert | undefined, base: Alert): boolean {
  return (['title', 'text', 'message', 'actions', 'view', 'fields'] as const).some(
    (field) => alert?.[field] != null && !sameJson(alert[field], base[field]),
  );
}

export function sameJson(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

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
