import { HttpErrorResponse, HttpHeaders, HttpRequest } from '@angular/common/http';
import { inject } from '@angular/core';
import { createParser } from 'eventsource-parser';
import { alertContext, ɵPage, ɵwarn } from 'ngrx-alerts';
import {
  catchError,
  concat,
  defer,
  EMPTY,
  finalize,
  ignoreElements,
  Observable,
  of,
  repeat,
  switchMap,
} from 'rxjs';
import { wait } from '../../alerts/run-effects';
import { secondsToWait } from '../../errors/retry-after';
import type { InboxUser } from '../http/inbox-user';
import { LoginAlert } from '../http/login-alert';
import type { InboxEvent, InboxNotification } from '../source/inbox-source';
import { InboxTabs } from './inbox-tabs';
import { injectIntercept } from './intercept';

export interface StreamOptions {
  url: string;
  withCredentials: boolean;
  user: InboxUser;
  toNotification: (data: unknown) => InboxNotification;
}

/** All in ms. A timer of over 24 days would fire at once. */
const DEFAULT_RETRY = 3000;
const FIRST_REFUSAL_DELAY = 1000;
const MAX_REFUSAL_DELAY = 30_000;
const MAX_DELAY = 86_400_000;

/** Reads Server-Sent Events with `fetch`, because `EventSource` sends no token and hides the status. */
export class EventStream {
  readonly #page = inject(ɵPage);
  readonly #tabs = inject(InboxTabs);
  readonly #loginAlert = inject(LoginAlert);
  readonly #intercept = injectIntercept();
  #lastId = '';
  #retry = DEFAULT_RETRY;
  /** The statuses of the attempts in a row that were answered, but not with a stream. */
  #refusals: number[] = [];
  /** The time before which `Retry-After` allows no attempt. */
  #notBefore = 0;
  #state: 'up' | 'down' | 'ended' = 'down';
  #hasRaisedLogin = false;

  constructor(private readonly options: StreamOptions) {}

  events(): Observable<InboxEvent> {
    const attempts$ = defer(() => (this.#state === 'ended' ? EMPTY : this.#attempt())).pipe(
      repeat({ delay: () => (this.#state === 'ended' ? EMPTY : wait(this.#page, this.#delay())) }),
    );
    // A tab that does not try cannot say that it is reconnecting.
    return this.#tabs.hasTurn$.pipe(switchMap((hasTurn) => (hasTurn ? attempts$ : this.#up())));
  }

  #attempt(): Observable<InboxEvent> {
    const { url, withCredentials } = this.options;
    const abort = new AbortController();
    let answer: Response | null = null;
    const send = async (request: HttpRequest<unknown>): Promise<Response | null> => {
      answer = await this.#fetch(request, abort.signal);
      // The interceptors may renew the token. They hear of a run of 401s once, for they may also
      // go to a login page.
      if (answer?.status === 401 && this.#refusals.at(-1) !== 401) throw await asHttpError(answer);
      return answer;
    };
    const options = { silent: true, isUnreported: true };
    const request = new HttpRequest('GET', url, {
      withCredentials,
      context: alertContext(options),
    });
    const pause = this.#notBefore - Date.now();
    return concat(
      pause > 0 ? wait(this.#page, pause).pipe(ignoreElements()) : EMPTY,
      this.#intercept(request, (each) => defer(() => this.#page.outsideZone(() => send(each)))),
    ).pipe(
      switchMap((response) => this.#follow(response)),
      catchError(() => this.#refused(answer)),
      finalize(() => abort.abort()),
    );
  }

  /** Gives `null` when the server cannot be reached. */
  #fetch(request: HttpRequest<unknown>, signal: AbortSignal): Promise<Response | null> {
    const lastId = this.#lastId;
    const url = new URL(request.urlWithParams, this.#page.document.baseURI);
    const headers = new Headers();
    for (const name of request.headers.keys()) {
      headers.set(name, String(request.headers.getAll(name)));
    }
    headers.set('Accept', 'text/event-stream');
    if (lastId) url.searchParams.set('lastEventId', lastId);
    // Another origin would have to allow the header, and a header takes only ASCII.
    if (url.origin === location.origin && /^[ -~]+$/.test(lastId)) {
      headers.set('Last-Event-ID', lastId);
    }
    const credentials = request.withCredentials ? 'include' : request.credentials || 'same-origin';
    return fetch(url, { headers, credentials, signal, cache: 'no-store' }).catch(() => null);
  }

  #follow(response: Response | null): Observable<InboxEvent> {
    if (!response) {
      this.#refusals = [];
      return this.#down();
    }
    const { body, headers, ok, status } = response;
    if (!this.options.user.accepts(headers) || status === 204) return this.#up('ended');
    if (!ok || !body || !/^text\/event-stream/i.test(headers.get('Content-Type') ?? '')) {
      return this.#refused(response);
    }
    this.#refusals = [];
    this.#hasRaisedLogin = false;
    this.#loginAlert.withdraw();
    // With no id to resume from, the list has to catch up.
    const opened$ = this.#up();
    return concat(this.#lastId ? opened$ : of('connected' as const), this.#eventsIn(body));
  }

  /** A stream that ends, as behind a proxy, is no outage unless the next attempt fails. */
  #eventsIn(body: ReadableStream<BufferSource>): Observable<InboxEvent> {
    return new Observable((subscriber) => {
      const parser = createParser({
        onRetry: (retry) => (this.#retry = Math.min(retry, MAX_DELAY)),
        onEvent: ({ id, event = 'message', data }) => {
          if (id) this.#lastId = id;
          if (event !== 'message' || !data) return;
          try {
            subscriber.next(this.options.toNotification(JSON.parse(data)));
            this.#tabs.tell('arrived');
          } catch (error) {
            if (ngDevMode) ɵwarn('An event of the inbox stream could not be read:', error);
          }
        },
      });
      const end = (): void => subscriber.complete();
      this.#page.outsideZone(() =>
        body
          .pipeThrough(new TextDecoderStream())
          .pipeTo(new WritableStream({ write: (text) => parser.feed(text) }))
          .then(end, end),
      );
    });
  }

  #refused(response: Response | null): Observable<InboxEvent> {
    const status = response?.status ?? 0;
    // After a first refusal, the app may still be renewing its token.
    if (this.#refusals.push(status) > 1 && status === 401 && !this.#hasRaisedLogin) {
      this.#hasRaisedLogin = true;
      this.#loginAlert.raise(this.options.url);
    }
    this.#notBefore = Date.now() + Math.min((secondsToWait(response ?? {}) ?? 0) * 1000, MAX_DELAY);
    // A server that asks for a login is there, so an outage is over.
    return status === 401 ? this.#up() : this.#down();
  }

  #up(state: 'up' | 'ended' = 'up'): Observable<InboxEvent> {
    const former = this.#state;
    if (former !== 'ended') this.#state = state;
    return former === 'down' ? of('connected') : EMPTY;
  }

  #down(): Observable<InboxEvent> {
    this.#state = 'down';
    return of('disconnected');
  }

  #delay(): number {
    const { length } = this.#refusals;
    return length
      ? Math.min(FIRST_REFUSAL_DELAY * 2 ** (length - 1), MAX_REFUSAL_DELAY)
      : this.#retry;
  }
}

async function asHttpError(response: Response): Promise<HttpErrorResponse> {
  const { status, statusText, url } = response;
  const error: unknown = await response.json().catch(() => null);
  const headers = new HttpHeaders(response.headers);
  return new HttpErrorResponse({ status, statusText, url, headers, error });
}
