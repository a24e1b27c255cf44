import type { HttpRequest } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { isHttpError } from '../../errors/causes';
import { labelled } from '../../errors/read-status';
import { describeInEnglish } from '../../errors/word-error';
import type { Reading } from '../../errors/wording';
import type { Alert } from '../../state/alert.model';
import type { HttpFailure } from '../http.actions';
import { ALERT_CONTEXT } from '../requests/alert-context';
import type { Outcome } from '../requests/outcome';
import type { RequestFacts } from '../requests/request-facts';
import { bareUrl } from '../requests/urls';
import { ErrorFormatter } from './error-formatter';
import { FailureFactory, type Findings } from './failure-factory';
import type { Failure } from './failure.model';
import type { Ended, Read } from './failures.events';
import { reword } from './failures.reducer';
import { HeldFailures } from './held-failures';
import { type KnownError, KnownErrors, tracesOf } from './known-errors';
import { ReaderLoader } from './reader-loader';

interface FailedRequest {
  request: HttpRequest<unknown>;
  facts: RequestFacts;
  outcome: Outcome;
  /** What the caller got, which may wrap the outcome's cause. */
  error: unknown;
  known: KnownError;
  messages: Alert[];
}

/** Has the body of a failed request read: at once, or when the reader has loaded. */
@Injectable({ providedIn: 'root' })
export class FailedRequests {
  private readonly held = inject(HeldFailures);
  private readonly errors = inject(KnownErrors);
  private readonly factory = inject(FailureFactory);
  private readonly formatter = inject(ErrorFormatter);
  private readonly loader = inject(ReaderLoader);

  /** Gives the request's part of the event `ended`. If it has to wait, the event `read` follows. */
  read(failed: FailedRequest): Pick<Ended, 'failures' | 'report' | 'explains'> {
    const { request, facts, outcome, error, known } = failed;
    // An earlier request with the same error is a token refresh.
    const refresh = known.failures.find((failure) => failure.request.sentAt === known.sentAt);
    const loading = this.loader.waitFor(outcome.cause);
    const findings = { ...this.examine(failed), isUnread: !!loading };
    const traces = [outcome.cause, error].flatMap(tracesOf);
    const context = request.context.get(ALERT_CONTEXT);
    const failures = this.factory.create(facts, context, findings, traces);
    known.failures.push(...failures.slice(0, 1));

    if (!loading) return { failures, ...this.publish(failed, findings, refresh) };
    void loading.then(() => this.readLater(failed, refresh));
    return { failures };
  }

  private readLater(failed: FailedRequest, refresh?: Failure): void {
    const { facts: request, known } = failed;
    const findings = this.examine(failed);
    const event: Read = { type: 'read', request, ...this.factory.word(findings, request.isWrite) };
    known.failures = known.failures.flatMap((failure) => reword(failure, event) ?? []);
    this.held.send({ ...event, ...this.publish(failed, findings, refresh) });
  }

  private examine({ request, outcome, known, messages }: FailedRequest): Findings {
    const ownReading = this.formatter.read(outcome.cause);
    const isSignedOut = isRefusedRefresh(request, outcome, ownReading, known);
    const reading = isSignedOut ? labelled('httpUnauthorized') : ownReading;
    const status = isSignedOut ? 401 : outcome.status;
    const report = reportOf(request, status, reading, messages.length > 0);
    return { report, reading, messages, isSignedOut };
  }

  /** The app may hand us the payload of `httpRequestFailed` in place of the error. */
  private publish(
    { request, facts, known }: FailedRequest,
    { report, isSignedOut }: Findings,
    refresh?: Failure,
  ): Pick<Ended, 'report' | 'explains'> {
    const failures = known.failures.filter((failure) => failure.request === facts);
    this.errors.note(report, request, facts.sentAt).failures = failures;
    return { report, explains: isSignedOut && failures.length ? refresh?.failedAt : undefined };
  }
}

function reportOf(
  { method, url, context }: HttpRequest<unknown>,
  status: number,
  reading: Reading,
  explained: boolean,
): HttpFailure {
  const { alertKey } = context.get(ALERT_CONTEXT);
  const { wording } = reading;
  return {
    method,
    url: bareUrl(url),
    status,
    ...describeInEnglish(reading),
    ...(wording.retryAfter && { retryAfter: wording.retryAfter }),
    ...(alertKey && { alertKey }),
    ...(explained && { explained }),
    ɵwording: wording,
  };
}

/**
 * An interceptor that refreshes a token rethrows the refusal to each request that waited for it.
 * If the refresh went past us, only OAuth's code tells that from a redirect.
 */
function isRefusedRefresh(
  request: HttpRequest<unknown>,
  { cause, status }: Outcome,
  { wording }: Reading,
  known: KnownError,
): boolean {
  if (!isHttpError(cause) || ![400, 401, 403].includes(status)) return false;
  const url = bareUrl(request.url);
  if (known.url !== url) return true;
  const isElsewhere = !!cause.url && !bareUrl(cause.url).endsWith(url.replace(/^[./]+/, ''));
  return isElsewhere && wording.code === 'invalid_grant';
}
