import type { HttpEvent, HttpEventType, HttpRequest } from '@angular/common/http';
import { DestroyRef, inject, Injectable, NgZone } from '@angular/core';
import { defer, Subject, type Subscriber, Subscription } from 'rxjs';
import { secondsToWait } from '../../errors/retry-after';
import type { Ending, Result } from '../../shell/http/request.model';
import { SentRequests } from '../../shell/http/sent-requests';
import { Page } from '../../shell/page/page';
import { UserActs } from '../../shell/page/user-acts';
import { MAX_ALERTS } from '../../state/alert.model';
import { findCause } from '../../state/find-cause';
import { MAX_DURATION } from '../../state/read-alert';
import { FailureAlerts } from '../failure-alerts';
import { asNotSaved, overtakes } from '../failure-rules';
import type { Failure, FinalResult, TrackedRequest, Visibility, Wait } from '../failure.model';
import { KnownErrors } from '../known-errors';
import { isLater, toggle, TrackedRequests } from '../requests/tracked-requests';

/** How many times a read goes again with no click. A write never does. */
const AUTOMATIC_TRIES = 3;
/** Importing the enum would put `HttpClient` into an app that has none. The compiler checks the value. */
const RESPONSE: HttpEventType.Response = 4;

/** Keeps the callers of failed requests waiting, and decides whether and when those go again. */
@Injectable({ providedIn: 'root' })
export class RetryQueue {
  readonly #page = inject(Page);
  readonly #zone = inject(NgZone);
  readonly #acts = inject(UserActs);
  readonly #shell = inject(SentRequests);
  readonly #errors = inject(KnownErrors);
  readonly #alerts = inject(FailureAlerts);
  readonly #requests = inject(TrackedRequests);
  readonly #queued = new Set<TrackedRequest>();

  readonly waits = new Map<TrackedRequest, Wait>();
  /** Makes each request that has `retry` again. */
  readonly copies = new WeakMap<TrackedRequest, () => HttpRequest<unknown>>();
  /** Emits when a request that the user sent again has succeeded. */
  readonly succeeded$ = new Subject<void>();

  constructor() {
    inject(DestroyRef).onDestroy(() => this.waits.forEach(({ pending }) => pending.unsubscribe()));
  }

  /** A try has ended, and its failures are held. Its callers now wait, or get their outcome. */
  follow(request: TrackedRequest, ending: Ending, result: FinalResult): void {
    const { wait: former } = request.life;
    if (former?.isClicked && ending.response) this.#alerts.afterwards(() => this.succeeded$.next());
    if (!ending.mayWait) return this.end(request, result);

    former?.pending.unsubscribe();
    const wait: Wait = {
      callers: new Set(),
      pagesLeft: 2,
      automaticTriesLeft: request.isWrite ? 0 : AUTOMATIC_TRIES,
      ...former,
      ending,
      result,
      pending: new Subscription(),
    };
    this.waits.set(request, wait);
    this.#enter(request, 'waiting');
    if (ending.caller) this.#addCaller(request, ending.caller);
    if (request.replaced.size) return this.giveWay(request);
    if (request.isOvertaken) return this.#overtake(request);
    const hasAlert = [...request.failures].some(({ visibility }) => visibility !== 'dismissed');
    // On the server there is nobody to press the button.
    const mayWait = hasAlert && wait.pagesLeft > 0 && this.#page.isBrowser;
    if (!mayWait || this.waits.size > MAX_ALERTS) return this.end(request);

    // Writes go in order or not at all, so those behind it wait for the next click too.
    if (this.#queued.size && request.isWrite) {
      for (const each of this.#withItsLines([request], 'queued')) this.#enter(each, 'waiting');
    }
    this.#shell.waiting$.next(ending.request.context);
    const seconds = secondsToWait(findCause(ending.error));
    if (seconds === undefined || !wait.automaticTriesLeft) return;
    const goAgain = (): void => this.#alerts.change(() => this.#retryAutomatically(request));
    wait.pending.add(this.#page.after(Math.min(seconds * 1000, MAX_DURATION), goAgain));
  }

  /** The user has pressed Retry for these. */
  retry(requests: TrackedRequest[]): void {
    for (const request of this.#withItsLines(requests, 'waiting')) this.#queue(request, true);
  }

  /** The browser is online again. */
  retryReads(): void {
    for (const [request, { ending, result }] of this.waits) {
      if (request.isWrite || secondsToWait(findCause(ending.error)) !== undefined) continue;
      // Each such failure needs the browser to go offline again, so it cannot become a loop.
      if (result.failure?.words.connection === 'offline') this.#queue(request, false);
      else this.#retryAutomatically(request);
    }
  }

  /** Takes a failure away. A caller that has no alert to wait for gets its error. */
  withdraw(failure: Failure, visibility: Visibility = 'over'): void {
    this.#alerts.set(failure, { visibility });
    if (isIdle(failure.request)) this.end(failure.request);
  }

  /** A later request has replaced this one. Its callers get that one's outcome, if the two are equal. */
  giveWay(request: TrackedRequest): void {
    const { twin, life } = request;
    if (!isIdle(request)) return;
    if (twin?.life.wait) {
      for (const caller of life.wait!.callers) this.#addCaller(twin, caller);
      life.wait!.callers.clear();
      // What it may have written, its twin writes again.
      twin.mayHaveLanded ||= request.mayHaveLanded;
      request.mayHaveLanded = false;
    }
    this.end(request, twin?.life.state === 'ended' ? twin.life.result : undefined);
  }

  /** Ends a request for good. With no `result`, its callers get its latest error. */
  end(request: TrackedRequest, result = request.life.wait?.result): void {
    const { state, wait } = request.life;
    if (!result) return;
    request.life = { state: 'ended', result };
    this.waits.delete(request);
    this.#queued.delete(request);
    this.#requests.update(request);
    if (wait) {
      wait.pending.unsubscribe();
      this.#alerts.refresh(request);
      this.#alerts.afterwards(() => this.#zone.run(() => this.#answer(wait, result)));
    }
    if (!request.isWrite) return;
    // A try that is cut off has no answer that could refuse it.
    if (request.mayHaveLanded || (state === 'resent' && result === wait.result)) {
      for (const earlier of this.#requests.before(request)) {
        if (earlier.life.state !== 'ended' && overtakes(request, earlier)) this.#overtake(earlier);
      }
    }
    if (this.#queued.size) this.#alerts.afterwards(() => this.#sendNextInLines(request));
  }

  #answer({ callers }: Wait, { response, error, failure }: FinalResult): void {
    for (const caller of [...callers]) {
      if (response) caller.next(response);
      else this.#errors.noteHanded(error, failure, this.#acts.stamp());
      if (response) caller.complete();
      else caller.error(error);
    }
  }

  #addCaller(request: TrackedRequest, caller: Subscriber<HttpEvent<unknown>>): void {
    request.life.wait!.callers.add(caller);
    const leave = (): void => {
      const { wait } = request.life;
      if (!wait?.callers.delete(caller) || wait.callers.size) return;
      this.end(request);
      // Nobody wants the read any more. A poll's failure stays, since its next try may fail too.
      for (const failure of request.isWrite ? [] : request.failures) {
        if (!failure.facts.isBackground) this.withdraw(failure);
      }
    };
    this.#alerts.afterwards(() =>
      caller.add(() => request.life.wait && this.#alerts.change(leave)),
    );
  }

  #overtake(request: TrackedRequest): void {
    request.isOvertaken = true;
    // One that was replaced is about to give way.
    if (!isIdle(request) || request.replaced.size) return;
    for (const failure of request.failures)
      this.#alerts.set(failure, { words: asNotSaved(failure.words) });
    this.end(request);
  }

  #enter(request: TrackedRequest, state: 'waiting' | 'queued' | 'resent'): void {
    request.life = { state, wait: this.waits.get(request)! };
    toggle(this.#queued, request, state === 'queued');
    this.#alerts.refresh(request);
  }

  #retryAutomatically(request: TrackedRequest): void {
    const { state, wait } = request.life;
    if (state !== 'waiting' || !wait.automaticTriesLeft) return;
    wait.automaticTriesLeft--;
    this.#queue(request, false);
  }

