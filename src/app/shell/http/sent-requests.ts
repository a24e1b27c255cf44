import type { HttpHandlerFn, HttpRequest } from '@angular/common/http';
import {
  ApplicationInitStatus,
  DestroyRef,
  inject,
  Injectable,
  Injector,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import { Subject } from 'rxjs';
import { TOAST } from '../../state/alert.model';
import { addAlert } from '../../state/alerts.actions';
import { causesOf, findCause, readBodyOf } from '../../state/find-cause';
import { asAlert } from '../../state/read-alert';
import { isObject, orElse } from '../../state/read-values';
import { askApp, warn } from '../../state/warnings';
import { RuntimeLoader } from '../loader/runtime-loader';
import { Outlets } from '../outlet/outlets';
import { UserActs } from '../page/user-acts';
import { AlertStore } from '../store/alert-store';
import type { RequestOptions } from './alert-context';
import { EarlyRequests } from './early-requests';
import {
  FAILED_ANSWERS,
  firstErrorOf,
  isPastSession,
  mayPass,
  outcomeOf,
  resultsOf,
} from './outcome';
import {
  type Ending,
  MESSAGE_READER,
  type Result,
  type Sending,
  type Ticket,
} from './request.model';
import { HTTP_SET_UP } from './with-http-errors';

type Trace = Pick<Ending, 'sentAt' | 'isProbe'> & { context: object };

/** Notes each request as it leaves and ends. It reaches the store late, since that may send one. */
@Injectable({ providedIn: 'root' })
export class SentRequests {
  readonly #injector = inject(Injector);
  readonly #acts = inject(UserActs);
  readonly #outlets = inject(Outlets);
  readonly #loader = inject(RuntimeLoader);
  readonly options = inject(HTTP_SET_UP, { optional: true });
  /** It holds no request, since an alert keeps its error, and would so keep an upload's body. */
  readonly #endings = new WeakMap<object, Trace>();
  /** A string has no identity, so only the latest error is known by its value. */
  #lastError: unknown = this;
  #isDestroyed = false;

  /** Emits the ticket of each new request. */
  readonly sent$ = new Subject<Ticket>();
  /** Emits the `HttpContext` of each request that begins to wait for Retry. */
  readonly waiting$ = new Subject<object>();

  constructor() {
    inject(DestroyRef).onDestroy(() => (this.#isDestroyed = true));
  }

  begin(request: HttpRequest<unknown>, context: RequestOptions, next: HttpHandlerFn): Sending {
    return untracked(() => {
      const loader = this.#loader;
      // A body that cannot be read, such as a circular one, is for `HttpClient` to report.
      const body = orElse(() => request.serializeBody() as FormData, null);
      const sending: Sending = {
        ...this.#acts.timing(),
        request,
        context,
        next,
        ticket: { outlets: this.#outlets.all() },
        body: body?.forEach ? [...body] : body,
        version: loader.store?.version ?? 0,
      };
      this.sent$.next(sending.ticket);
      sending.drop = loader.run(({ failures }) => failures.begin(sending));
      return sending;
    });
  }

  /** Gives the caller its error, unless it is to wait for Retry. */
  end(sending: Sending, result: Result): void {
    const { error, caller } = result;
    let waits = false;
    try {
      // An error waits for its Blob, so that the caller's `describeError` can read it too.
      if (readBodyOf(findCause(error))?.then(() => this.end(sending, result))) return;
      waits = !this.#isDestroyed && untracked(() => this.#report({ ...sending, ...result }));
    } catch (fault) {
      // A fault of ours must not change what the caller gets.
      if (ngDevMode) warn('The end of a request could not be reported:', fault);
    }
    if (!waits) caller?.error(error);
  }

  /** Whether the request behind an error has had its alert, or its caller wanted none. */
  hasReported(error: unknown): boolean {
    const ending = this.#endingOf(error);
    if (ending) return !ending.isProbe;
    return (
      error === this.#lastError || !!untracked(this.#loader.runtime)?.errors.isOfRequest({ error })
    );
  }

  /** Tells whether the caller has to wait. */
  #report(end: Sending & Result): boolean {
    const [loader, acts] = [this.#loader, this.#acts];
    const { request, response, error, sentAt } = end;
    const ending: Ending = { ...end, task: acts.stamp(), endedAt: acts.now() };
    // A client with `withRequestsMadeViaParent()` takes one request through the interceptor twice.
    const inner = this.#endingOf(response ?? error);
    if (inner?.context === request.context && inner.sentAt > sentAt)
      ending.context = { silent: true };

    const isFailure = (): unknown => this.options!.isFailure?.(response!);
    ending.isRejected =
      !!response && !!askApp(() => runInInjectionContext(this.#injector, isFailure));
    const cause = findCause(error);
    const result = resultsOf(ending, cause, this.options?.graphql).find(firstErrorOf);
    const outcome = outcomeOf(ending, result, cause);
    const { kind, status } = outcome;
    const isPast = isPastSession(ending, status, loader.store);
    for (const each of response && outcome.cause ? [response, response.body] : [])
      FAILED_ANSWERS.add(Object(each));
    ending.mayWait = !!end.context.retry && kind === 'failed' && !isPast && mayPass(outcome.cause!);
    // Apps look for optional files, or a session, while they start.
    const isProbe = (ending.isProbe =
      [401, 403, 404].includes(status) &&
      /^(GET|HEAD)$/.test(request.method) &&
      !this.#injector.get(ApplicationInitStatus).done);
    const handed = response ?? error;
    if (isObject(handed)) this.#endings.set(handed, { context: request.context, sentAt, isProbe });
    else this.#lastError = error;
    end.ticket.hasSucceeded = kind === 'succeeded';
    if (loader.runtime()) loader.run(({ failures }) => failures.report(ending));
    else this.#injector.get(EarlyRequests).add(ending, outcome, isPast || isProbe);
    if (kind === 'succeeded' && !isPast) this.#showSuccess(ending);
    return ending.mayWait;
  }

  #endingOf(end: unknown): Trace | undefined {
    return causesOf(end)
      .map((cause) => this.#endings.get(cause as object))
      .find(Boolean);
  }

  #showSuccess({ request, response, context: { silent, success } }: Ending): void {
    const readMessages = silent ? null : this.#injector.get(MESSAGE_READER, null);
    const toasts =
      readMessages?.(response!, request.method, this.#loader.runtime()?.readSentence) ?? [];
    if (success) toasts.push({ alertType: 'success', ...asAlert(success) });
    for (const alert of toasts)
      this.#injector.get(AlertStore).dispatch(addAlert({ alert: { alertKey: TOAST, ...alert } }));
  }
}
