import type { HttpErrorResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import type { AlertType, Json } from 'ngrx-alerts';
import { catchError, EMPTY, map, type Observable, of, tap, throwError } from 'rxjs';
import type { InboxNotification, InboxPage, InboxSource } from '../source/inbox-source';
import { EventStream } from '../stream/event-stream';
import { InboxTabs } from '../stream/inbox-tabs';
import { InboxUser } from './inbox-user';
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
import { hasTwoSpellings, readBothSpellings } from './type-spellings';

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
   * Gives the signed-in user's id, in an injection context. A new id empties the inbox and loads
   * that user's notifications. Default: the first user that the server names in `X-Inbox-User`.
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
  const user = new InboxUser(options.user);
  const convention = conventionOf(options.paging);
  const below = (path: string): string =>
    url.replace(/\/?(?=\?|$)/, `/${encodeURIComponent(path)}`);
  const { listUrl = url, pageSize = 20, sortBy = 'id' } = options;
  const { streamUrl = below('stream'), unreadCountUrl = below('unread-count') } = options;
  const toNotification = (row: unknown): InboxNotification =>
    options.toNotification?.(row as Row) ?? (row as InboxNotification);

  const send: Send = (...request) => injectSend(user, withCredentials)(...request);
  const save = (request$: Observable<unknown>, tabs = inject(InboxTabs)): Observable<unknown> =>
    request$.pipe(tap(() => tabs.tell('saved')));

  return {
    load: ({ next, removed, ...query }) => {
      // Later pages are asked for outside the injection context.
      const sendLater = injectSend(user, withCredentials);
      const get = (params: Params): Observable<unknown> => sendLater('GET', listUrl, { params });
      const read = (type: AlertType | null, position: Json): Observable<InboxPage> =>
        new PageReader(convention, { ...query, type, pageSize, sortBy }, get, toNotification).read(
          position,
          removed,
        );
      // A mapping of the app's own gives the types their names itself.
      return typeof options.paging === 'string' && hasTwoSpellings(query.type)
        ? readBothSpellings(query.type, next, read)
        : read(query.type, next);
    },
    setRead: (id, read) => save(send('PATCH', below(id), { body: { read } })),
    readAll: () => save(send('POST', below('read-all'), { body: {} })),
    remove: (id) => save(send('DELETE', below(id)).pipe(catchError(unlessGone))),
    ɵlogins: () => user.logins(),
    ɵstale: () => (user.isReplaced ? EMPTY : inject(InboxTabs).stale$),
    ...(unreadCountUrl && {
      unreadCount: () => send('GET', unreadCountUrl).pipe(map((body) => countAt(body, 'count'))),
    }),
    ...(streamUrl && {
      watch: () =>
        user.isReplaced
          ? EMPTY
          : new EventStream({ url: streamUrl, withCredentials, user, toNotification }).events(),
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
