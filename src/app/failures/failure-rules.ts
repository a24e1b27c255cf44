import { labelText } from '../texts/compose-text';
import { FAILURE_LABELS } from '../texts/error-labels';
import { type Failure, type FailureWords, sameJson, type TrackedRequest } from './failure.model';
import type { RequestFacts } from './requests/request-facts';

function hasSameTopic(a: RequestFacts, b: RequestFacts): boolean {
  return !!a.topic && a.topic === b.topic;
}

/** Whether two requests read the same URL, or write the same body to it in the same way. */
function isRepeat(a: RequestFacts, b: RequestFacts): boolean {
  const isSameWay = a.isWrite ? a.method === b.method && a.alertKey === b.alertKey : true;
  return a.url === b.url && a.isWrite === b.isWrite && isSameWay && a.digest() === b.digest();
}

/** Whether a later request takes the place of another, whenever that one fails. */
export function alwaysReplaces(later: RequestFacts, earlier: RequestFacts): boolean {
  return hasSameTopic(later, earlier) || isRepeat(later, earlier);
}

/** Whether the app has not told two requests apart, by their topics or their outlets. */
function mayBeOne(a: RequestFacts, b: RequestFacts): boolean {
  return a.isWrite === b.isWrite && a.alertKey === b.alertKey && !(a.topic && b.topic);
}

/** Whether a read asks the path that failed with another query, as a search that is changed does. */
function isNextQuery(later: RequestFacts, { facts, failedAt }: Failure): boolean {
  const isSamePath = !later.isWrite && later.path === facts.path;
  return isSamePath && later.sentAt > failedAt && mayBeOne(later, facts);
}

/** Whether the user has acted since a write failed, and it was sent anew with another body. */
export function isCorrection(later: RequestFacts, { facts, correctableAt }: Failure): boolean {
  const isSameWrite = later.isWrite && later.url === facts.url && later.method === facts.method;
  // With no form around it, each upload is one of its own, whatever the user does meanwhile.
  const isSamePlace = !!later.alertKey || later.files === facts.files;
  return later.actedAt > correctableAt && isSameWrite && isSamePlace && mayBeOne(later, facts);
}

/** Of the failures of earlier requests, those whose alerts leave for `later`. */
export function replacedBy(later: RequestFacts, failures: Failure[]): Failure[] {
  const isUnawaited = ({ request }: Failure): boolean => !request.life.wait;
  const certain = failures.filter(
    (each) => alwaysReplaces(later, each.facts) || (isNextQuery(later, each) && isUnawaited(each)),
  );
  if (certain.length) return certain;
  // One act corrects one failure.
  const latest = latestOf(failures.filter((each) => isCorrection(later, each)));
  return latest && isUnawaited(latest) ? [latest] : [];
}

export function latestOf(failures: Failure[]): Failure | undefined {
  return failures.reduce((a, b) => (b.failedAt >= a.failedAt ? b : a), failures[0]);
}

/** Whether `earlier`, if it were sent again, could overwrite what `later` has written. */
export function overtakes(later: TrackedRequest, earlier: TrackedRequest): boolean {
  const { state, wait } = earlier.life;
  const failedAt = wait && state !== 'resent' ? wait.ending.endedAt : Infinity;
  // Such POSTs add records, such as the files of one upload. A GraphQL mutation may change one.
  const isBeside = ({ method, topic, isOperation, sentAt }: RequestFacts): boolean =>
    method === 'POST' && !topic && !isOperation && sentAt < failedAt;
  return later.parts.some(
    (part) =>
      part.isWrite &&
      !isBeside(part) &&
      earlier.parts.some(
        (each) => each.isWrite && (each.url === part.url || hasSameTopic(each, part)),
      ),
  );
}

/** A poll that goes on failing stays as it is: with the app's words, in its grace, or dismissed. */
export function inheritedFrom(earlier: Failure, failure: Failure): Partial<Failure> {
  const { words, facts, askedAt } = failure;
  const { overrides, alertKey, rowBeganAt } = earlier;
  const isSame = sameJson({ ...earlier.words.alert, deadline: 0 }, { ...words.alert, deadline: 0 });
  const worded = overrides && isSame && askedAt < earlier.failedAt ? { overrides, alertKey } : {};
  if (!facts.isBackground) return worded;
  if (earlier.visibility === 'inGrace') return { ...worded, rowBeganAt };
  // What the user dismissed was an outage, say, and not the expired login that follows it.
  const isSameKind = isSame || (words.cause && words.cause === earlier.words.cause);
  return { ...worded, visibility: isSameKind ? earlier.visibility : 'shown' };
}

/** The words of a write that is no longer failing for a reason that the user can see. */
export function asNotSaved({ alert, hasOwnWords }: FailureWords): FailureWords {
  const text = labelText(FAILURE_LABELS, 'httpNotSaved');
  const rest = { message: undefined, deadline: undefined, ɵdeadlineText: undefined };
  return {
    alert: { ...alert, ...rest, text, alertType: 'warning' },
    cause: 'not-saved',
    hasOwnWords,
  };
}
