import { paginate, PaginateConfig, Paginated, PaginateQuery } from 'nestjs-paginate';
import { SelectQueryBuilder } from 'typeorm';
import { textKey } from '../database/text-key';

export const DEFAULT_PAGE_SIZE = 20;
export const MAX_PAGE_SIZE = 100;
export const MAX_PAGE = 1_000_000;

/**
 * `paginate` with our page sizes, for a query that comes straight from a client. The searchable
 * columns hold a `textKey`, and so does each column that `sortKeys` names for a sortable one.
 */
export async function paginateSafely<T extends { id: number }>(
  query: PaginateQuery,
  rows: SelectQueryBuilder<T>,
  { searchableColumns = [], ...config }: PaginateConfig<T>,
  sortKeys: Partial<Record<string, keyof T & string>> = {},
): Promise<Paginated<T>> {
  const search = query.search?.replaceAll('\0', '');
  if (search) {
    // The library's own search takes "%" and "_" for wildcards.
    const pattern = `%${textKey(search).replace(/[%_!]/g, '!$&')}%`;
    const matches = searchableColumns.map((key) => `${rows.alias}.${key} LIKE :pattern ESCAPE '!'`);
    rows.andWhere(`(${matches.join(' OR ')})`, { pattern });
  }
  const sortBy = withIdLast(query.sortBy, config.sortableColumns);
  if (sortBy.some(([column]) => sortKeys[String(column)])) {
    // The library's own order comes after this one, which leaves it no ties to break.
    for (const [column, direction] of sortBy) {
      const key = sortKeys[String(column)] ?? String(column);
      rows.addOrderBy(`${rows.alias}.${key}`, direction as 'ASC' | 'DESC');
    }
  }

  const page = await paginate(
    {
      path: query.path,
      page: Math.min(query.page ?? 1, MAX_PAGE),
      // A negative limit passes `maxLimit`, and SQLite reads it as "no limit".
      limit: query.limit !== undefined && query.limit > 0 ? query.limit : undefined,
      sortBy,
      search,
      filter: query.filter,
      cursor: query.cursor?.replaceAll('\0', ''),
    },
    rows,
    { ...config, defaultLimit: DEFAULT_PAGE_SIZE, maxLimit: MAX_PAGE_SIZE, relativePath: true },
  );

  // The library puts the search into its links as typed, where "#" or "&" would cut them short.
  if (search) {
    for (const name of ['first', 'previous', 'current', 'next', 'last'] as const) {
      const link = page.links[name];
      if (link)
        page.links[name] = link.replace(
          `&search=${search}`,
          `&search=${encodeURIComponent(search)}`,
        );
    }
  }
  return page;
}

/** Rows that tie need a fixed order, or one of them can show up on two pages. */
function withIdLast(
  sortBy: PaginateQuery['sortBy'],
  sortable: readonly unknown[],
): NonNullable<PaginateQuery['sortBy']> {
  const allowed = (sortBy ?? []).filter(
    ([column, direction]) => sortable.includes(column) && ['ASC', 'DESC'].includes(direction),
  );
  const isSettled = allowed.length === 0 || allowed.some(([column]) => column === 'id');
  return isSettled ? allowed : [...allowed, ['id', allowed[0][1]]];
}
