import { HttpClient, type HttpErrorResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { alertContext } from 'ngrx-alerts';
import { catchError, map, type Observable, of, switchMap, throwError } from 'rxjs';
import { eventStream } from './event-stream';
import type { InboxNotification, InboxPage, InboxRequest, InboxSource } from './inbox-source';
import { type InboxPageRequest, type InboxPaging, type InboxPagingName, PAGINGS } from './paging';
import { countAt } from './read-fields';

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
  /** Maps a row, or an event's data, whose fields have other names. */
  toNotification?: (row: Row) => InboxNotification;
}

/** The `next` of a page: a cursor, or a page number with the size that the server really used. */
type Position = { cursor: string } | { page: number; size: number };

type Send = (
  method: string,
  url: string,
  options?: { body?: unknown; params?: Record<string, string> },
) => Observable<unknown>;

/** The inbox makes one request at a time, so one that hangs must not hold up the rest for good. */
const TIMEOUT = 30_000;

/** An `InboxSource` for a REST API, reached through the app's `HttpClient` and its interceptors. */
export function httpInboxSource<Row = unknown>(options: HttpInboxOptions<Row>): InboxSource {
  const { url, withCredentials = false } = options;
  const paging = pagingFrom(options.paging);
  const below = (path: string): string =>
    url.replace(/\/?(?=\?|$)/, `/${encodeURIComponent(path)}`);
  const { listUrl = url, pageSize = 20, sortBy = 'id' } = options;
  const { streamUrl = below('stream'), unreadCountUrl = below('unread-count') } = options;
  const toNotification = (row: unknown): InboxNotification =>
    options.toNotification?.(row as Row) ?? (row as InboxNotification);

  const injectSend = (): Send => {
    const http = inject(HttpClient);
    // Silent, because the inbox shows its own failures.
    return (method, to, more) =>
      http.request(method, to, {
        ...more,
        withCredentials,
        timeout: TIMEOUT,
        context: alertContext({ silent: true }),
      });
  };

  const load = ({ next, removed, ...query }: InboxRequest): Observable<InboxPage> => {
    const send = injectSend();
    const get = (request: InboxPageRequest): Observable<ReturnType<InboxPaging['read']>> =>
      send('GET', listUrl, { params: definedParams(paging.params(request)) }).pipe(
        map((body) => paging.read(body, request)),
      );
    const request = { ...query, pageSize, sortBy, ...placeOf(next as Position | null, removed) };

    return get(request).pipe(
      // A cursor outlives the last row, and a short page may only be the server's cap. So look.
      switchMap(({ rows, next }) =>
        typeof next === 'string' && rows.length && rows.length < pageSize
          ? get({ ...request, cursor: next }).pipe(
              map((after) => ({ rows, next: after.rows.length > 0 && next })),
            )
          : of({ rows, next }),
      ),
      map(({ rows, next }): InboxPage => {
        const position: Position =
          typeof next === 'string'
            ? { cursor: next }
            : { page: request.page + 1, size: rows.length };
        return {
          notifications: rows.map(toNotification),
          next: next && rows.length ? position : null,
        };
      }),
    );
  };

  return {
    load,
    setRead: (id, read) => injectSend()('PATCH', below(id), { body: { read } }),
    readAll: () => injectSend()('POST', below('read-all'), { body: {} }),
    remove: (id) =>
      injectSend()('DELETE', below(id)).pipe(
        // Another tab was first.
        catchError((error: HttpErrorResponse) =>
          error.status === 404 ? of(null) : throwError(() => error),
        ),
      ),
    ...(unreadCountUrl && {
      unreadCount: () =>
        injectSend()('GET', unreadCountUrl).pipe(map((body) => countAt(body, 'count'))),
    }),
    ...(streamUrl && { watch: () => eventStream(streamUrl, withCredentials, toNotification) }),
  };
}

function pagingFrom(paging: InboxPagingName | InboxPaging): InboxPaging {
  if (typeof paging === 'object') return paging;
  if (Object.hasOwn(PAGINGS, paging)) return PAGINGS[paging];
  throw new Error(
    `Unknown paging "${paging}". Give a mapping, or one of: ${Object.keys(PAGINGS).join(', ')}.`,
  );
}

function placeOf(position: Position | null, removed: number): { page: number; cursor?: string } {
  if (!position || 'cursor' in position) return { page: 1, ...position };
  // Each removed row has pulled a later one forward, onto a page that is already loaded.
  return { page: Math.max(position.page - Math.ceil(removed / position.size), 1) };
}

function definedParams(params: Record<string, unknown>): Record<string, string> {
  const defined = Object.entries(params).filter(([, value]) => value !== undefined);
  return Object.fromEntries(defined.map(([name, value]) => [name, String(value)]));
}
