import type { InboxQuery } from '../state/inbox.model';
import { countAt, field, flagAt, listAt, valueAt } from '../source/read-answers';

/** The conventions that `httpInboxSource` knows. */
export type InboxPagingName =
  'nestjs-paginate' | 'cursor' | 'nestjs-typeorm-paginate' | 'page-meta' | 'elements';

/** What a convention turns into a query string. */
export interface InboxPageRequest extends InboxQuery {
  /** Counts from 1. */
  page: number;
  /** What `read` gave as `next` for the page before, if that was a string. */
  cursor?: string;
  pageSize: number;
  sortBy: string;
}

/** A convention for paging: how to ask for a page, and how to read the answer. */
export interface InboxPaging {
  /** A parameter that is `undefined` is left out. */
  params(request: InboxPageRequest): Record<string, string | number | boolean | undefined>;
  /**
   * `next` is a cursor, or whether a page with the next number exists. `total` counts the rows of
   * all numbered pages, and saves reading the page before again to see whether rows have moved.
   */
  read(
    body: unknown,
    request: InboxPageRequest,
  ): { rows: unknown[]; next: string | boolean; total?: number };
}

/** A list repeats its parameter. */
export type Params = Record<string, string | number | boolean | string[] | undefined>;

/** Another way to ask, for a server whose first page shows that the usual way fails. */
export interface Amendment {
  isNeeded(body: unknown, request: Omit<InboxPageRequest, 'page'>): boolean;
  params: Params;
}

export interface Convention extends Pick<InboxPaging, 'read'> {
  params(request: InboxPageRequest): Params;
  amendments?: Amendment[];
}

/** nestjs-paginate passes "false" on as a string, which matches nothing in SQLite. */
const UNREAD_AS_ZERO: Amendment = {
  isNeeded: (body, { unread }) => unread && !listAt(body, 'data').length,
  params: { 'filter.read': '$eq:0' },
};

/** A cursor made of a time passes over the rows that tie, and in SQLite it may not move at all. */
const CURSOR_FROM_ID: Amendment = {
  isNeeded: (body, { sortBy }) =>
    sortBy === 'createdAt' &&
    /^\d+$/.test(String(valueAt(body, 'data.0.id'))) &&
    valueAt(body, 'meta.sortBy.0.0') !== 'id',
  params: { sortBy: 'id:DESC' },
};

function totalAt(body: unknown, path: string): number | undefined {
  return valueAt(body, path) == null ? undefined : countAt(body, path);
}

function operatorFilters({ search, type, unread, pageSize, sortBy }: InboxPageRequest): Params {
  return {
    limit: pageSize,
    sortBy: `${sortBy}:DESC`,
    search: search || undefined,
    'filter.type': type ? `$eq:${type}` : undefined,
    'filter.read': unread ? '$eq:false' : undefined,
  };
}

function plainFilters({ search, type, unread }: InboxQuery): Params {
  return { search: search || undefined, type: type ?? undefined, read: unread ? false : undefined };
}

/** Only the cursor is taken: the link may name an internal host, and holds the search unencoded. */
function nextCursor(body: unknown): string | false {
  if (
    !field(body, 'links', 'an object', (links) => links ?? undefined) ||
    !valueAt(body, 'links.next')
  )
    return false;
  return field(body, 'links.next', 'a link with a cursor', (link) => {
    const cursor = /^.*[?&]cursor=([^&]+)/s.exec(String(link))?.[1];
    return cursor && decodeURIComponent(cursor);
  });
}

export const PAGINGS: Record<InboxPagingName, Convention> = {
  'nestjs-paginate': {
    params: (request) => ({
      page: request.page,
      ...operatorFilters(request),
      // Rows that tie need a fixed order.
      ...(request.sortBy !== 'id' && { sortBy: [`${request.sortBy}:DESC`, 'id:DESC'] }),
    }),
    read: (body, { page }) => ({
      rows: listAt(body, 'data'),
      next: page < countAt(body, 'meta.totalPages'),
      total: totalAt(body, 'meta.totalItems'),
    }),
    amendments: [UNREAD_AS_ZERO],
  },
  cursor: {
    params: (request) => ({ cursor: request.cursor, ...operatorFilters(request) }),
    read: (body) => ({ rows: listAt(body, 'data'), next: nextCursor(body) }),
    amendments: [UNREAD_AS_ZERO, CURSOR_FROM_ID],
  },
  'nestjs-typeorm-paginate': {
    params: (request) => ({
      page: request.page,
      limit: request.pageSize,
      ...plainFilters(request),
    }),
    read: (body, { page }) => {
      const rows = listAt(body, 'items');
      // With `countQueries: false` the library gives no totals.
      const next =
        valueAt(body, 'meta.totalPages') === undefined
          ? rows.length >= countAt(body, 'meta.itemsPerPage')
          : page < countAt(body, 'meta.totalPages');
      return { rows, next, total: totalAt(body, 'meta.totalItems') };
    },
  },
  'page-meta': {
    params: (request) => ({
      page: request.page,
      take: request.pageSize,
      order: 'DESC',
      ...plainFilters(request),
    }),
    read: (body) => ({
      rows: listAt(body, 'data'),
      next: flagAt(body, 'meta.hasNextPage'),
      total: totalAt(body, 'meta.itemCount'),
    }),
  },
  elements: {
    params: (request) => ({
      pageNumber: request.page,
      pageSize: request.pageSize,
      sortCol: request.sortBy,
      sortDir: 'DESC',
      ...plainFilters(request),
    }),
    read: (body, { page }) => ({
      rows: listAt(body, 'elements'),
      next: page < countAt(body, 'totalPages'),
      total: totalAt(body, 'totalElements'),
    }),
  },
};
