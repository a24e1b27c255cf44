import { inject, Injectable } from '@angular/core';
import type { Reading } from '../../errors/wording';
import { Page } from '../../page/page';
import type { Alert } from '../../state/alert.model';
import { MAX_DURATION } from '../../state/read-alert';
import { warn } from '../../state/warn';
import { HTTP_ERROR_OPTIONS } from '../http-error-options';
import type { HttpFailure } from '../http.actions';
import { type AlertContextOptions, graceOf } from '../requests/alert-context';
import type { RequestFacts } from '../requests/request-facts';
import { UserActs } from '../requests/user-acts';
import { causeOf, ErrorFormatter } from './error-formatter';
import { FailureOutlets } from './failure-outlets';
import { addsWords, type Failure, withStoredAlert } from './failure.model';

export const RETRY_BUTTON = 'http-retry';
export const COPY_BUTTON = 'http-copy-details';

/** What was found out about a failed request. */
export interface Findings {
  report: HttpFailure;
  reading: Reading;
  /** What the server said in its headers, which takes the place of our alert. */
  messages: Alert[];
  traces?: string[];
}

/** Makes the reducer's entries for a failed request. */
@Injectable({ providedIn: 'root' })
export class FailureFactory {
  private readonly page = inject(Page);
  private readonly acts = inject(UserActs);
  private readonly formatter = inject(ErrorFormatter);
  private readonly outlets = inject(FailureOutlets);
  private readonly options = inject(HTTP_ERROR_OPTIONS, { optional: true });

  /** One failure for each alert that it raises, and none if the app ignores it. */
  create(facts: RequestFacts, context: AlertContextOptions, findings: Findings): Failure[] {
    const { report, reading, messages, traces } = findings;
    if (ngDevMode && context.retry && !this.options) {
      warn('The option "retry" has no alert to put its button on. Add withHttpErrors().');
    }
    const grace = graceOf(context);
    const state = grace ? 'waiting' : 'shown';
    const isAskedFor = (facts.isWrite || facts.isPrompted) && !context.background;
    const alertKey = this.outlets.keyFor(facts.ticket, report.alertKey);
    const worded = messages.length
      ? messages.map((alert) => ({ alert }))
      : this.word(report, reading, facts.isWrite);

    return worded.map((words, index) => {
      const failedAt = this.acts.stamp();
      return withStoredAlert({
        ...words,
        ...(index === 0 && {
          traces,
          sentence: report.text,
          ...this.waysOut(findings, !!context.retry),
        }),
        ...(context.background && { background: { state, since: failedAt, grace } }),
        failedAt,
        request: facts,
        askedAt: isAskedFor ? facts.actedAt : 0,
        alertKey: words.alert.alertKey ?? alertKey,
      });
    });
  }

  private word(
    report: HttpFailure,
    reading: Reading,
    isWrite: boolean,
  ): Pick<Failure, 'alert' | 'cause' | 'hasOwnWords' | 'isUnanswered'>[] {
    const ours = this.formatter.format(reading);
    const alert = this.formatter.customize(report, ours);
    if (!alert) return [];
    const { label, retryAfter } = reading.wording;
    // A read has no more to say than the others of its outage, but a write's explanation is its own.
    const common = isWrite
      ? this.formatter.format({ wording: { label, retryAfter }, fields: [] })
      : ours;
    return [
      {
        alert,
        cause: causeOf(report.status, reading),
        hasOwnWords: addsWords(alert, common),
        isUnanswered: label === 'httpOffline' || label === 'httpUnreachable',
      },
    ];
  }

  private waysOut(
    { report, reading }: Findings,
    retries: boolean,
  ): Pick<Failure, 'retry' | 'support'> {
    const { method, url, status, traceId, retryAfter = 0 } = report;
    const { label } = this.formatter;
    // Status 0 is also what an interceptor's own error has, which no second try will mend.
    const mayPass = status
      ? status === 408 || status === 429 || status >= 500
      : !!causeOf(0, reading);
    const retry = {
      button: { label: label('httpRetry'), name: RETRY_BUTTON, keepOpen: true },
      after: Math.min(retryAfter * 1000, MAX_DURATION),
    };
    const support = {
      button: { label: label('httpCopyDetails'), name: COPY_BUTTON, keepOpen: true },
      line: [new Date().toISOString(), method, url, status, traceId].join(' ').trim(),
    };
    return {
      // On the server there is nobody to press the button.
      ...(retries && mayPass && this.page.isBrowser && { retry }),
      ...(this.options?.copyDetails && status >= 500 && { support }),
    };
  }
}
