import { HttpRequest, type HttpResponseBase } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { isHttpError } from '../../errors/causes';
import { labelFor } from '../../errors/read-status';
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
import { ErrorFormatter } from './error-formatter';
import { FailedRequests } from './failed-requests';
import { FailureFactory } from './failure-factory';
import type { Failure } from './failure.model';
import type { Ended } from './failures.events';
import { HeldFailures } from './held-failures';
import { KnownErrors } from './known-errors';

/** Turns the end of a request into events for the reducer, and a success into its toasts. */
@Injectable({ providedIn: 'root' })
export class RequestReporter {
  private readonly store = inject(AlertStore);
  private readonly requests = inject(SentRequests);
  private readonly held = inject(HeldFailures);
  private readonly errors = inject(KnownErrors);
  private readonly factory = inject(FailureFactory);
  private readonly formatter = inject(ErrorFormatter);
  private readonly failed = inject(FailedRequests);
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
    const event = this.ended(facts, status, kind === 'silenced' ? null : []);
    return kind === 'failed'
      ? { ...event, ...this.failed.read({ request, facts, outcome, error, known, messages }) }
      : { ...event, hasSucceeded: kind === 'succeeded' };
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
