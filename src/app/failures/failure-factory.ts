import { effect, inject, Injectable, Injector, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import type { Reading } from '../errors/word-error';
import { type AlertContextOptions, graceOf } from '../shell/http/alert-context';
import type { HttpFailure } from '../shell/http/http.actions';
import { mayPass } from '../shell/http/outcome';
import type { Ticket } from '../shell/http/request.model';
import { customize, HTTP_SET_UP } from '../shell/http/with-http-errors';
import { type Outlet, Outlets } from '../shell/outlet/outlets';
import { Page } from '../shell/page/page';
import { type Alert, GLOBAL, TOAST } from '../state/alert.model';
import type { Cause } from '../state/error.model';
import { MAX_DURATION } from '../state/read-alert';
import { labelText } from '../texts/compose-text';
import { FAILURE_LABELS } from '../texts/error-labels';
import { ErrorFormatter, sharedCauseOf } from './error-formatter';
import { addsWords, type Failure, withStoredAlert } from './failure.model';
import type { RequestFacts } from './requests/request-facts';

export const RETRY_BUTTON = 'http-retry';
export const COPY_BUTTON = 'http-copy-details';

/** What was found out about a failed request. */
export interface Findings {
  cause: Cause;
  report: HttpFailure;
  reading: Reading;
  /** What the server said in its headers, which takes the place of our alert. */
  messages: Alert[];
  /** Strings by which a copy of its error is known. */
  traces: string[];
}

type Words = Pick<Failure, 'alert'> & Partial<Failure>;

/** Makes the reducer's entries for a failed request. */
@Injectable({ providedIn: 'root' })
export class FailureFactory {
  private readonly page = inject(Page);
  private readonly injector = inject(Injector);
  private readonly formatter = inject(ErrorFormatter);
  private readonly outlets = inject(FailureOutlets);
  private readonly options = inject(HTTP_SET_UP, { optional: true });

  /** One failure for each alert that it raises, and none if the app ignores it. */
  create(
    facts: RequestFacts,
    context: AlertContextOptions,
    findings: Findings,
    stamp: () => number,
  ): Failure[] {
    const { report, messages, traces } = findings;
    const words = this.word(findings, facts.isWrite);
    if (!words) return [];
    const grace = graceOf(context);
    const state = grace ? 'waiting' : 'shown';
    const isAskedFor = (facts.isWrite || facts.isPrompted) && !context.background;
    const alertKey = this.outlets.keyFor(facts.ticket, report.alertKey);
    const first = {
      ...words,
      traces,
      support: this.supportFor(report),
      retry: context.retry ? this.retryFor(findings) : undefined,
    };

    return [first, ...messages.slice(1).map((alert) => ({ alert }))].map((each) => {
      const failedAt = stamp();
      return withStoredAlert({
        ...each,
        ...(context.background && { background: { state, since: failedAt, grace } }),
        failedAt,
        request: facts,
        askedAt: isAskedFor ? facts.actedAt : 0,
        alertKey: each.alert.alertKey ?? alertKey,
      });
    });
  }

  /** What a request's first alert says, unless the app wants none. */
  private word({ report, reading, messages }: Findings, isWrite: boolean): Words | undefined {
    if (messages.length) return { alert: messages[0] };
    const ours = this.formatter.alertFor(reading);
    const alert = customize(this.injector, report, ours);
    if (!alert) return undefined;
    const { label, retryAfter } = reading;
    // A read has no more to say than the others of its outage, but a write's explanation is its own.
    const common = isWrite ? this.formatter.alertFor({ label, retryAfter }) : ours;
    return {
      alert,
      cause: sharedCauseOf(report.status, reading),
      hasOwnWords: addsWords(alert, common),
      isUnanswered: label === 'httpOffline' || label === 'httpUnreachable',
    };
  }

  private retryFor({ cause, report: { retryAfter = 0 } }: Findings): Failure['retry'] {
    // On the server there is nobody to press the button.
    if (!mayPass(cause) || !this.page.isBrowser) return undefined;
    return {
      button: { label: labelText(FAILURE_LABELS, 'httpRetry'), name: RETRY_BUTTON, keepOpen: true },
      after: Math.min(retryAfter * 1000, MAX_DURATION),
    };
  }

  private supportFor({ method, url, status, traceId }: HttpFailure): Failure['support'] {
    if (!this.options?.copyDetails || status < 500) return undefined;
    return {
      button: {
        label: labelText(FAILURE_LABELS, 'httpCopyDetails'),
        name: COPY_BUTTON,
        keepOpen: true,
      },
      line: [new Date().toISOString(), method, url, status, traceId].join(' ').trim(),
    };
  }
}

/** Tells whether the outlet that a request was sent for is still on the page. */
@Injectable({ providedIn: 'root' })
export class FailureOutlets {
  private readonly outlets = inject(Outlets);

  /** Emits each key that has lost an outlet. */
  readonly left = new Subject<string>();

  constructor() {
    let before = this.now();
    effect(() => {
      const after = this.outlets.all();
      untracked(() => keysThatLeft(before, after).forEach((key) => this.left.next(key)));
      before = after;
    });
  }

  /** The request's own key, unless that outlet is missing or is not the one that sent it. */
  keyFor(ticket: Ticket, alertKey = GLOBAL): string {
    const isDrawn = alertKey === TOAST || this.now().some(({ key }) => key === alertKey);
    return isDrawn && !this.hasLeft(ticket, alertKey) ? alertKey : GLOBAL;
  }

  hasLeft(ticket: Ticket, alertKey: string): boolean {
    return keysThatLeft(ticket.outlets, this.now()).includes(alertKey);
  }

  private now(): readonly Outlet[] {
    return untracked(this.outlets.all);
  }
}

/** The keys that have lost an outlet, even if another has come. `GLOBAL` and `TOAST` need none. */
function keysThatLeft(before: readonly Outlet[], after: readonly Outlet[]): string[] {
  const present = new Set(after);
  const keys = new Set(before.filter((outlet) => !present.has(outlet)).map(({ key }) => key));
  return [...keys].filter((key) => key !== GLOBAL && key !== TOAST);
}
