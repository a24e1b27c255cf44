import { HttpRequest, type HttpResponseBase } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { isHttpError } from '../../errors/causes';
import { labelFor, labelled } from '../../errors/read-status';
import { describeInEnglish } from '../../errors/word-error';
import type { Reading } from '../../errors/wording';
import { markAsReported } from '../../service/reported-errors';
import { hash } from '../../state/alert-id';
import { type Alert, TOAST } from '../../state/alert.model';
import { addAlert } from '../../state/alerts.actions';
import { asAlert } from '../../state/read-alert';
import { AlertStore } from '../../store/alert-store';
import { HTTP_ERROR_OPTIONS } from '../http-error-options';
import type { HttpFailure } from '../http.actions';
import { MESSAGE_READER } from '../messages/message-reader';
import { ALERT_CONTEXT, alertContext } from '../requests/alert-context';
import { type Outcome, outcomesOf, type RequestEnd } from '../requests/outcome';
import type { RequestFacts, RequestPart } from '../requests/request-facts';
import { SentRequests } from '../requests/sent-requests';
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
  known: KnownError;
  messages: Alert[];
  /** The failure of an earlier request with the same error, which is then a token refresh. */
  refresh?: Failure;
}

/** Turns the end of a request into events for the reducer, and a success into its toasts. */
@Injectable({ providedIn: 'root' })
export class RequestReporter {
  private readonly store = inject(AlertStore);
  private readonly requests = inject(SentRequests);
  private readonly held = inject(HeldFailures);
  private readonly errors = inject(KnownErrors);
  private readonly factory = inject(FailureFactory);
  private readonly formatter = inject(ErrorFormatter);
  private readonly loader = inject(ReaderLoader);
  private readonly options = inject(HTTP_ERROR_OPTIONS, { optional: true });
  private readonly readMessages = inject(MESSAGE_READER, { optional: true });

  /** Gives the failures that the request has raised. */
  report(request: HttpRequest<unknown>, parts: RequestPart[], end: RequestEnd): Failure[] {
    const { sentAt } = parts[0].facts;
    // A client with `withRequestsMadeViaParent()` takes one request through the interceptor twice.
    const inner = this.errors.find(end.response ?? end.error);
    if (inner?.context === request.context && inner.sentAt > sentAt) return [];
    if (end.response) this.errors.note(end.response, request, sentAt);

    const outcomes = outcomesOf(request, parts, end, this.options?.graphql);
    const events = parts.map(({ facts, body }, index) => {
      const hasUse = outcomes[index].kind === 'failed' || this.held.all.length > 0;
      const digest = hasUse ? hash(body) : undefined;
      return this.eventFor(request, { ...facts, digest }, outcomes[index], end.error);
    });
    events.forEach((event) => this.held.send(event));
    if (events.every(({ hasSucceeded }) => hasSucceeded)) this.showSuccess(request, end.response!);
    return events.flatMap(({ failures }) => failures ?? []);
  }

  /** For an `httpRequestFailed` that the app has dispatched itself. */
  reportForApp(report: HttpFailure): void {
    const { method, url, status, alertKey, text, title, details: lines, fields = [] } = report;
    const request = new HttpRequest(method, url, null, { context: alertContext({ alertKey }) });
    const [{ facts }] = this.requests.note(request);
    const wording = report.ɵwording ?? { label: labelFor(status), text, title, lines };
    const findings = { report, reading: { wording, fields }, messages: [] };
    const failures = report.explained ? [] : this.factory.create(facts, {}, findings);
    this.errors.note(report, request, facts.sentAt).failures.push(...failures);
    this.held.send(this.ended(facts, status, failures));
  }

  private eventFor(
    request: HttpRequest<unknown>,
    facts: RequestFacts,
    outcome: Outcome,
    error: unknown,
  ): Ended {
    const { kind, status, cause } = outcome;
    const known = this.errors.note(cause, request, facts.sentAt);
    this.errors.alias(error, known);
    const messages =
      (kind === 'failed' && isHttpError(cause) && this.readMessages?.(cause, request.method)) || [];
    if (kind !== 'failed' || this.options || messages.length) markAsReported(error);
    if (kind !== 'failed') {
      const event = this.ended(facts, status, kind === 'silenced' ? null : []);
      return { ...event, hasSucceeded: kind === 'succeeded' };
    }

    const refresh = known.failures.find((failure) => failure.request.sentAt === known.sentAt);
    const failed = { request, facts, outcome, known, messages, refresh };
    const loading = this.loader.waitFor(cause);
    const findings = { ...this.examine(failed), isUnread: !!loading };
    const traces = [cause, error].flatMap(tracesOf);
    const context = request.context.get(ALERT_CONTEXT);
    const failures = this.factory.create(facts, context, findings, traces);
    known.failures.push(...failures.slice(0, 1));

    void loading?.then(() => this.readLater(failed));
    return {
      ...this.ended(facts, status, failures),
      ...(!loading && this.publish(failed, findings)),
    };
  }

  private readLater(failed: FailedRequest): void {
    const { facts: request, known } = failed;
    const findings = this.examine(failed);
    const event: Read = { type: 'read', request, ...this.factory.word(findings, request.isWrite) };
    known.failures = known.failures.flatMap((failure) => reword(failure, event) ?? []);
    this.held.send({ ...event, ...this.publish(failed, findings) });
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
    { request, facts, known, refresh }: FailedRequest,
    { report, isSignedOut }: Findings,
  ): Pick<Ended, 'report' | 'explains'> {
    const failures = known.failures.filter((failure) => failure.request === facts);
    this.errors.note(report, request, facts.sentAt).failures = failures;
    return { report, explains: isSignedOut && failures.length ? refresh?.failedAt : undefined };
  }

  private ended(request: RequestFacts, status: number, failures: Failure[] | null): Ended {
    const notSaved = status ? this.formatter.label('httpNotSaved') : undefined;
    return { type: 'ended', request, failures, notSaved };
  }

  private showSuccess({ method, context }: HttpRequest<unknown>, response: HttpResponseBase): void {
    const { silent, success } = context.get(ALERT_CONTEXT);
    const toasts: Alert[] = (!silent && this.readMessages?.(response, method)) || [];
    if (success) toasts.push({ alertType: 'success', ...asAlert(success) });
    for (const alert of toasts)
      this.store.dispatch(addAlert({ alert: { alertKey: TOAST, ...alert } }));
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
