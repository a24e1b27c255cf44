import type { HttpEvent } from '@angular/common/http';
import type { Subscriber, Subscription } from 'rxjs';
import type { Ending, Result, Ticket } from '../shell/http/request.model';
import { type Alert, GLOBAL, type PlainAlert } from '../state/alert.model';
import type { Cause } from '../state/error.model';
import type { RequestFacts } from './requests/request-facts';

export type AlertWithId = PlainAlert & { id: string };

/** A request in all its tries, from when it leaves until it has ended and has no failure left. */
export interface TrackedRequest {
  readonly ticket: Ticket;
  /** One for each operation of a GraphQL batch, and else one. */
  readonly parts: RequestFacts[];
  readonly isWrite: boolean;
  readonly failures: Set<Failure>;
  life: RequestLife;
  /** Whether any try ended in another way than by a refusal. */
  mayHaveLanded?: boolean;
  /** Whether a later write may have landed, so that this one must not be sent again. */
  isOvertaken?: boolean;
  /** The parts that a later request has replaced. */
  readonly replaced: Set<RequestFacts>;
  /** A later, equal request, whose outcome its waiting callers get. */
  twin?: TrackedRequest;
}

/** A `queued` request has had its click, and waits for its turn among the writes of its URL. */
export type RequestLife =
  | { state: 'sent'; wait?: undefined }
  | { state: 'waiting' | 'queued' | 'resent'; wait: Wait }
  | { state: 'ended'; wait?: undefined; result: FinalResult };

/** What a request's callers get, and the failure that an error stands for. */
export type FinalResult = Omit<Result, 'caller'> & { failure?: Failure };

/** The callers that wait for one request's Retry. */
export interface Wait {
  readonly callers: Set<Subscriber<HttpEvent<unknown>>>;
  /** The latest try that failed. */
  ending: Ending;
  result: FinalResult;
  /** Ends the timer of `Retry-After`, or the try that is under way. */
  pending: Subscription;
  pagesLeft: number;
  automaticTriesLeft: number;
  isClicked?: boolean;
}

/** Failures with one cause share an alert, unless they have words of their own. */
export type SharedCause = 'outage' | 'not-saved' | '401' | '429';

/** What a failure says: in our words, the server's or those of `toAlert`. */
export interface FailureWords {
  alert: Alert;
  cause?: SharedCause;
  /** Whether no other failure's words can stand for these. */
  hasOwnWords?: boolean;
  /** What they say of the connection, which can be disproved. */
  connection?: 'offline' | 'unreachable';
  /** The line that "Copy details" copies. It is drawn if the clipboard is refused. */
  support?: { line: string; isDrawn?: boolean };
}

/**
 * A failure is held in the first three states, of which only a `background` one has the second and
 * third. One that is `cleared` shows again if the app hands us its error. One that is `over` does not.
 */
export type Visibility = 'shown' | 'inGrace' | 'dismissed' | 'cleared' | 'over';

/** One alert's worth of a failed request. Only `FailureAlerts` changes what decides that alert. */
export interface Failure {
  readonly request: TrackedRequest;
  readonly facts: RequestFacts;
  /** By this, a copy of its error is known. */
  readonly thrown?: Cause & { traces: string[] };
  readonly failedAt: number;
  /** The time of the user's act that led to it, or 0. Only a newer act has its alert said again. */
  readonly askedAt: number;
  /** Only an act after this time makes another write its correction. */
  correctableAt: number;
  /** When the first `background` failure in its row came. */
  rowBeganAt: number;
  visibility: Visibility;
  words: FailureWords;
  /** What the app has laid over those words. */
  overrides?: Alert;
  alertKey: string;
  /** All of that together, as it is in the store. */
  storedAlert?: AlertWithId;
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
