import { type Alert, type AlertAction, GLOBAL, type PlainAlert } from '../state/alert.model';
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
