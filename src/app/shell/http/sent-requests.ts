import type { HttpRequest } from '@angular/common/http';
import { DestroyRef, inject, Injectable, Injector, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { TOAST } from '../../state/alert.model';
import { addAlert } from '../../state/alerts.actions';
import { causesOf, findCause } from '../../state/find-cause';
import { asAlert } from '../../state/read-alert';
import { isObject } from '../../state/read-values';
import { warn } from '../../state/warnings';
import { RuntimeLoader } from '../loader/runtime-loader';
import { Outlets } from '../outlet/outlets';
import { UserActs } from '../page/user-acts';
import { AlertStore } from '../store/alert-store';
import type { RequestOptions } from './alert-context';
import { EarlyRequests } from './early-requests';
import { firstErrorOf, mayPass, outcomeOf, resultsOf } from './outcome';
import { type Ending, MESSAGE_READER, type Sending, type Ticket } from './request.model';
import { HTTP_SET_UP } from './with-http-errors';

/** Notes each request as it leaves and ends. It reaches the store late, since that may send one. */
@Injectable({ providedIn: 'root' })
export class SentRequests {
  private readonly injector = inject(Injector);
  private readonly acts = inject(UserActs);
  private readonly outlets = inject(Outlets);
  private readonly loader = inject(RuntimeLoader);
  readonly options = inject(HTTP_SET_UP, { optional: true });
  private readonly endings = new WeakMap<object, Ending>();
  /** A string has no identity, so only the latest error is known by its value. */
  private lastError: unknown = this;
  private isDestroyed = false;

  /** Emits the ticket of each new request. */
  readonly sent$ = new Subject<object>();
  /** Emits the `HttpContext` of each request that begins to wait for Retry. */
  readonly waiting$ = new Subject<object>();

  constructor() {
    inject(DestroyRef).onDestroy(() => (this.isDestroyed = true));
  }

  /** `resent` is the ticket of a request that goes again. */
  begin(request: HttpRequest<unknown>, context: RequestOptions, resent?: Ticket): Sending {
    return untracked(() => {
      const ticket = resent ?? { outlets: this.outlets.all() };
      const sending: Sending = {
        ...this.acts.timing(),
        request,
        context,
        ticket,
        isResend: !!resent,
      };
      if (!resent) this.sent$.next(ticket);
      sending.parts = this.loader.runtime()?.failures.partsOf(sending);
      return sending;
    });
  }

  end(sending: Sending, end: Pick<Ending, 'response' | 'error' | 'caller'>): void {
    let waits = false;
    try {
      waits = !this.isDestroyed && untracked(() => this.report({ ...sending, ...end }));
    } catch (error) {
      // A fault of ours must not change what the caller gets.
      if (ngDevMode) warn('The end of a request could not be reported:', error);
    }
    if (!waits) end.caller?.error(end.error);
  }

  release({ ticket }: Sending): void {
    if (ticket.hasWaited && !this.isDestroyed)
      this.loader.run(({ failures }) => failures.release(ticket));
  }

  /** Whether the request behind an error has had its alert, or its caller wanted none. */
  hasReported(error: unknown): boolean {
    return (
      error === this.lastError ||
      !!this.endingOf(error) ||
      !!untracked(this.loader.runtime)?.failures.hasShown(error)
    );
  }

  /** Tells whether the caller has to wait. */
  private report(end: Omit<Ending, 'endedAt'>): boolean {
    const { request, context, response, error, sentAt } = end;
    // A client with `withRequestsMadeViaParent()` takes one request through the interceptor twice.
    const inner = this.endingOf(response ?? error);
    if (inner?.request.context === request.context && inner.sentAt > sentAt) return false;
    const ending: Ending = { ...end, endedAt: response ? this.acts.now() : this.acts.stamp() };
    if (isObject(response ?? error)) this.endings.set(response ?? (error as object), ending);
    else this.lastError = error;

    const cause = findCause(error);
    const outcome = outcomeOf(
      ending,
      resultsOf(ending, cause, this.options?.graphql).find(firstErrorOf),
      cause,
    );
    const runtime = this.loader.runtime();
    if (runtime) this.loader.run(({ failures }) => failures.report(ending));
    else this.injector.get(EarlyRequests).add(ending, outcome);
    if (outcome.kind === 'succeeded') this.showSuccess(ending);

    const waits = !!context.retry && outcome.kind === 'failed' && mayPass(outcome.cause!);
    ending.ticket.hasWaited ||= waits;
    return waits;
  }

  private endingOf(end: unknown): Ending | undefined {
    return causesOf(end)
      .map((cause) => this.endings.get(cause as object))
      .find(Boolean);
  }

  private showSuccess({ request, response, context: { silent, success } }: Ending): void {
    const readMessages = silent ? null : this.injector.get(MESSAGE_READER, null);
    const toasts =
      readMessages?.(response!, request.method, this.loader.runtime()?.readSentence) ?? [];
    if (success) toasts.push({ alertType: 'success', ...asAlert(success) });
    for (const alert of toasts)
      this.injector.get(AlertStore).dispatch(addAlert({ alert: { alertKey: TOAST, ...alert } }));
  }
}