  #queue(request: TrackedRequest, isClicked: boolean): void {
    if (request.life.state !== 'waiting') return;
    request.life.wait.isClicked = isClicked;
    this.#enter(request, 'queued');
    this.#alerts.afterwards(() => this.#sendInTurn(request));
  }

  /** Of these requests, and of all writes that share a line with them, those in one state. */
  #withItsLines(requests: TrackedRequest[], state: string): TrackedRequest[] {
    const found = new Set(requests);
    const lines = new Set<unknown>();
    for (const request of found) {
      for (const line of request.isWrite && request.life.wait
        ? this.#requests.linesOf(request)
        : []) {
        if (!lines.has(line)) line.forEach((each) => each.isWrite && found.add(each));
        lines.add(line);
      }
    }
    return [...found].filter(({ life }) => life.state === state);
  }

  #sendNextInLines(request: TrackedRequest): void {
    for (const line of this.#requests.linesOf(request)) {
      for (const each of line) {
        if (!each.isWrite || each.life.state !== 'queued') continue;
        this.#sendInTurn(each);
        break;
      }
    }
  }

  #sendInTurn(request: TrackedRequest): void {
    if (request.life.state !== 'queued' || (request.isWrite && this.#isHeldUp(request))) return;
    const { wait } = request.life;
    wait.pending.unsubscribe();
    const pending = (wait.pending = new Subscription());
    const sending = { ...wait.ending, ...this.#acts.timing(), caller: undefined, early: undefined };
    const end = (result: Result): void => {
      if (!pending.closed) this.#shell.end({ ...sending, error: undefined } as Ending, result);
    };
    this.#enter(request, 'resent');
    // The callers go on inside Angular's zone, as they would after any response.
    this.#zone.run(() => {
      const events$ = defer(() => sending.next(this.copies.get(request)!()));
      const subscription = events$.subscribe({
        next: (event) =>
          event.type === RESPONSE
            ? end({ response: event })
            : wait.callers.forEach((caller) => caller.next(event)),
        error: (error: unknown) => end({ error }),
        // An interceptor has swallowed the request, so its callers get the error that they had.
        complete: () => pending.closed || this.#alerts.change(() => this.end(request)),
      });
      pending.add(subscription);
    });
  }

  /** A write waits for those before it, and for the outcome of any that could overtake it. */
  #isHeldUp(request: TrackedRequest): boolean {
    for (const line of this.#requests.linesOf(request)) {
      for (const other of line) {
        const { state, wait } = other.life;
        if (!other.isWrite || other === request) continue;
        if (state === 'resent' || (wait && isLater(request, other))) return true;
        // What it may write, a twin that waits will write again afterwards.
        const isUndecided = state === 'sent' && isLater(other, request) && !other.twin?.life.wait;
        if (isUndecided && overtakes(other, request)) return true;
      }
    }
    return false;
  }
}

/** Whether its callers wait, and no try of it is under way. */
function isIdle({ life: { state } }: TrackedRequest): boolean {
  return state === 'waiting' || state === 'queued';
}
