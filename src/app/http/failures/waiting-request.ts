import { inject, NgZone } from '@angular/core';
import { Observable } from 'rxjs';
import { Page } from '../../page/page';
import type { Failure } from './failure.model';
import { HeldFailures } from './held-failures';

/** How many times a read goes again with no click. A write never does. */
const MAX_AUTOMATIC_RETRIES = 3;

/** A failed request with `retry: true`, whose caller waits. It needs an injection context. */
export class WaitingRequest {
  private readonly page = inject(Page);
  private readonly zone = inject(NgZone);
  private readonly held = inject(HeldFailures);
  private automaticRetries = 0;

  constructor(private readonly ticket: object) {}

  /** Emits when the request is to go again, and throws `error` if its alert leaves another way. */
  untilRetry({ request, retry }: Failure, error: unknown): Observable<void> {
    const { held, page, ticket, zone } = this;
    const goAgain = (): void => {
      this.automaticRetries++;
      held.send({ type: 'retryStarted', tickets: [ticket] });
    };
    return new Observable((caller) => {
      // The caller goes on inside Angular's zone, as it would after any response.
      const decide = (): void => {
        const now = held.all.find((each) => each.request.ticket === ticket && each.retry)?.retry;
        if (!now) zone.run(() => caller.error(error));
        else if (now.isRunning) zone.run(() => caller.next());
      };
      caller.add(held.events.subscribe(decide));
      decide();
      if (request.isWrite || this.automaticRetries >= MAX_AUTOMATIC_RETRIES) return undefined;
      if (retry?.after) return page.after(retry.after, goAgain);
      page.outsideZone(() => addEventListener('online', goAgain));
      return () => removeEventListener('online', goAgain);
    });
  }

  /** The request has ended for good, or its caller has unsubscribed. */
  end(): void {
    this.held.send({ type: 'callerLeft', ticket: this.ticket });
  }
}
