import { HttpErrorResponse, HttpHeaders } from '@angular/common/http';
import { inject } from '@angular/core';
import { ɵPage } from 'ngrx-alerts';
import {
  catchError,
  concat,
  concatMap,
  defer,
  EMPTY,
  finalize,
  ignoreElements,
  map,
  Observable,
  of,
  switchMap,
} from 'rxjs';
import { wait } from '../../alerts/run-effects';
import { secondsToWait } from '../../errors/retry-after';
import { type FinalRequest, InterceptedRequests, LoginAlert } from './intercepted-requests';
import { eventReader, type ServerEvent } from './read-events';
import { USER_HEADER } from './tab-user';

/** How the stream stands. It holds all that another tab needs to carry on. */
export interface Report {
  state: 'opening' | 'open' | 'down' | 'unauthorized' | 'ended';
  /** When this attempt began, and so whose cookie it has. */
  since: number;
  lastId: string;
  /** Whose stream the server says it is. */
  user: string | null;
  /** How many ms to wait after a network error. */
  retry: number;
  /** How many attempts in a row were answered, but not with a stream. */
  refusals: number;
  /** The time before which `Retry-After` allows no attempt. */
  notBefore?: number;
  /** The data of the event that has just come. */
  data?: string;
}

const FIRST_REFUSAL_DELAY = 1000;
const MAX_REFUSAL_DELAY = 30_000;
/** In seconds. A timer of over 24 days would fire at once. */
const MAX_RETRY_AFTER = 86_400;

/** Reads Server-Sent Events with `fetch`, because `EventSource` sends no token and hides the status. */
export class Connection {
  /** The latest report, whichever tab made it. */
  last: Report = { state: 'opening', since: 0, lastId: '', user: null, retry: 3000, refusals: 0 };
  readonly loginAlert: LoginAlert;

  readonly #page = inject(ɵPage);
  readonly #requests = new InterceptedRequests();
  /** Whether this tab's last attempt was answered with 401. */
  #wasUnauthorized = false;

  constructor(
    private readonly url: string,
    private readonly withCredentials: boolean,
  ) {
    this.loginAlert = new LoginAlert(url);
  }

  /** The request that would be sent now. */
  preview(): Observable<FinalRequest> {
    return this.#requests.get(this.url, this.withCredentials, (request) => of(request));
  }

  /**
   * Opens the stream, follows it until it breaks, and ends when the next attempt is due. Nothing is
   * sent if `allow` rejects the request.
   */
  attempt(allow: (request: FinalRequest) => boolean = () => true): Observable<Report> {
    return concat(
      defer(() => of(this.#report({ state: 'opening', since: Date.now() }))),
      defer(() => {
        const left = (this.last.notBefore ?? 0) - Date.now();
        return left > 0 ? wait(this.#page, left).pipe(ignoreElements()) : EMPTY;
      }),
      this.#open(allow),
      defer(() => wait(this.#page, this.#delay())).pipe(ignoreElements()),
    );
  }

  #open(allow: (request: FinalRequest) => boolean): Observable<Report> {
    return defer(() => {
      const abort = new AbortController();
      let answer: Response | null = null;
      const send = (request: FinalRequest): Observable<Response | null> =>
        defer(() =>
          this.#page.outsideZone(async () => {
            answer = await this.#fetch(request, abort.signal);
            // The interceptors may renew the token. They hear of a run of 401s once, for they may
            // also go to a login page.
            if (answer?.status === 401 && !this.#wasUnauthorized) throw await asHttpError(answer);
            return answer;
          }),
        );
      const reopen = (): Observable<Report> => {
        abort.abort();
        return this.#open(allow);
      };
      return this.#requests
        .get(this.url, this.withCredentials, (request) => (allow(request) ? send(request) : EMPTY))
        .pipe(
          switchMap((response) => this.#follow(response, reopen)),
          catchError(() => of(this.#refused(answer))),
          finalize(() => abort.abort()),
        );
    });
  }

  /** Gives `null` when the server cannot be reached. */
  #fetch(request: FinalRequest, signal: AbortSignal): Promise<Response | null> {
    const { lastId } = this.last;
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
    const init: RequestInit = { headers, credentials, signal, cache: 'no-store' };
    return fetch(url, init).catch(() => null);
  }

  #follow(response: Response | null, reopen: () => Observable<Report>): Observable<Report> {
    this.#wasUnauthorized = false;
    if (!response) return of(this.#report({ state: 'down', refusals: 0 }));
    if (response.status === 204) return of(this.#report({ state: 'ended' }));
    const { body, headers, ok } = response;
    if (!ok || !body || !/^text\/event-stream/i.test(headers.get('Content-Type') ?? '')) {
      return of(this.#refused(response));
    }

    const user = headers.get(USER_HEADER);
    if (this.last.lastId && this.last.user && user !== this.last.user) {
      // Someone else has signed in, and the last id is not theirs.
      this.#report({ lastId: '' });
      return reopen();
    }
    return concat(
      defer(() => of(this.#report({ state: 'open', user, refusals: 0 }))),
      this.#eventsIn(body).pipe(
        map(({ name, data, id, retry = this.last.retry }) => ({
          ...this.#report({ lastId: id || this.last.lastId, retry }),
          ...(name === 'message' && { data }),
        })),
      ),
      defer(() => of(this.#report({ state: 'down' }))),
    );
  }

  #eventsIn(body: ReadableStream<BufferSource>): Observable<ServerEvent> {
    return new Observable<string>((subscriber) =>
      this.#page.outsideZone(() => {
        const end = (): void => subscriber.complete();
        body
          .pipeThrough(new TextDecoderStream())
          .pipeTo(new WritableStream({ write: (text) => subscriber.next(text) }))
          .then(end, end);
      }),
    ).pipe(concatMap(eventReader()));
  }

  #refused(response: Response | null): Report {
    const refusals = this.last.refusals + 1;
    this.#wasUnauthorized = response?.status === 401;
    if (this.#wasUnauthorized) {
      // A request that skipped the interceptors may only lack their token.
      if (this.#requests.isBypassed) return this.#report({ state: 'ended' });
      // After a first refusal, the app may still be renewing its token.
      if (refusals > 1) this.loginAlert.raise();
      return this.#report({ state: 'unauthorized', refusals });
    }
    const notBefore =
      Date.now() + Math.min(secondsToWait(response ?? {}) ?? 0, MAX_RETRY_AFTER) * 1000;
    return this.#report({ state: 'down', refusals, notBefore });
  }

  #delay(): number {
    const { refusals, retry } = this.last;
    return refusals
      ? Math.min(FIRST_REFUSAL_DELAY * 2 ** (refusals - 1), MAX_REFUSAL_DELAY)
      : retry;
  }

  #report(changes: Partial<Report>): Report {
    return (this.last = { ...this.last, data: undefined, ...changes });
  }
}

async function asHttpError(response: Response): Promise<HttpErrorResponse> {
  const { status, statusText, url } = response;
  const error: unknown = await response.json().catch(() => null);
  const headers = new HttpHeaders(response.headers);
  return new HttpErrorResponse({ status, statusText, url, headers, error });
}
