import { inject, Injectable, NgZone } from '@angular/core';
import type { Ending, Ticket } from '../shell/http/request.model';
import { SentRequests } from '../shell/http/sent-requests';
import { Page } from '../shell/page/page';
import type { Failure } from './failure.model';
import { HeldFailures } from './held-failures';

/** How many times a read goes again with no click. A write never does. */
const MAX_AUTOMATIC_RETRIES = 3;

/** Keeps the callers of failed requests with `retry: true` waiting. */
@Injectable({ providedIn: 'root' })
export class WaitingRequests {
  private readonly page = inject(Page);
  private readonly zone = inject(NgZone);
  private readonly held = inject(HeldFailures);
  private readonly requests = inject(SentRequests);
  private readonly automaticRetries = new WeakMap<Ticket, number>();

  /** Has the request sent again, or gives the caller its error if the alert leaves another way. */
  wait({ request: { isWrite }, retry }: Failure, { request, ticket, error, caller }: Ending): void {
    const { held, page, zone } = this;
    const retries = this.automaticRetries.get(ticket) ?? 0;
    const goAgain = (): void => {
      this.automaticRetries.set(ticket, retries + 1);
      held.send({ type: 'retryStarted', tickets: [ticket] });
    };
    // The caller goes on inside Angular's zone, as it would after any response.
    const decide = (): void => {
      const now = held.all.find((each) => each.request.ticket === ticket && each.retry)?.retry;
      if (!now) zone.run(() => caller!.error(error));
      else if (now.isRunning) zone.run(() => caller!.next());
    };
    this.requests.waiting$.next(request.context);
    caller!.add(held.events.subscribe(decide));
    decide();
    if (isWrite || retries >= MAX_AUTOMATIC_RETRIES) return;
    if (retry?.after) return caller!.add(page.after(retry.after, goAgain));
    page.outsideZone(() => addEventListener('online', goAgain));
    caller!.add(() => removeEventListener('online', goAgain));
  }
}
