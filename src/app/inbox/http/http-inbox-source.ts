import type { HttpErrorResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { ɵPage } from 'ngrx-alerts';
import { catchError, EMPTY, map, type Observable, of, Subject, tap, throwError } from 'rxjs';
import type { InboxChange } from '../state/inbox.model';
import { SharedStream } from '../stream/shared-stream';
import type { InboxNotification, InboxSource } from '../source/inbox-source';
import { TabUser } from '../stream/tab-user';
import {
  type Convention,
  type InboxPaging,
  type InboxPagingName,
  PAGINGS,
  type Params,
} from './paging';
import { countAt } from '../source/read-answers';
import { PageReader } from './read-pages';
import { injectSend, type Send } from './send';

/** Where a server keeps its notifications, and in what shape. */
export interface HttpInboxOptions<Row = unknown> {
  /** The collection. A notification is at `{url}/{id}`, and `{url}/read-all` reads them all. */
  url: string;
  /** The name of a convention, or a mapping for any other. */
  paging: InboxPagingName | InboxPaging;
  /** Where pages come from. Default: `url`. */
  listUrl?: string;
  /** Server-Sent Events, or `false` for none. Default: `{url}/stream`. */
  streamUrl?: string | false;
  /** Answers `{ count }`, or `false` for none. Default: `{url}/unread-count`. */
  unreadCountUrl?: string | false;
  /** Default: 20. */
  pageSize?: number;
  /** The column that puts the newest first when it descends. Default: `id`. */
  sortBy?: string;
  /** Sends cookies to another origin. Default: `false`. */
  withCredentials?: boolean;
  /**
   * Gives the signed-in user's id, in an injection context. The tab then neither shows nor changes
   * another user's notifications, a new id empties the inbox, and the user's tabs share one stream.
   */
  user?: () => string | number | null | undefined;
  /** Maps a row, or an event's data, whose fields have other names. */
  toNotification?: (row: Row) => InboxNotification;
}

/**
 * An `InboxSource` for a REST API, reached through the app's `HttpClient` and its interceptors.
 *
 * ```ts
 * withInbox({ source: httpInboxSource({ url: '/api/notifications', paging: 'cursor' }) });
 * ```
 */
export function httpInboxSource<Row = unknown>(options: HttpInboxOptions<Row>): InboxSource {
  const { url, withCredentials = false } = options;
  const user = new TabUser(options.user);
  const convention = conventionOf(options.paging);
  const below = (path: string): string =>
    url.replace(/\/?(?=\?|$)/, `/${encodeURIComponent(path)}`);
  const { listUrl = url, pageSize = 20, sortBy = 'id' } = options;
  const { streamUrl = below('stream'), unreadCountUrl = below('unread-count') } = options;
  const toNotification = (row: unknown): InboxNotification =>
    options.toNotification?.(row as Row) ?? (row as InboxNotification);

  const send: Send = (...request) => injectSend(user, withCredentials)(...request);
  const saved$ = new Subject<InboxChange>();
  const heard$ = new Subject<InboxChange>();
  const save = (change: InboxChange, request$: Observable<unknown>): Observable<unknown> =>
    request$.pipe(tap(() => saved$.next(change)));

  return {
    load: ({ next, removed, ...query }) => {
      // Later pages are asked for outside the injection context.
      const sendLater = injectSend(user, withCredentials);
      const get = (params: Params): Observable<unknown> => sendLater('GET', listUrl, { params });
      const request = { ...query, pageSize, sortBy };
      return new PageReader(convention, request, get, toNotification).read(next, removed);
    },
    setRead: (id, read) =>
      save({ kind: 'read', id, read }, send('PATCH', below(id), { body: { read } })),
    readAll: () => save({ kind: 'readAll' }, send('POST', below('read-all'), { body: {} })),
    remove: (id) =>
      save({ kind: 'remove', id }, send('DELETE', below(id)).pipe(catchError(unlessGone))),
    ...(options.user && { ɵlogins: () => user.logins() }),
    ...(unreadCountUrl && {
      unreadCount: () => send('GET', unreadCountUrl).pipe(map((body) => countAt(body, 'count'))),
    }),
    ...(streamUrl && {
      watch: () =>
        // An app's specs in a DOM that draws nothing should open no connection.
        !inject(ɵPage).hasLayout || user.isReplaced
          ? EMPTY
          : new SharedStream({
              url: streamUrl,
              withCredentials,
              user,
              toNotification,
              saved$,
              heard: (change) => heard$.next(change),
            }).events(),
      changes: () => heard$.asObservable(),
    }),
  };
}

function conventionOf(paging: InboxPagingName | InboxPaging): Convention {
  if (typeof paging === 'object') return paging;
  if (Object.hasOwn(PAGINGS, paging)) return PAGINGS[paging];
  throw new Error(
    `Unknown paging "${paging}". Give a mapping, or one of: ${Object.keys(PAGINGS).join(', ')}.`,
  );
}

/** Another tab was first. */
function unlessGone(error: HttpErrorResponse): Observable<null> {
  return error.status === 404 ? of(null) : throwError(() => error);
}
