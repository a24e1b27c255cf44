import { HttpErrorResponse } from '@angular/common/http';
import { EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import type { Action } from '@ngrx/store';
import {
  addAlert,
  type Alert,
  type AlertText,
  errorAlert,
  type Json,
  TOAST,
  ɵAlertStore,
  ɵRuntimeLoader,
  ɵwarn,
} from 'ngrx-alerts';
import {
  catchError,
  concat,
  defaultIfEmpty,
  defer,
  EMPTY,
  first,
  map,
  type Observable,
  type ObservableInput,
  of,
  switchMap,
  take,
  tap,
} from 'rxjs';
import { labelText } from '../../texts/compose-text';
import { INBOX_LABELS } from '../inbox-labels';
import {
  changeRefused,
  changeSaved,
  loadInbox,
  pageFailed,
  pageLoaded,
  rowsRefreshed,
  unreadCounted,
} from '../state/inbox.actions';
import {
  type InboxChange,
  type InboxEntry,
  type InboxQuery,
  OWN_ALERT_PREFIX,
} from '../state/inbox.model';
import { selectInbox } from '../state/inbox.selectors';
import { applyChanges, countUnread, withoutRepeats } from '../state/mailbox';
import { INBOX_SOURCE, type InboxRequest, type InboxSource, REPORTED_ERRORS } from './inbox-source';
import { countAt, listAt, readNotification, ShapeError } from './read-answers';
import { UNANSWERED_ID } from './stream-alerts';

/** How many pages one refresh reads, or one "Load more" should a server ignore the page number. */
const MAX_PAGES = 10;

interface Rows {
  entries: InboxEntry[];
  next: Json;
}

/** With no answer, or only a gateway's, the server may have done what it was asked to. */
const UNANSWERED = [0, 502, 504];

const REFUSED_ID = `${OWN_ALERT_PREFIX}refused`;

/** Turns each call to the source into the actions that report it. None of them fails. */
export class SourceCalls {
  readonly #source = inject(INBOX_SOURCE);
  readonly #injector = inject(EnvironmentInjector);
  readonly #loader = inject(ɵRuntimeLoader);
  readonly #state = inject(ɵAlertStore).ngrx.selectSignal(selectInbox);
  /** The filters that the loaded rows answer. */
  #listed?: InboxQuery;

  /** Loads the page that the state waits for, if it still waits for one. */
  load(): Observable<Action> {
    const { status, query, next, removed, server } = this.#state();
    if (status !== 'loading' && status !== 'loadingMore') return EMPTY;
    const known = new Set(next === null ? [] : server.entries.map(({ id }) => id));
    const keepsRows = query === this.#listed;
    // Arrivals and removals make pages overlap, and "Load more" should bring more than a row or two.
    const isEnough = (found: number, pageSize: number): boolean => found > pageSize / 2;
    return this.#read(
      { ...query, next, removed: next === null ? 0 : removed },
      known,
      isEnough,
    ).pipe(
      tap(() => (this.#listed = query)),
      map((rows) => pageLoaded(rows)),
      catchError((error: unknown) =>
        this.#explain(error, (text) => [pageFailed({ error: text, keepsRows })]),
      ),
    );
  }

  /** Reads as many rows as are loaded again, with no sign of loading. If that fails, they stay. */
  refresh(failed$: Observable<Action> = EMPTY): Observable<Action> {
    const { status, query, server } = this.#state();
    if (status === 'failed') return concat(failed$, of(loadInbox()));
    if (status === 'loading') return failed$;
    const isEnough = (found: number): boolean => found >= server.entries.length;
    return this.#read({ ...query, next: null, removed: 0 }, new Set(), isEnough).pipe(
      switchMap((rows) => (query === this.#state().query ? of(rowsRefreshed(rows)) : EMPTY)),
      catchError(() => failed$),
    );
  }

  isIdle(): boolean {
    return this.#state().status === 'idle';
  }

  isSearching(): boolean {
    return !!this.#state().query.search.trim();
  }

  count(): Observable<Action> {
    const source = this.#source;
    const { query, server, status } = this.#state();
    const listsAllUnread = status === 'loaded' && !query.type && !query.search;
    const loaded$ = listsAllUnread ? of(countUnread(server.entries)) : EMPTY;
    return this.#call(() => source.unreadCount?.() ?? loaded$).pipe(
      take(1),
      map((count) => countAt({ count }, 'count')),
      switchMap((count) => (count === server.unread ? EMPTY : of(unreadCounted({ count })))),
      catchError((error: unknown) => {
        if (ngDevMode) ɵwarn("The inbox's unread count did not load:", error);
        return EMPTY;
      }),
    );
  }

  save(change: InboxChange): Observable<Action> {
    const source = this.#source;
    // Only the server knows what a change to a row that is not loaded does to the list and the bell.
    const isLoaded =
      change.kind === 'readAll' || this.#state().server.entries.some(({ id }) => id === change.id);
    return this.#call(() => {
      if (change.kind === 'readAll') return source.readAll();
      return change.kind === 'remove'
        ? source.remove(change.id)
        : source.setRead(change.id, change.read);
    }).pipe(
      take(1),
      defaultIfEmpty(null),
      switchMap(() => [changeSaved({ change }), ...(isLoaded ? [] : [loadInbox()])]),
      catchError((error: unknown) =>
        concat(of(changeRefused({ change })), this.#report(change, error)),
      ),
    );
  }

  /** Opens one of the source's streams, which gives `last` if it fails. */
  follow<T>(open: (source: InboxSource) => Observable<T> | undefined, ...last: T[]): Observable<T> {
    return this.#call(() => open(this.#source) ?? EMPTY).pipe(
      catchError((error: unknown) => {
        if (ngDevMode) ɵwarn("A stream of the inbox's source failed:", error);
        return last;
      }),
    );
  }

  #report(change: InboxChange, error: unknown): Observable<Action> {
    const title = labelText(
      INBOX_LABELS,
      change.kind === 'remove' ? 'inboxNotRemoved' : 'inboxNotMarked',
    );
    const toast = (id: string, words: Alert): Observable<Action> =>
      this.#explain(error, (text) => [
        addAlert({ alert: { id, alertKey: TOAST, text, ...words } }),
      ]);
    const status = error instanceof HttpErrorResponse ? error.status : -1;
    if (REPORTED_ERRORS.has(error as object)) return EMPTY;
    if (!UNANSWERED.includes(status)) return toast(REFUSED_ID, { title });

    // Only the list can tell what became of the change.
    const before = this.#state().server.entries;
    return concat(
      this.refresh(toast(UNANSWERED_ID, {})),
      defer(() => {
        const { server } = this.#state();
        if (server.entries === before) return EMPTY;
        const wanted = applyChanges(server, [change]).entries;
        const isSaved = server.entries.every((entry, at) => entry === wanted[at]);
        const count$ = defer(() => this.count());
        return isSaved ? count$ : concat(toast(REFUSED_ID, { title }), count$);
      }),
    );
  }

  #read(
    request: InboxRequest,
    known: Set<string>,
    isEnough: (found: number, pageSize: number) => boolean,
    found: InboxEntry[] = [],
    pages = 1,
  ): Observable<Rows> {
    return this.#call(() => this.#source.load({ ...request, search: request.search.trim() })).pipe(
      first(),
      switchMap((page) => {
        const rows = listAt(page, 'notifications').map(readNotification);
        const entries = withoutRepeats([...found, ...rows.filter(({ id }) => !known.has(id))]);
        const next = page.next ?? null;
        return next === null || pages === MAX_PAGES || isEnough(entries.length, rows.length)
          ? of({ entries, next })
          : this.#read({ ...request, next, removed: 0 }, known, isEnough, entries, pages + 1);
      }),
    );
  }

  /** Words an error as any other, and in the default words if the runtime cannot be fetched. */
  #explain(error: unknown, report: (text: AlertText) => Action[]): Observable<Action> {
    if (error instanceof ShapeError) return of(...report(error.message));
    if (ngDevMode && !(error instanceof HttpErrorResponse))
      ɵwarn("The inbox's source threw:", error);
    const loader = this.#loader;
    return defer(() => loader.need() ?? of(undefined)).pipe(
      map(() => loader.runtime()?.errors.describe(error) ?? errorAlert(error)),
      switchMap(({ text }) => report(text!.slice() as AlertText)),
    );
  }

  #call<T>(method: () => ObservableInput<T>): Observable<T> {
    return defer(() => runInInjectionContext(this.#injector, method));
  }
}
