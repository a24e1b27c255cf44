import type { HttpErrorResponse } from '@angular/common/http';
import type { AlertType, Json } from 'ngrx-alerts';
import { catchError, concatMap, from, map, type Observable, of, toArray } from 'rxjs';
import type { InboxPage } from '../source/inbox-source';

const OTHER_SPELLINGS: Partial<Record<AlertType, string>> = { danger: 'error', warning: 'warn' };

/** Whether a server may keep this type under two names. */
export function hasTwoSpellings(type: AlertType | null): type is AlertType {
  return !!type && type in OTHER_SPELLINGS;
}

/**
 * Reads the lists of both names side by side, since no convention asks for two values at once. A
 * server that knows only one name may refuse the other.
 */
export function readBothSpellings(
  type: AlertType,
  next: Json,
  read: (type: AlertType, next: Json) => Observable<InboxPage>,
): Observable<InboxPage> {
  const positions = (next as [AlertType, Json][] | null) ?? [
    [type, null],
    [OTHER_SPELLINGS[type] as AlertType, null],
  ];
  const refusals: HttpErrorResponse[] = [];
  const unlessKnown = (error: HttpErrorResponse): Observable<InboxPage> => {
    if (next || ![400, 422, 500].includes(error.status) || refusals.push(error) > 1) throw error;
    return of({ notifications: [], next: null });
  };
  return from(positions).pipe(
    concatMap(([name, position]) => read(name, position).pipe(catchError(unlessKnown))),
    toArray(),
    map((pages) => {
      const notifications = pages.flatMap((page) => page.notifications);
      // A database's enum answers a name that it lacks with a 500. Only the other's rows prove that.
      if (refusals[0]?.status === 500 && !notifications.length) throw refusals[0];
      const open = pages.flatMap((page, at) => (page.next ? [[positions[at][0], page.next]] : []));
      return { notifications, next: open.length ? open : null };
    }),
  );
}
