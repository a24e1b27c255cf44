import { inject } from '@angular/core';
import { graceOf } from '../shell/http/alert-context';
import { type HttpFailure, httpRequestFailed } from '../shell/http/http.actions';
import {
  firstErrorOf,
  isPastSession,
  type Outcome,
  outcomeOf,
  resultsOf,
} from '../shell/http/outcome';
import type { Ending } from '../shell/http/request.model';
import { HTTP_SET_UP } from '../shell/http/with-http-errors';
import { Page } from '../shell/page/page';
import { AlertStore } from '../shell/store/alert-store';
import { handOver } from '../state/alerts.actions';
import type { Cause } from '../state/error.model';
import { findCause, isHttpError } from '../state/find-cause';
import { FailureAlerts } from './failure-alerts';
import { FailureOutlets } from './failure-outlets';
import { FailureReader } from './failure-reader';
import { FailureReplacer } from './failure-replacer';
import type { Failure, TrackedRequest } from './failure.model';
import { KnownErrors, tracesOf } from './known-errors';
import { asksForDocument } from './requests/graphql';
import type { RequestFacts } from './requests/request-facts';
import { RetryQueue } from './retry/retry-queue';

/** Takes the end of a try through its steps: it is read, replaces others, and ends or waits. */
export class RequestReporter {
  readonly #page = inject(Page);
  readonly #store = inject(AlertStore);
  readonly #errors = inject(KnownErrors);
  readonly #reader = new FailureReader();
  readonly #alerts = inject(FailureAlerts);
  readonly #outlets = inject(FailureOutlets);
  readonly #replacer = inject(FailureReplacer);
  readonly #retries = inject(RetryQueue);
  readonly #options = inject(HTTP_SET_UP, { optional: true });

  report(request: TrackedRequest, ending: Ending): void {
    const { response, error, early, task } = ending;
    const thrown = asLostConnection(findCause(error));
    const results = resultsOf(ending, thrown, this.#options?.graphql);
    const { parts, life } = request;
    let failure: Failure | undefined;

    this.#alerts.change(() => {
      // Each operation of a GraphQL batch has an outcome of its own.
      const replaced = parts.flatMap((facts, index) => {
        const result = parts.length > 1 ? results[index] : results.find(firstErrorOf);
        const outcome: Outcome =
          facts.isOperation && asksForDocument(result)
            ? { kind: 'silenced', status: 0 }
            : outcomeOf(ending, result, thrown);
        const failures = this.#failuresOf(request, facts, ending, outcome);
        failure ??= failures[0];
        request.mayHaveLanded ||= outcome.status < 400 || outcome.status >= 500;
        return this.#replacer.replace(request, facts, outcome, failures);
      });
      if (response || thrown.status) {
        this.#replacer.reconnect(
          ({ facts, failedAt }) => facts.origin === parts[0].origin && failedAt < ending.sentAt,
        );
      }
      this.#retries.follow(request, ending, { response, error, failure });
      for (const earlier of replaced) this.#retries.giveWay(earlier);
    });

    if (this.#store.present.some(({ id }) => id === early?.alertId)) {
      const successor = failure?.visibility === 'shown' ? failure.storedAlert!.id : undefined;
      this.#store.dispatch(handOver(early!.alertId!, successor));
    }
    // `RetryQueue` notes the errors that it hands over itself.
    const isHandedByShell = life.state === 'sent' && (!ending.mayWait || early?.isOver);
    const hasFailed = response ? !!failure : thrown.kind !== 'abort';
    if (hasFailed && isHandedByShell)
      this.#errors.noteHanded(response?.body ?? error, failure, task);
  }

  #failuresOf(
    request: TrackedRequest,
    facts: RequestFacts,
    ending: Ending,
    { kind, cause, status }: Outcome,
  ): Failure[] {
    const { context, error, response, early, isProbe, endedAt, actedAt, isPrompted } = ending;
    const known = this.#errors.note(cause?.error, ending.request.url, facts.sentAt);
    this.#errors.alias(error, known);
    if (kind !== 'failed') return [];
    for (const each of ending.isRejected ? [response, response!.body] : [])
      this.#errors.alias(each, known);

    const { report, words, isSignedOut } = this.#reader.read(
      ending,
      { status, cause: cause! },
      known,
      facts.isWrite,
    );
    if (!early?.isReported) this.#alerts.dispatch(httpRequestFailed({ failure: report }));
    // An earlier request with the same error is the refresh, which this one explains better.
    const refresh = known.failures.find((each) => each.facts.sentAt === known.sentAt);
    if (refresh && isSignedOut && words.length) this.#retries.withdraw(refresh);

    // The fallback has already waited out the grace.
    const grace =
      context.background && report.status !== 401 && !early?.alertId && graceOf(context);
    const isOver =
      request.replaced.has(facts) ||
      isPastSession(ending, report.status, this.#store) ||
      (early?.isOver && ending.mayWait);
    const isAskedFor = (facts.isWrite || isPrompted) && !context.background;
    const alertKey = this.#outlets.keyFor(request.ticket, context.alertKey);
    const traces = [cause!.error, error].flatMap(tracesOf);
    const failures = words.map((each, index): Failure => ({
      request,
      facts,
      thrown: index ? undefined : { ...cause!, traces },
      failedAt: endedAt,
      askedAt: isAskedFor ? actedAt : 0,
      correctableAt: endedAt,
      rowBeganAt: endedAt,
      visibility: isOver
        ? 'over'
        : early?.isOver || isProbe
          ? 'cleared'
          : grace
            ? 'inGrace'
            : 'shown',
      words: each,
      alertKey: each.alert.alertKey ?? alertKey,
    }));
    if (ngDevMode && this.#page.isBrowser && words.length && !isOver && !isProbe)
      explainOnce(this, report);
    // The hash takes the place of the body, which the failure would keep alive.
    facts.digest();
    if (grace && this.#page.isBrowser) this.#page.after(grace, () => this.#endGrace(endedAt));
    known.failures.push(...failures.slice(0, 1));
    // The app may hand us the payload of `httpRequestFailed` in place of the error.
    this.#errors.note(report, ending.request.url, facts.sentAt).failures = failures.slice(0, 1);
    return failures;
  }

  /** Only the timer of the first failure in a row finds any. */
  #endGrace(rowBeganAt: number): void {
    this.#alerts.change(() => {
      for (const each of this.#alerts.held) {
        if (each.visibility === 'inGrace' && each.rowBeganAt === rowBeganAt)
          this.#alerts.set(each, { visibility: 'shown' });
      }
    });
  }
}

/** Angular's service worker answers a failed fetch with a 504 of its own, which has no headers. */
function asLostConnection(cause: Cause): Cause {
  const { error } = cause;
  const isFromWorker =
    isHttpError(error) &&
    error.status === 504 &&
    !!globalThis.navigator?.serviceWorker?.controller &&
    !error.headers.keys().length;
  return isFromWorker ? { ...cause, status: 0, body: new TypeError() } : cause;
}

const explained = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Tells a developer which request an alert is for, once for each in an app. */
function explainOnce(app: object, { method, url, status }: HttpFailure): void {
  const request = `${method} ${url} (${status || 'no answer'})`;
  const told = explained.get(app) ?? new Set();
  if (told.has(request)) return;
  explained.set(app, told.add(request));
  console.info(
    `[ngrx-alerts] ${request} has raised an alert. To silence it, give it ` +
      'alertContext({ silent: true }), or return that option from withHttpErrors({ defaults }).',
  );
}
