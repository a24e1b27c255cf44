import { HttpRequest } from '@angular/common/http';
import { inject, Injectable, untracked } from '@angular/core';
import type { Action } from '@ngrx/store';
import { OutletRegistry } from '../alerts/outlet-registry';
import { labelFor } from '../errors/read-error';
import { Page } from '../page/page';
import { markAsReported } from '../service/reported-errors';
import { type Alert, GLOBAL, TOAST } from '../state/alert.model';
import { addAlert } from '../state/alerts.actions';
import { asAlert } from '../state/read-alert';
import { ALERT_CONTEXT, alertContext } from './alert-context';
import { FailureLedger } from './failure-ledger';
import { type Failure, toFailure } from './failure-life';
import { FailureReports, type Report } from './failure-reports';
import { causeOf, FailureWords } from './failure-words';
import { HTTP_ERROR_OPTIONS } from './http-error-options';
import { MESSAGE_READER } from './messages/message-reader';
import { type HttpFailure, httpRequestFailed } from './http.actions';
import { judgeEnd } from './judge-end';
import type { RequestEnd } from './request-ends';
import { factsOf, type RequestFacts } from './request-facts';
import { UserActs } from './user-acts';

/** Gives the actions that follow from the end of a request, and from `httpRequestFailed`. */
@Injectable({ providedIn: 'root' })
export class RequestActions {
  private readonly page = inject(Page);
  private readonly acts = inject(UserActs);
  private readonly outlets = inject(OutletRegistry);
  private readonly ledger = inject(FailureLedger);
  private readonly reports = inject(FailureReports);
  private readonly words = inject(FailureWords);
  private readonly options = inject(HTTP_ERROR_OPTIONS, { optional: true });
  private readonly readMessages = inject(MESSAGE_READER, { optional: true });

  forEnd(end: RequestEnd): Action[] {
    const verdict = judgeEnd(end, this.options?.graphql);
    const { outcome, status, response } = verdict;
    const { silent, success } = end.request.context.get(ALERT_CONTEXT);
    const isHeard = outcome === 'failed' || (outcome === 'succeeded' && !silent);
    const messages = (isHeard && response && this.readMessages?.(response)) || [];
    this.reports.note(end, verdict);
    if (outcome !== 'failed' || this.options || messages.length) markAsReported(end.error);
    if (outcome === 'failed') {
      return [httpRequestFailed({ failure: this.reports.write(end, verdict, messages).failure })];
    }

    const hasSuccess = success && outcome === 'succeeded';
    const toasts: Alert[] = hasSuccess
      ? [...messages, { alertType: 'success', ...asAlert(success) }]
      : messages;
    return [
      ...this.settle(end.facts, status, outcome === 'silenced' ? null : []),
      ...toasts.map((alert) => addAlert({ alert: { alertKey: TOAST, ...alert } })),
    ];
  }

  forFailure(failure: HttpFailure): Action[] {
    const report = this.reports.find(failure) ?? this.reportOfApp(failure);
    // The app may have adopted it while its action was still in NgRx's queue.
    if (report.raised) return [];
    report.raised = this.failuresOf(report);
    return this.settle(report.request, failure.status, report.raised);
  }

  private settle(
    request: RequestFacts,
    status: number,
    failures: readonly Failure[] | null,
  ): Action[] {
    const notSaved = status ? this.words.notSaved : undefined;
    return this.ledger.follow({ type: 'ended', request, failures, notSaved });
  }

  private failuresOf({ failure, reading, request, failedAt, cause, messages }: Report): Failure[] {
    const { status, explained, alertKey: wanted = GLOBAL } = failure;
    const alertKey =
      wanted === TOAST || untracked(() => this.outlets.has(wanted)) ? wanted : GLOBAL;
    const facts = { source: typeof cause === 'object' ? cause : failure, request, failedAt };
    if (explained)
      return messages.map((alert) => toFailure({ ...facts, alert: { alertKey, ...alert } }));

    const alert = this.words.alertFor(failure, reading);
    const unanswered = ['httpOffline', 'httpUnreachable'].includes(reading.wording.label);
    return alert
      ? [
          toFailure({
            ...facts,
            unanswered,
            cause: causeOf(status, reading),
            alert: { alertKey, ...alert },
          }),
        ]
      : [];
  }

  /** For an `httpRequestFailed` that the app dispatched itself. */
  private reportOfApp(failure: HttpFailure): Report {
    const { method, url, status, alertKey, text, title, details: lines, fields = [] } = failure;
    const request = new HttpRequest(method, url, null, { context: alertContext({ alertKey }) });
    return {
      failure,
      reading: {
        wording: failure.ɵwording ?? { label: labelFor(status), text, title, lines },
        fields,
      },
      request: factsOf(request, this.acts.timing(), this.page.document.location?.href),
      failedAt: this.acts.now(),
      cause: failure,
      messages: [],
    };
  }
}
