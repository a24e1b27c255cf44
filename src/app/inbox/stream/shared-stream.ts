import { inject } from '@angular/core';
import { ɵPage, ɵwarn } from 'ngrx-alerts';
import {
  catchError,
  concat,
  defer,
  EMPTY,
  forkJoin,
  fromEvent,
  ignoreElements,
  map,
  mergeMap,
  Observable,
  of,
  repeat,
  startWith,
  Subject,
  switchMap,
  takeUntil,
  takeWhile,
} from 'rxjs';
import { wait } from '../../alerts/run-effects';
import type { InboxEvent, InboxNotification } from '../source/inbox-source';
import type { InboxChange } from '../state/inbox.model';
import { Connection, type Report } from './connection';
import type { FinalRequest } from './intercepted-requests';
import { hasLocks, joinTabGroup, type News } from './tab-group';
import { identify, type Identity, nameOf, type TabUser } from './tab-user';

export interface StreamOptions {
  url: string;
  withCredentials: boolean;
  user: TabUser;
  toNotification: (data: unknown) => InboxNotification;
  /** The changes that this tab saves. */
  saved$: Observable<InboxChange>;
  /** Takes the changes that the user's other tabs save. */
  heard: (change: InboxChange) => void;
}

/**
 * One stream for all of a user's tabs. HTTP/1.1 allows six connections to an origin, so with a
 * stream in each of six tabs, the app's own requests would hang.
 */
export class SharedStream {
  readonly #page = inject(ɵPage);
  readonly #connection: Connection;
  readonly #isVisible$ = fromEvent(this.#page.document, 'visibilitychange').pipe(
    startWith(null),
    map(() => this.#page.document.visibilityState !== 'hidden'),
  );
  /** The first user that the server named to this tab. */
  #user: string | null = null;
  #state?: Report['state'];

  constructor(private readonly options: StreamOptions) {
    this.#connection = new Connection(options.url, options.withCredentials);
  }

  events(): Observable<InboxEvent> {
    return this.#outsideZone(this.#join()).pipe(
      // An interceptor has turned the request down, as some do while there is no token.
      catchError(() => {
        const { last } = this.#connection;
        const down: Report = { ...last, state: 'down', data: undefined };
        return concat(of(down), wait(this.#page, last.retry).pipe(ignoreElements()));
      }),
      repeat(),
      takeWhile((news) => !('state' in news && news.state === 'ended'), true),
      mergeMap((news) => this.#eventsOf(news)),
    );
  }

  /** Follows the stream of this tab's user. It ends when the tab's requests speak for another. */
  #join(): Observable<News> {
    const request$ = this.#connection.preview();
    return forkJoin([request$, request$, defer(hasLocks)]).pipe(
      switchMap(([request, again, canShare]) => {
        const identity = this.#identify(request);
        // A header that differs in each request may be all that names the user.
        if (!canShare || identity.key !== this.#identify(again).key) return of(this.#alone());
        return forkJoin([nameOf(identity), nameOf(identify(request))]).pipe(
          map(([name, credentialsName]) => {
            this.options.user.meetOtherTabs(credentialsName);
            return this.#shared(identity, name);
          }),
        );
      }),
      switchMap((news$) => this.#outsideZone(news$)),
    );
  }

  #shared({ key, byCookie }: Identity, name: string): Observable<News> {
    const left = new Subject<void>();
    const allow = (request: FinalRequest): boolean => {
      const isSame = this.#identify(request).key === key;
      if (!isSame) left.next();
      return isSame;
    };
    return joinTabGroup(this.#page, this.#connection, {
      name,
      byCookie,
      allow,
      isVisible$: this.#isVisible$,
      saved$: this.options.saved$.pipe(map((changed) => ({ changed, user: this.#user }))),
    }).pipe(takeUntil(left));
  }

  /** A tab that cannot share holds a connection only while it is in view, and catches up then. */
  #alone(): Observable<News> {
    return this.#isVisible$.pipe(
      switchMap((isVisible) => (isVisible ? this.#connection.attempt().pipe(repeat()) : EMPTY)),
    );
  }

  #identify(request: FinalRequest): Identity {
    return identify(request, this.options.user.id);
  }

  #eventsOf(news: News): InboxEvent[] {
    if ('changed' in news) {
      if (news.user === this.#user) this.options.heard(news.changed);
      return [];
    }
    const { state, user, data } = news;
    if (state === 'open') {
      this.#user ??= user;
      this.options.user.hearFromServer(user);
      this.#connection.loginAlert.withdraw();
    }
    const events: InboxEvent[] = [];
    if (state !== 'opening' && state !== this.#state) {
      // A server that ends the stream or asks for a login is there, so an outage is over.
      if (state === 'down') events.push('disconnected');
      else if (state !== 'unauthorized' || this.#state === 'down') events.push('connected');
      this.#state = state;
    }
    try {
      if (data && user === this.#user) events.push(this.options.toNotification(JSON.parse(data)));
    } catch (error) {
      if (ngDevMode) ɵwarn('An event of the inbox stream could not be read:', error);
    }
    return events;
  }

  #outsideZone<T>(source$: Observable<T>): Observable<T> {
    return new Observable((subscriber) =>
      this.#page.outsideZone(() => source$.subscribe(subscriber)),
    );
  }
}
