import { inject, Injectable } from '@angular/core';
import { readSentence } from '../errors/body/read-sentence';
import { describeReading, type Reading, withoutEmpty } from '../errors/word-error';
import type { HttpFailure } from '../shell/http/http.actions';
import { firstErrorOf, type Outcome, outcomeOf, resultsOf } from '../shell/http/outcome';
import { type Ending, MESSAGE_READER } from '../shell/http/request.model';
import { bareUrl } from '../shell/http/urls';
import { HTTP_SET_UP } from '../shell/http/with-http-errors';
import { AlertStore } from '../shell/store/alert-store';
import { hash } from '../state/alert-id';
import { handOver } from '../state/alerts.actions';
import type { Cause } from '../state/error.model';
import { findCause, isHttpError } from '../state/find-cause';
import { labelText } from '../texts/compose-text';
import { FAILURE_LABELS } from '../texts/error-labels';
import { ErrorFormatter } from './error-formatter';
import { FailureFactory, type Findings } from './failure-factory';
import type { Ended, Failure } from './failure.model';
import { HeldFailures } from './held-failures';
import { type KnownError, KnownErrors, tracesOf } from './known-errors';
import { asksForDocument } from './requests/graphql';
import type { RequestFacts, RequestPart } from './requests/request-facts';

/** A time is also a failure's identity, so those of one request lie this far apart. */
const TIME_STEP = 2 ** -16;

/** Turns the end of a request into events for the reducer. */
@Injectable({ providedIn: 'root' })
export class RequestReporter {
  private readonly store = inject(AlertStore);
  private readonly held = inject(HeldFailures);
  private readonly errors = inject(KnownErrors);
  private readonly factory = inject(FailureFactory);
  private readonly formatter = inject(ErrorFormatter);
  private readonly options = inject(HTTP_SET_UP, { optional: true });
  private readonly readMessages = inject(MESSAGE_READER, { optional: true });

  /** Gives the failures that the request has raised. Each operation of a GraphQL batch has its own. */
  report(ending: Ending, parts: RequestPart[]): Failure[] {
    const cause = asLostConnection(findCause(ending.error));
    const results = resultsOf(ending, cause, this.options?.graphql);
    let time = ending.endedAt;
    const events = parts.map(({ facts, operation, body }, index) => {
      const result = parts.length > 1 ? results[index] : results.find(firstErrorOf);
      const outcome: Outcome =
        operation && asksForDocument(result)
          ? { kind: 'silenced', status: 0 }
          : outcomeOf(ending, result, cause);
      const digest = outcome.kind === 'failed' || this.held.all.length ? hash(body) : undefined;
      return this.eventFor(ending, { ...facts, digest }, outcome, () => (time += TIME_STEP));
    });
    events.forEach((event) => this.held.send(event));

    const failures = events.flatMap((event) => event.failures ?? []);
    const { alertId } = ending.early ?? {};
    if (this.store.present.some(({ id }) => id === alertId)) {
      this.store.dispatch(handOver(alertId!, failures[0]?.storedAlert.id));
    }
    return failures;
  }

  private eventFor(
    ending: Ending,
    facts: RequestFacts,
    outcome: Outcome,
    stamp: () => number,
  ): Ended {
    const { request, context, error, early } = ending;
    const { kind, status, cause } = outcome;
    const known = this.errors.note(cause?.error, request.url, facts.sentAt);
    this.errors.alias(error, known);
    const notSaved = status ? labelText(FAILURE_LABELS, 'httpNotSaved') : undefined;
    const event = { type: 'ended', request: facts, notSaved } as const;
    if (kind !== 'failed')
      return {
        ...event,
        failures: kind === 'silenced' ? null : [],
        hasSucceeded: kind === 'succeeded',
      };

    // An earlier request with the same error is a token refresh.
    const refresh = known.failures.find((failure) => failure.request.sentAt === known.sentAt);
    const { isSignedOut, ...findings } = this.examine(ending, cause!, known);
    // The fallback has already waited out the grace.
    const failures = this.factory.create(
      facts,
      early?.alertId ? { ...context, grace: 0 } : context,
      findings,
      stamp,
    );
    known.failures.push(...failures.slice(0, 1));
    // The app may hand us the payload of `httpRequestFailed` in place of the error.
    this.errors.note(findings.report, request.url, facts.sentAt).failures = failures.slice(0, 1);
    return {
      ...event,
      failures: early?.isOver ? [] : failures,
      report: early?.isReported ? undefined : findings.report,
      explains: isSignedOut && failures.length ? refresh?.failedAt : undefined,
    };
  }

  private examine(
    { request, context, error }: Ending,
    cause: Cause,
    known: KnownError,
  ): Findings & { isSignedOut: boolean } {
    const { method, url } = request;
    const messages =
      (isHttpError(cause.error) && this.readMessages?.(cause.error, method, readSentence)) || [];
    const ownReading = this.formatter.read(cause);
    const isSignedOut = isRefusedRefresh(bareUrl(url), cause, ownReading, known);
    const reading: Reading = isSignedOut ? { label: 'httpUnauthorized' } : ownReading;
    const report: HttpFailure = {
      method,
      url: bareUrl(url),
      status: isSignedOut ? 401 : (cause.status ?? 0),
      ...describeReading(reading),
      ...withoutEmpty({ retryAfter: reading.retryAfter, alertKey: context.alertKey }),
      ...(messages.length > 0 && { explained: true }),
    };
    return {
      cause,
      report,
      reading,
      messages,
      traces: [cause.error, error].flatMap(tracesOf),
      isSignedOut,
    };
  }
}

/**
 * An interceptor that refreshes a token rethrows the refusal to each request that waited for it.
 * If the refresh went past us, only OAuth's code tells that from a redirect.
 */
function isRefusedRefresh(
  url: string,
  { error }: Cause,
  { code }: Reading,
  known: KnownError,
): boolean {
  if (!isHttpError(error) || ![400, 401, 403].includes(error.status)) return false;
  if (known.url !== url) return true;
  const isElsewhere = !!error.url && !bareUrl(error.url).endsWith(url.replace(/^[./]+/, ''));
  return isElsewhere && code === 'invalid_grant';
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
