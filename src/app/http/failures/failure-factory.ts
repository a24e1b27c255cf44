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
  /** Whether the request failed because a token refresh was refused. */
  isSignedOut?: boolean;
  /** Whether the body has yet to be read. The app's options are asked only after that. */
  isUnread?: boolean;
}

type Words = Pick<Failure, 'alert'> & Partial<Failure>;

/** Makes the reducer's entries for a failed request. */
@Injectable({ providedIn: 'root' })
export class FailureFactory {
  private readonly page = inject(Page);
  private readonly acts = inject(UserActs);
  private readonly formatter = inject(ErrorFormatter);
  private readonly outlets = inject(FailureOutlets);
  private readonly options = inject(HTTP_ERROR_OPTIONS, { optional: true });

  /** One failure for each alert that it raises, and none if the app ignores it. */
  create(
    facts: RequestFacts,
    context: AlertContextOptions,
    findings: Findings,
    traces?: string[],
  ): Failure[] {
    const { report, messages, isUnread } = findings;
    if (ngDevMode && context.retry && !this.options) {
      warn('The option "retry" has no alert to put its button on. Add withHttpErrors().');
    }
    const { words, isIgnored } = this.word(findings, facts.isWrite);
    if (isIgnored) return [];
    const grace = graceOf(context);
    const state = grace ? 'waiting' : 'shown';
    const isAskedFor = (facts.isWrite || facts.isPrompted) && !context.background;
    const alertKey = this.outlets.keyFor(facts.ticket, report.alertKey);
    const first = { ...words, traces, retry: context.retry ? this.retryFor(findings) : undefined };

    return [first, ...messages.slice(1).map((alert) => ({ alert }))].map((each) => {
      const failedAt = this.acts.stamp();
      return withStoredAlert({
        ...each,
        ...(context.background && { background: { state, since: failedAt, grace } }),
        failedAt,
        request: facts,
        askedAt: isAskedFor ? facts.actedAt : 0,
        alertKey: each.alert.alertKey ?? alertKey,
        isUnread: isUnread && !messages.length,
      });
    });
  }

  /** What a request's first alert says. An ignored one keeps our words, in case the app claims it. */
  word(findings: Findings, isWrite: boolean): { words: Words; isIgnored?: boolean } {
    const { report, reading, messages, isUnread } = findings;
    const base = { sentence: report.text, support: this.supportFor(report) };
    if (messages.length) return { words: { ...base, alert: messages[0] } };

    const ours = this.formatter.format(reading);
    const custom = isUnread ? ours : this.formatter.customize(report, ours);
    const alert = custom ?? ours;
    const { label, retryAfter } = reading.wording;
    // A read has no more to say than the others of its outage, but a write's explanation is its own.
    const common = isWrite
      ? this.formatter.format({ wording: { label, retryAfter }, fields: [] })
      : ours;
    const words = {
      ...base,
      alert,
      cause: causeOf(report.status, reading),
      hasOwnWords: addsWords(alert, common),
      isUnanswered: label === 'httpOffline' || label === 'httpUnreachable',
    };
    return { words, isIgnored: !custom };
  }

  private retryFor({ report: { status, retryAfter = 0 }, reading }: Findings): Failure['retry'] {
    // Status 0 is also what an interceptor's own error has, which no second try will mend.
    const mayPass = status
      ? status === 408 || status === 429 || status >= 500
      : causeOf(0, reading);
    // On the server there is nobody to press the button.
    if (!mayPass || !this.page.isBrowser) return undefined;
    return {
      button: { label: this.formatter.label('httpRetry'), name: RETRY_BUTTON, keepOpen: true },
      after: Math.min(retryAfter * 1000, MAX_DURATION),
    };
  }

  private supportFor({ method, url, status, traceId }: HttpFailure): Failure['support'] {
    if (!this.options?.copyDetails || status < 500) return undefined;
    return {
      button: { label: this.formatter.label('httpCopyDetails'), name: COPY_BUTTON, keepOpen: true },
      line: [new Date().toISOString(), method, url, status, traceId].join(' ').trim(),
    };
  }
}
