/** One page of rows, before it takes the shape of a convention. Pages count from 1. */
export interface Page<T> {
  rows: T[];
  number: number;
  size: number;
  totalRows: number;
  totalPages: number;
}

export interface TypeormPaginateShape<T> {
  items: T[];
  meta: Record<'totalItems' | 'itemCount' | 'itemsPerPage' | 'totalPages' | 'currentPage', number>;
  links: Record<'first' | 'previous' | 'next' | 'last', string>;
}

export interface PageMetaShape<T> {
  data: T[];
  meta: {
    page: number;
    take: number;
    itemCount: number;
    pageCount: number;
    hasPreviousPage: boolean;
    hasNextPage: boolean;
  };
}

export interface ElementsShape<T> {
  elements: T[];
  totalElements: number;
  totalPages: number;
  current: number;
  next: number | null;
  previous: number | null;
}

/** As in nestjs-typeorm-paginate, `itemCount` counts this page and a missing link is "". */
export function toTypeormPaginate<T>(
  page: Page<T>,
  path: string,
  filters: Record<string, string>,
): TypeormPaginateShape<T> {
  const link = (params: { page?: string }): string =>
    `${path}?${new URLSearchParams({ ...filters, ...params, limit: String(page.size) }).toString()}`;
  return {
    items: page.rows,
    meta: {
      totalItems: page.totalRows,
      itemCount: page.rows.length,
      itemsPerPage: page.size,
      totalPages: page.totalPages,
      currentPage: page.number,
    },
    links: {
      first: link({}),
      previous: page.number > 1 ? link({ page: String(page.number - 1) }) : '',
      next: page.number < page.totalPages ? link({ page: String(page.number + 1) }) : '',
      last: page.totalPages > 0 ? link({ page: String(page.totalPages) }) : '',
    },
  };
}

/** Here `itemCount` counts the rows of all pages. */
export function toPageMeta<T>(page: Page<T>): PageMetaShape<T> {
  return {
    data: page.rows,
    meta: {
      page: page.number,
      take: page.size,
      itemCount: page.totalRows,
      pageCount: page.totalPages,
      hasPreviousPage: page.number > 1,
      hasNextPage: page.number < page.totalPages,
    },
  };
}

export function toElements<T>(page: Page<T>): ElementsShape<T> {
  return {
    elements: page.rows,
    totalElements: page.totalRows,
    totalPages: page.totalPages,
    current: page.number,
    next: page.number < page.totalPages ? page.number + 1 : null,
    previous: page.number > 1 ? page.number - 1 : null,
  };
}
