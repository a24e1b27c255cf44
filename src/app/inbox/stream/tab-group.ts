import type { ɵPage } from 'ngrx-alerts';
import {
  concat,
  defer,
  EMPTY,
  endWith,
  filter,
  finalize,
  fromEvent,
  ignoreElements,
  map,
  merge,
  Observable,
  repeat,
  skipWhile,
  startWith,
  switchMap,
  takeUntil,
  takeWhile,
  tap,
} from 'rxjs';
import { wait } from '../../alerts/run-effects';
import type { InboxChange } from '../state/inbox.model';
import type { Connection, Report } from './connection';
import type { FinalRequest } from './intercepted-requests';

/** A change that one tab has saved. */
export interface SavedChange {
  changed: InboxChange;
  user: string | null;
}

export type News = Report | SavedChange;

/** What a tab asks of the one that holds the stream. */
type Ask = 'report' | 'reopen';

/** A tab that holds the stream and has not answered in this many ms is frozen, as phones do it. */
const PATIENCE = 3000;

/** How many ms a tab in view lets pass between two checks on that tab. */
const CHECK_INTERVAL = 2000;

export interface TabGroupOptions {
  /** Names the lock and the channel. */
  name: string;
  byCookie: boolean;
  /** Whether a request still speaks for the group's user. */
  allow: (request: FinalRequest) => boolean;
  /** Whether this tab is in view, now and at each change. */
  isVisible$: Observable<boolean>;
  saved$: Observable<SavedChange>;
}

/** The tabs of one user. Whichever has the lock holds the stream, and tells the others. */
export function joinTabGroup(
  page: ɵPage,
  connection: Connection,
  { name, byCookie, allow, isVisible$, saved$ }: TabGroupOptions,
): Observable<News> {
  return defer(() => {
    const joinedAt = Date.now();
    const channel = new BroadcastChannel(name);
    const post = (message: Ask | News): void => channel.postMessage(message);
    const heard$ = fromEvent<MessageEvent<Ask | News>>(channel, 'message').pipe(
      map(({ data }) => data),
    );
    const asked = (ask: Ask): Observable<unknown> => heard$.pipe(filter((each) => each === ask));
    const news$ = heard$.pipe(filter((each): each is News => typeof each === 'object'));
    const reports$ = news$.pipe(filter((each) => 'state' in each));
    let isLeading = false;

    // The lock passes on after each attempt, so one tab's stale token does not starve the rest.
    const turn$ = merge(
      asked('report').pipe(map(() => ({ ...connection.last, data: undefined }))),
      asked('reopen').pipe(
        startWith(null),
        switchMap(() => connection.attempt(allow).pipe(endWith(null))),
      ),
    ).pipe(
      takeWhile((report): report is Report => report !== null),
      tap<Report>({
        subscribe: () => (isLeading = true),
        next: post,
        finalize: () => (isLeading = false),
      }),
    );

    const unanswered = (ask: Ask): Observable<void> =>
      defer(() => {
        if (isLeading) return EMPTY;
        post(ask);
        return wait(page, PATIENCE).pipe(takeUntil(reports$));
      });
    // A tab can freeze at any time, and keeps its lock.
    const checks$ = concat(unanswered('report'), wait(page, CHECK_INTERVAL).pipe(ignoreElements()));
    const leaderFrozen$ = concat(
      // Under a cookie, a stream from before this tab joined may be a former user's.
      unanswered(byCookie ? 'reopen' : 'report'),
      isVisible$.pipe(switchMap((isVisible) => (isVisible ? checks$.pipe(repeat()) : EMPTY))),
    ).pipe(filter(() => !isLeading));

    return merge(
      reports$.pipe(
        tap((report) => isLeading || (connection.last = report)),
        skipWhile(({ since }) => byCookie && since < joinedAt),
      ),
      news$.pipe(filter((each) => 'changed' in each)),
      saved$.pipe(tap(post), ignoreElements()),
      leaderFrozen$.pipe(
        map(() => holdLock(name, turn$, true)),
        startWith(EMPTY),
        switchMap((stolen$) => concat(stolen$, holdLock(name, turn$).pipe(repeat()))),
      ),
    ).pipe(finalize(() => channel.close()));
  });
}

/** Waits for a Web Lock, and follows `work$` until that ends or another tab steals the lock. */
function holdLock<T>(name: string, work$: Observable<T>, steal = false): Observable<T> {
  return new Observable((subscriber) => {
    const waiting = new AbortController();
    subscriber.add(() => waiting.abort());
    const hold = (): Promise<void> =>
      new Promise((release) => {
        subscriber.add(release);
        if (!subscriber.closed) work$.subscribe(subscriber);
      });
    navigator.locks
      .request(name, steal ? { steal } : { signal: waiting.signal }, hold)
      .catch((error: DOMException) =>
        error.name === 'AbortError' ? subscriber.complete() : subscriber.error(error),
      );
  });
}

/** There are none over plain HTTP, in a sandboxed frame, or where the user blocks site data. */
export async function hasLocks(): Promise<boolean> {
  try {
    await navigator.locks.query();
    return true;
  } catch {
    return false;
  }
}
