import { HttpErrorResponse } from '@angular/common/http';
import { EnvironmentInjector, inject, runInInjectionContext } from '@angular/core';
import type { Action } from '@ngrx/store';
import {
  addAlert,
  type AlertText,
  errorAlert,
  TOAST,
  ɵAlertStore,
  ɵRuntimeLoader,
  ɵwarn,
} from 'ngrx-alerts';
import {
  catchError,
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
} from 'rxjs';
import { labelText } from '../../texts/compose-text';
import { INBOX_LABELS } from '../inbox-labels';
import {
  changeRefused,
  changeSaved,
  loadInbox,
  pageFailed,
  pageLoaded,
  unreadCounted,
} from '../state/inbox.actions';
import { type InboxChange, type InboxEntry, OWN_ALERT_PREFIX } from '../state/inbox.model';
import { selectInbox } from '../state/inbox.selectors';
import { countUnread, withoutRepeats } from '../state/mailbox';
import { INBOX_SOURCE, type InboxEvent, type InboxRequest } from './inbox-source';
import { countAt, listAt, readNotification, ShapeError } from './read-answers';

/** How many pages of known rows one "Load more" passes, should a server ignore the page number. */
const MAX_KNOWN_PAGES = 10;

/** With no answer, or only a gateway's, the server may have done what it was asked to. */
const UNANSWERED = [0, 502, 504];

/** Turns each call to the source into the actions that report it. None of them fails. */
export class SourceCalls {
  readonly #source = inject(INBOX_SOURCE);
  readonly #injector = inject(EnvironmentInjector);
  readonly #loader = inject(ɵRuntimeLoader);
  readonly #state = inject(ɵAlertStore).ngrx.selectSignal(selectInbox);

  /** Loads the page that the state waits for, if it still waits for one. */
  load(): Observable<Action> {
    const { status, query, next, removed, server } = this.#state();
    if (status !== 'loading' && status !== 'loadingMore') return EMPTY;
    const request = {
      ...query,
      search: query.search.trim(),
      next,
      removed: next === null ? 0 : removed,
    };
    const known = new Set(next === null ? [] : server.entries.map(({ id }) => id));
    return this.#loadUntilNew(request, known, MAX_KNOWN_PAGES).pipe(
      catchError((error: unknown) => this.#explain(error, (text) => [pageFailed({ error: text })])),
    );
  }

  hasFailed(): boolean {
    return this.#state().status === 'failed';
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
        this.#explain(error, (text) => {
          const alert = { id: `${OWN_ALERT_PREFIX}refused`, alertKey: TOAST, text };
          if (error instanceof HttpErrorResponse && UNANSWERED.includes(error.status)) {
            return [changeRefused({ change }), addAlert({ alert }), loadInbox()];
          }
          const title = labelText(
            INBOX_LABELS,
            change.kind === 'remove' ? 'inboxNotRemoved' : 'inboxNotMarked',
          );
          return [changeRefused({ change }), addAlert({ alert: { ...alert, title } })];
        }),
      ),
    );
  }

  watch(): Observable<InboxEvent> {
    return this.#call(() => this.#source.watch?.() ?? EMPTY).pipe(
      catchError((error: unknown) => {
        if (ngDevMode) ɵwarn("The inbox's stream failed:", error);
        return of('disconnected' as const);
      }),
    );
  }

  changes(): Observable<InboxChange> {
    return this.#call(() => this.#source.changes?.() ?? EMPTY).pipe(
      catchError((error: unknown) => {
        if (ngDevMode) ɵwarn("The inbox's changes from elsewhere failed:", error);
        return EMPTY;
      }),
    );
  }

  logins(): Observable<string | null> {
    return this.#call(() => this.#source.ɵlogins?.() ?? of(null));
  }

  /** Arrivals and removals make pages overlap, and "Load more" should bring more than a row or two. */
  #loadUntilNew(
    request: InboxRequest,
    known: Set<string>,
    tries: number,
    found: InboxEntry[] = [],
  ): Observable<Action> {
    return this.#call(() => this.#source.load(request)).pipe(
      first(),
      switchMap((page) => {
        const rows = listAt(page, 'notifications').map(readNotification);
        const entries = withoutRepeats([...found, ...rows.filter(({ id }) => !known.has(id))]);
        const next = page.next ?? null;
        return next !== null && tries > 1 && entries.length <= rows.length / 2
          ? this.#loadUntilNew({ ...request, next, removed: 0 }, known, tries - 1, entries)
          : of(pageLoaded({ entries, next }));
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
