import { type AlertText, GLOBAL, MAX_ALERTS } from '../state/alert.model';
import { readAlert } from '../state/read-alert';
import {
  type Claimed,
  type Ended,
  type Failure,
  type FailureEvent,
  isShown,
  type OutletLeft,
  sameJson,
  withStoredAlert,
} from './failure.model';
import { isRetry, isSameKind, type RequestFacts, type RequestKind } from './requests/request-facts';

/** All that is remembered about failures. */
export interface FailuresState {
  /** Oldest first. */
  held: readonly Failure[];
  /** The latest reads that succeeded, which outdate an older read that fails after them. */
  recentReads: readonly RequestKind[];
}

export const NO_FAILURES: FailuresState = { held: [], recentReads: [] };

const MAX_RECENT_READS = 100;

export function failuresReducer(state: FailuresState, event: FailureEvent): FailuresState {
  const { held, recentReads } = state;
  if (event.type !== 'ended') return { held: follow(held, event), recentReads };

  const { request, hasSucceeded, notSaved } = event;
  const { target, topic, sentAt } = request;
  const isOutdated =
    !request.isWrite &&
    recentReads.some((read) => read.sentAt > sentAt && isSameKind(read, request));
  const replaced = replaceRetried(held, isOutdated ? { ...event, failures: [] } : event);
  return {
    held: notSaved
      ? replaced.map((each) => reconnect(each, request, notSaved)).filter((each) => !!each)
      : replaced,
    recentReads:
      hasSucceeded && !request.isWrite
        ? [{ target, topic, sentAt }, ...recentReads].slice(0, MAX_RECENT_READS)
        : recentReads,
  };
}

function follow(held: readonly Failure[], event: Exclude<FailureEvent, Ended>): Failure[] {
  if (event.type === 'claimed') return claim(held, event);
  return held.flatMap((failure) => next(failure, event) ?? []);
}

/** What an event makes of one failure: `undefined` if it no longer holds. */
function next(
  failure: Failure,
  event: Exclude<FailureEvent, Ended | Claimed>,
): Failure | undefined {
  const { failedAt, request, storedAlert, background, retry, support } = failure;
  switch (event.type) {
    case 'outletLeft':
      return isStranded(failure, event)
        ? withStoredAlert({ ...failure, alertKey: GLOBAL })
        : failure;
    case 'alertsLeft':
      if (!isShown(failure) || !event.ids.has(storedAlert.id)) return failure;
      return background && event.isDismissed
        ? { ...failure, retry: undefined, background: { ...background, state: 'dismissed' } }
        : undefined;
    case 'alertChanged':
      return event.id === storedAlert.id
        ? {
            ...failure,
            storedAlert: { ...readAlert({ ...storedAlert, ...event.changes }), id: event.id },
          }
        : failure;
    case 'arrived':
      // The poll may have ended with its page. If it has not, it will fail again.
      if (background?.state === 'waiting' && !request.isWrite) return undefined;
      return { ...failure, wasCarried: true };
    case 'kept':
      return failure.alertKey === event.alertKey ? { ...failure, isKept: true } : failure;
    case 'graceEnded':
      return background?.state === 'waiting' && background.since === event.since
        ? { ...failure, background: { ...background, state: 'shown' } }
        : failure;
    case 'retryStarted':
      return retry && event.tickets.includes(request.ticket)
        ? { ...failure, retry: { ...retry, isRunning: true } }
        : failure;
    case 'callerLeft':
      if (request.ticket !== event.ticket || !retry) return failure;
      // Nobody wants the read any more, but the user must still learn that the write failed.
      return request.isWrite ? { ...failure, retry: undefined } : undefined;
    case 'withdrawn':
      return failedAt === event.failedAt && (!background || isShown(failure)) ? undefined : failure;
    case 'clipboardRefused':
      return support && event.id === storedAlert.id
        ? { ...failure, support: { ...support, isDrawn: true } }
        : failure;
  }
}

function replaceRetried(held: readonly Failure[], event: Ended): readonly Failure[] {
  const { request, failures, explains } = event;
  if (!failures) return held;
  const retried = held.filter((each) => isRetry(request, each.request, each.failedAt));
  const kept = held.filter((each) => !retried.includes(each) && each.failedAt !== explains);
  return bounded([...kept, ...failures.map((failure) => continueFrom(retried.at(-1), failure))]);
}

/** A poll that goes on failing stays as it is: with the app's words, waiting, or dismissed. */
function continueFrom(earlier: Failure | undefined, failure: Failure): Failure {
  if (!earlier) return failure;
  const isSame = sameJson({ ...earlier.alert, deadline: 0 }, { ...failure.alert, deadline: 0 });
  const { overrides, alertKey } = earlier;
  const isPoll = failure.askedAt < earlier.failedAt;
  const worded =
    overrides && isSame && isPoll ? withStoredAlert({ ...failure, overrides, alertKey }) : failure;
  if (!failure.background || !earlier.background) return worded;

  const { background } = earlier;
  if (background.state !== 'dismissed') return { ...worded, background };
  // What the user dismissed was an outage, say, and not the expired login that follows it.
  return isSame || (failure.cause && failure.cause === earlier.cause)
    ? { ...worded, retry: undefined, background }
    : { ...worded, background: { ...background, state: 'shown' } };
}

/** An answer from its origin disproves "offline" and "unreachable". */
function reconnect(failure: Failure, answered: RequestFacts, text: AlertText): Failure | undefined {
  const { isUnanswered, request, failedAt, alert, retry } = failure;
  if (!isUnanswered || request.origin !== answered.origin || answered.sentAt < failedAt) {
    return failure;
  }
  // A read whose caller still waits has not got its data, so its Retry button stays.
  if (retry && (retry.isRunning || !request.isWrite)) return failure;
  if (!request.isWrite) return undefined;
  return withStoredAlert({
    ...failure,
    alert: { ...alert, text, message: undefined, alertType: 'warning' },
    cause: 'not-saved',
    isUnanswered: false,
  });
}

function claim(held: readonly Failure[], { failure, overrides, alertKey }: Claimed): Failure[] {
  const isIt = ({ failedAt }: Failure): boolean => failedAt === failure.failedAt;
  // The app may ask for an alert that has left. With Retry or in the background it has had its turn.
  const returns = !held.some(isIt) && !failure.retry && !failure.background;
  return (returns ? [...held, failure] : held).map((each) =>
    isIt(each)
      ? withStoredAlert({
          ...each,
          overrides: each.isClaimed ? { ...each.overrides, ...overrides } : overrides,
          alertKey: alertKey ?? each.alertKey,
          isClaimed: true,
        })
      : each,
  );
}

/** An alert that the user has seen may go with its outlet, if the app has asked for that. */
function isStranded(failure: Failure, { alertKey, seenUntil, isClearing }: OutletLeft): boolean {
  if (failure.alertKey !== alertKey || failure.isKept) return false;
  return failure.failedAt > seenUntil || !(isClearing || failure.overrides?.alertKey);
}

/** When there are too many, the oldest read goes first. */
function bounded(held: Failure[]): Failure[] {
  if (held.length <= MAX_ALERTS) return held;
  const oldest = held.find(({ request }) => !request.isWrite) ?? held[0];
  return held.filter((each) => each !== oldest);
}
