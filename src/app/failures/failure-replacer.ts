import { inject, Injectable } from '@angular/core';
import type { Outcome } from '../shell/http/outcome';
import { AlertStore } from '../shell/store/alert-store';
import { FailureAlerts } from './failure-alerts';
import {
  alwaysReplaces,
  asNotSaved,
  inheritedFrom,
  isCorrection,
  latestOf,
  replacedBy,
} from './failure-rules';
import type { Failure, TrackedRequest } from './failure.model';
import type { RequestFacts } from './requests/request-facts';
import { TrackedRequests } from './requests/tracked-requests';

/** Holds new failures, and takes away those that a later request or the connection has made untrue. */
@Injectable({ providedIn: 'root' })
export class FailureReplacer {
  readonly #store = inject(AlertStore);
  readonly #alerts = inject(FailureAlerts);
  readonly #requests = inject(TrackedRequests);

  /** The failures that an `alertWhile` has taken over, with the ids of its alerts. */
  readonly owned = new Map<Failure, string>();

  /** Gives the earlier requests that this outcome has replaced. */
  replace(
    request: TrackedRequest,
    facts: RequestFacts,
    { kind, cause }: Outcome,
    failures: Failure[],
  ): TrackedRequest[] {
    if (failures.length && this.#isOwned(facts))
      for (const each of failures) each.visibility = 'over';
    const raised = failures.filter(
      ({ visibility }) => visibility === 'shown' || visibility === 'inGrace',
    );
    // A status that the caller handles is an answer to a read, but it does not save a write.
    const hasSucceeded = kind === 'succeeded' || (kind === 'expected' && !(facts.isWrite && cause));
    if (!hasSucceeded && !raised.length) return [];

    const mayReplace = (each: RequestFacts): boolean =>
      hasSucceeded || !facts.isBackground || !!each.isBackground;
    const earlier = this.#requests.before(request);
    const candidates: Failure[] = [];
    for (const each of earlier) {
      for (const failure of each.failures) if (mayReplace(failure.facts)) candidates.push(failure);
    }
    const replaced = replacedBy(facts, candidates);
    // The act has had its one failure.
    for (const each of replaced.length ? candidates : []) {
      if (isCorrection(facts, each)) each.correctableAt = facts.actedAt;
    }

    const gone = [...request.failures].filter((each) => each.facts === facts).concat(replaced);
    const shown = gone.filter(({ visibility }) => visibility === 'shown');
    const former = latestOf(shown.length ? shown : gone);
    for (const each of raised) Object.assign(each, former && inheritedFrom(former, each));
    for (const each of gone) this.#alerts.set(each, { visibility: 'over' });
    for (const each of raised) this.#alerts.set(each);

    return earlier.filter((each) => {
      if (each.life.state === 'ended') return false;
      const parts = each.parts.filter((part) => mayReplace(part) && alwaysReplaces(facts, part));
      for (const part of parts) each.replaced.add(part);
      if (parts.length && isTwin(request, each)) each.twin = request;
      return parts.length > 0;
    });
  }

  /**
   * The connection is back for the failures that `isBack` picks. A read whose caller still waits
   * has not got its data, so its Retry button stays.
   */
  reconnect(isBack: (failure: Failure) => boolean): void {
    for (const failure of this.#alerts.held) {
      const { request, facts, words } = failure;
      if (!words.connection || request.life.state === 'resent' || !isBack(failure)) continue;
      if (facts.isWrite) this.#alerts.set(failure, { words: asNotSaved(words) });
      else if (!request.life.wait) this.#alerts.set(failure, { visibility: 'over' });
    }
  }

  #isOwned(later: RequestFacts): boolean {
    for (const [failure, alertId] of this.owned) {
      if (!this.#store.present.some(({ id }) => id === alertId)) this.owned.delete(failure);
      else if (alwaysReplaces(later, failure.facts) || isCorrection(later, failure)) return true;
    }
    return false;
  }
}

/** Whether one request's response will do for the caller of another. */
function isTwin({ parts }: TrackedRequest, { parts: others }: TrackedRequest): boolean {
  const isEqual = (part: RequestFacts, at: number): boolean =>
    part.method === others[at].method &&
    part.responseType === others[at].responseType &&
    part.url === others[at].url &&
    part.digest() === others[at].digest();
  return parts.length === others.length && parts.every(isEqual);
}
