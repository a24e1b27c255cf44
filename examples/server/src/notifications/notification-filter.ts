import { HttpStatus } from '@nestjs/common';
import { PaginateQuery } from 'nestjs-paginate';
import { FieldErrorsException } from '../http/field-errors';
import { NOTIFICATION_TYPES } from './notification.entity';

/** For each column, what a client may ask for and what the database is then given. */
const VALUES: Record<string, Map<string, string>> = {
  type: new Map(NOTIFICATION_TYPES.map((type) => [type, type])),
  // nestjs-paginate passes "false" on as a string, which matches nothing in SQLite.
  read: new Map(Object.entries({ true: '1', false: '0', 1: '1', 0: '0' })),
};

export function toDatabaseFilter(filter: PaginateQuery['filter'] = {}): PaginateQuery['filter'] {
  const entries = Object.entries(VALUES)
    .filter(([column]) => column in filter)
    .map(([column, values]): [string, string] => {
      const value = values.get(String(filter[column]).replace(/^\$eq:/, ''));
      if (value === undefined) {
        const message = `Use $eq with one of ${[...values.keys()].join(', ')}.`;
        throw new FieldErrorsException(HttpStatus.BAD_REQUEST, [
          { field: `filter.${column}`, message },
        ]);
      }
      return [column, `$eq:${value}`];
    });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
