import { inject } from '@angular/core';
import { Actions, ofType } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import { ɵAlertStore, ɵPage } from 'ngrx-alerts';
import {
  concat,
  concatAll,
  defer,
  EMPTY,
  filter,
  ignoreElements,
  map,
  merge,
  mergeMap,
  type Observable,
  of,
  share,
  startWith,
  switchMap,
  take,
  takeUntil,
  tap,
} from 'rxjs';
import { wait } from '../../alerts/run-effects';
import * as actions from '../state/inbox.actions';
import { type InboxChange, type InboxEntry, isHistoryId } from '../state/inbox.model';
import { applyChanges } from '../state/mailbox';
import { nextMicrotask, REPLACED } from './inbox-source';
import { SourceCalls } from './source-calls';
import { arrivalsIn, StreamAlerts } from './stream-alerts';

/** Talks to the source from `connectInbox` until `disconnectInbox`, and anew for each user. */
export function followSource(
  store = inject(ɵAlertStore),
  actions$ = new Actions(store.steps$.pipe(map(({ action }) => action))),
  page = inject(ɵPage),
  calls = new SourceCalls(),
  alerts = new StreamAlerts(),
): Observable<Action> {
  const logins$ = calls.follow((source) => source.ɵlogins?.() ?? of(null));
  // After a reset of the app's store, the stream would bring its toasts to the next user.
  const reset$ = actions$.pipe(
    ofType(actions.sourceAttached),
    switchMap(() => store.steps$),
    filter(({ isReset }) => isReset && calls.isIdle()),
  );
  let login: string | null = null;

  const startFor = (next: string | null): Observable<Action> => {
    const hasLeft = (login !== null || next === REPLACED) && login !== next;
    login = next;
    return concat(
      hasLeft ? of(actions.userChanged()) : EMPTY,
      alerts.withdraw(),
      hasLeft && next === null
        ? EMPTY
        : session(actions$, page, calls, alerts).pipe(takeUntil(reset$)),
    );
  };

  return actions$.pipe(
    ofType(actions.connectInbox, actions.disconnectInbox),
    filter(() => page.isBrowser),
    switchMap(({ type }) => {
      const isConnecting = type === actions.connectInbox.type;
      if (!isConnecting || login === REPLACED) login = null;
      return isConnecting ? logins$.pipe(switchMap(startFor)) : alerts.withdraw();
    }),
  );
}

type Task = () => Observable<Action>;

/** How many ms the first page waits for the stream, so that no row falls between the two. */
const STREAM_HEAD_START = 2000;

/**
 * Loads, changes and arrivals go through one queue. So a page never predates a change or an arrival
 * that the state has already taken in, and no row moves on the server while a page is being cut.
 */
function session(
  actions$: Actions,
  page: ɵPage,
  calls: SourceCalls,
  alerts: StreamAlerts,
): Observable<Action> {
  // The source's streams open after all below have subscribed, since they may emit at once.
  const open: SourceCalls['follow'] = (...how) => nextMicrotask(() => calls.follow(...how));
  const watched$ = open((source) => source.watch?.(), 'disconnected');
  const events$ = watched$.pipe(share({ resetOnComplete: false }));
  const connections$ = events$.pipe(filter((event) => event === 'connected'));
  const ownChanges$ = actions$.pipe(
    ofType(...actions.CHANGES),
    map(actions.changeOf),
    filter((change) => change.kind === 'readAll' || !isHistoryId(change.id)),
  );
  const otherChanges$ = open((source) => source.changes?.()).pipe(share());
  const doubts$ = open((source) => source.ɵstale?.());
  const arrivals$ = arrivalsIn(events$).pipe(share());
  // A page or another tab may know a row before the stream brings it, and have changed it since.
  const lastChanges = new Map<string, InboxChange>();
  const asItIsNow = (entry: InboxEntry): InboxEntry[] => {
    const change = lastChanges.get(entry.id);
    return change ? applyChanges({ entries: [entry], unread: 0 }, [change]).entries : [entry];
  };
  const reloads$ = actions$.pipe(ofType(actions.loadInbox, actions.filterInbox));
  let hasLoaded = false;
  let waitingNews = 0;
  let isStale = false;

  const headStart$ = events$.pipe(
    takeUntil(wait(page, STREAM_HEAD_START)),
    take(1),
    ignoreElements(),
  );
  const load: Task = () => {
    hasLoaded = true;
    // A new search cancels the old one, whose answer can then never replace it.
    return concat(
      calls.load(),
      // A count amid news would hide a difference from the count that follows them.
      defer(() => (waitingNews ? EMPTY : calls.count())),
    ).pipe(takeUntil(reloads$));
  };

  // The last count may have included the news already, so a burst ends with a new count. If that
  // differs from ours, the rows may be wrong too.
  const catchUp: Task = () => {
    let mustRefresh = isStale;
    isStale = false;
    return concat(
      calls.count().pipe(tap(() => (mustRefresh = true))),
      defer(() => (mustRefresh ? calls.refresh() : EMPTY)),
    );
  };
  const takeIn = (news: () => Action[]): Task => {
    waitingNews++;
    const after$ = defer(() => (--waitingNews ? EMPTY : catchUp()));
    return () => concat(news(), after$);
  };

  const tasks$ = merge(
    actions$.pipe(
      ofType(actions.sourceAttached, actions.loadInbox, actions.filterInbox, actions.loadMoreInbox),
      map(() => load),
    ),
    ownChanges$.pipe(map((change) => () => calls.save(change))),
    otherChanges$.pipe(map((change) => takeIn(() => [actions.changedElsewhere({ change })]))),
    arrivals$.pipe(
      tap(() => (isStale ||= calls.isSearching())),
      map((entry) =>
        takeIn(() => asItIsNow(entry).map((entry) => actions.notificationArrived({ entry }))),
      ),
    ),
    // A stream tells of new rows alone, and only of those since its first connection.
    merge(connections$, doubts$).pipe(
      filter(() => hasLoaded),
      tap(() => (isStale = true)),
      map(() => takeIn(() => [])),
    ),
  );

  const answers$ = actions$.pipe(ofType(actions.pageLoaded, actions.rowsRefreshed));
  const readRows$ = answers$.pipe(
    mergeMap(({ entries }) => entries.filter(({ read }) => read)),
    map(({ id }): InboxChange => ({ kind: 'read', id, read: true })),
  );
  const staleToasts$ = merge(ownChanges$, otherChanges$, readRows$).pipe(
    tap((change) => 'id' in change && lastChanges.set(change.id, change)),
    filter((change) => change.kind !== 'read' || change.read),
    mergeMap((change) => alerts.withdrawToasts(change)),
  );

  return merge(
    staleToasts$,
    tasks$.pipe(
      // By then the store has handled all that the task before dispatched.
      map(nextMicrotask),
      startWith(headStart$),
      concatAll(),
    ),
    of(actions.sourceAttached()),
    merge(answers$, actions$.pipe(ofType(actions.changeSaved))).pipe(
      mergeMap(() => alerts.withdrawUnanswered()),
    ),
    arrivals$.pipe(
      mergeMap(asItIsNow),
      switchMap((entry) => alerts.toast(entry)),
    ),
    alerts.followConnection(events$),
  );
}
