import { inject, Injectable, Injector } from '@angular/core';
import type { Ending, Sending } from '../shell/http/request.model';
import { originOf } from '../shell/http/urls';
import { HTTP_SET_UP } from '../shell/http/with-http-errors';
import { Page } from '../shell/page/page';
import { FailureAlerts } from './failure-alerts';
import { FailureOutlets } from './failure-outlets';
import { latestOf } from './failure-rules';
import type { Failure } from './failure.model';
import { RequestReporter } from './request-reporter';
import { factsOf } from './requests/request-facts';
import { TrackedRequests } from './requests/tracked-requests';
import { keepForResend } from './retry/resent-request';
import { RetryQueue } from './retry/retry-queue';

/** What the interceptor, the router, forms and the inbox can ask and tell about failures. */
@Injectable({ providedIn: 'root' })
export class HttpFailures {
  readonly #injector = inject(Injector);
  readonly #page = inject(Page);
  readonly #alerts = inject(FailureAlerts);
  readonly #outlets = inject(FailureOutlets);
  readonly #requests = inject(TrackedRequests);
  readonly #reporter = new RequestReporter();
  readonly #retries = inject(RetryQueue);
  readonly #options = inject(HTTP_SET_UP, { optional: true });
  /** The failures that have stayed through a navigation, because the user had no time to read them. */
  readonly #carried = new WeakSet<Failure>();

  readonly held: ReadonlySet<Failure> = this.#alerts.held;

  begin(sending: Sending): void {
    const { document, isBrowser } = this.#page;
    const baseUrl = isBrowser ? document.baseURI : document.location?.href;
    const parts = factsOf(sending, baseUrl, this.#options?.graphql);
    const request = this.#requests.begin(sending.ticket, parts);
    if (!sending.context.retry || !isBrowser) return;
    const xsrf = this.#injector.get(this.#options!.classes[2], null);
    const isSameOrigin = parts[0].origin === originOf(document.URL);
    this.#retries.copies.set(
      request,
      keepForResend(sending, () => xsrf?.getToken(), isSameOrigin),
    );
  }

  report(ending: Ending): void {
    this.#reporter.report(this.#requests.find(ending.ticket)!, ending);
  }

  /** The ticket of the latest request that failed with this alert. */
  requestOf(alertId: string): object | undefined {
    return latestOf(this.#alerts.behind(alertId))?.request.ticket;
  }

  /** Leaves the failures of this key where they are when its outlet goes. */
  keep(alertKey: string): void {
    for (const each of this.held) if (each.alertKey === alertKey) this.#outlets.kept.add(each);
  }

  /** A navigation has reached a new page. Gives the ids of the alerts that it must spare. */
  arrive(seenUntil: number): Set<string> {
    const spared = new Set<string>();
    for (const [{ isWrite }, wait] of this.#retries.waits) if (isWrite) wait.pagesLeft--;
    this.#alerts.change(() => {
      for (const failure of this.held) {
        const { request, failedAt, visibility, storedAlert } = failure;
        const { wait } = request.life;
        const isUnseen = failedAt > seenUntil && !this.#carried.has(failure);
        if (wait && request.isWrite ? wait.pagesLeft > 0 : isUnseen) spared.add(storedAlert!.id);
        this.#carried.add(failure);
        // The poll may have ended with its page. If it has not, it will fail again.
        if (visibility === 'inGrace' && !request.isWrite) this.#retries.withdraw(failure);
      }
    });
    return spared;
  }

  /** Retry for a write outlasts one change of page, and no more. */
  expireRetries(): void {
    this.#alerts.change(() => {
      for (const [request, { pagesLeft }] of this.#retries.waits) {
        if (pagesLeft <= 0 && request.life.state !== 'resent') this.#retries.end(request);
      }
    });
  }
}
