import { inject, Injectable } from '@angular/core';
import type { Ending, Sending, Ticket } from '../shell/http/request.model';
import { HTTP_SET_UP } from '../shell/http/with-http-errors';
import { Page } from '../shell/page/page';
import { UserActs } from '../shell/page/user-acts';
import { type Alert, GLOBAL } from '../state/alert.model';
import type { Resolution } from '../state/error.model';
import { readAlert } from '../state/read-alert';
import { FailureOutlets } from './failure-factory';
import { withStoredAlert } from './failure.model';
import { HeldFailures } from './held-failures';
import { KnownErrors } from './known-errors';
import { RequestReporter } from './request-reporter';
import { partsOf, type RequestPart } from './requests/request-facts';
import { WaitingRequests } from './retry.effects';

/** What the interceptor, the app, the router, forms and streams can ask and tell about failures. */
@Injectable({ providedIn: 'root' })
export class HttpFailures {
  private readonly page = inject(Page);
  private readonly acts = inject(UserActs);
  private readonly held = inject(HeldFailures);
  private readonly errors = inject(KnownErrors);
  private readonly outlets = inject(FailureOutlets);
  private readonly reporter = inject(RequestReporter);
  private readonly waiting = inject(WaitingRequests);
  private readonly options = inject(HTTP_SET_UP, { optional: true });

  /** Reads a request as it leaves, since a form may go on changing its body. */
  partsOf(sending: Sending): RequestPart[] {
    return partsOf(sending, this.page.document.location?.href, this.options?.graphql);
  }

  /** Raises and retires alerts, and answers a caller that has failed. */
  report(ending: Ending): void {
    const { caller, error, parts = this.partsOf(ending) } = ending;
    const failure = this.reporter.report(ending, parts as RequestPart[]).find(({ retry }) => retry);
    if (failure && caller && !caller.closed) this.waiting.wait(failure, ending);
    else caller?.error(error);
  }

  /** A request that may wait for Retry has ended for good, or its caller has unsubscribed. */
  release(ticket: Ticket): void {
    this.held.send({ type: 'callerLeft', ticket });
  }

  /** The ticket of the latest request that failed with this alert. */
  requestOf(alertId: string): object | undefined {
    return this.held.behind(alertId).at(-1)?.request.ticket;
  }

  hasShown(error: unknown, since?: number): boolean {
    return !!this.errors.failureOf(error, since);
  }

  /** Lays the app's overrides over the alert of the request behind `error`, so that there is one alert. */
  claim(error: unknown, given: Alert, since?: number): Resolution['claim'] {
    const failure = this.errors.failureOf(error, since);
    if (!failure) return undefined;
    const { failedAt, request } = failure;
    const overrides = readAlert(given);
    // The app's key counts, unless it would give one form's failure to the form that came after.
    const isLate =
      request.isWrite && this.outlets.hasLeft(request.ticket, overrides.alertKey ?? GLOBAL);
    this.held.send({
      type: 'claimed',
      failure,
      overrides,
      alertKey: isLate ? GLOBAL : overrides.alertKey,
    });
    const { id } = (this.held.all.find((each) => each.failedAt === failedAt) ?? failure)
      .storedAlert;
    return { id, isShown: this.held.alerts.has(id) };
  }

  /** Takes a request's failure away again. Its alert leaves, unless other failures share it. */
  withdraw(error: unknown): void {
    const failure = this.errors.failureOf(error);
    if (failure) this.held.send({ type: 'withdrawn', failedAt: failure.failedAt });
  }

  /** Leaves the failures of this key where they are when its outlet goes. */
  keep(alertKey: string): void {
    this.held.send({ type: 'kept', alertKey });
  }

  /** Tells of a stream that is down, or with `null` that it is back, so that an outage is one alert. */
  followStream(name: string, alert: Alert | null): void {
    const request = {
      ...this.acts.timing(),
      ticket: { outlets: [] },
      isResend: false,
      target: name,
      isWrite: false,
    };
    const stream = { request, failedAt: this.acts.now(), askedAt: 0, alertKey: GLOBAL };
    this.held.send({
      type: 'ended',
      request,
      failures: alert ? [withStoredAlert({ ...stream, alert, isStream: true })] : [],
    });
  }

  /** A navigation has reached a new page. Gives the ids of the alerts that the user has had no time to read. */
  arrive(seenUntil: number): string[] {
    const unseen = this.held.all.filter((each) => each.failedAt > seenUntil && !each.wasCarried);
    this.held.send({ type: 'arrived' });
    return unseen.map(({ storedAlert }) => storedAlert.id);
  }
}
