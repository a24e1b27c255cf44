import { HttpClient, type HttpErrorResponse } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { alertContext } from 'ngrx-alerts';
import { type Observable, retry, throwError, timer } from 'rxjs';
import { isUnanswered, UNANSWERED } from '../unanswered';
import type { User, UserDraft } from './user';

export const USERS_URL = '/api/users';
const PAGE_SIZE = 10;
const RETRY_DELAY = 2000;

/** What nestjs-paginate takes. */
export interface UsersQuery {
  page: number;
  sortBy: string;
  search: string;
}

/** What it gives. */
export interface UsersResult {
  data: User[];
  meta: Record<'currentPage' | 'totalPages' | 'totalItems', number>;
}

/** "User created" and "User updated" come from the server, in a header. */
@Injectable({ providedIn: 'root' })
export class UsersApi {
  private readonly http = inject(HttpClient);

  list(query: UsersQuery): Observable<UsersResult> {
    const params = { ...query, limit: PAGE_SIZE };
    return this.http.get<UsersResult>(USERS_URL, {
      params,
      context: alertContext({ retry: true }),
    });
  }

  /** For after a change that got no answer. That has an alert already, so this waits in silence. */
  listOnceReachable(query: UsersQuery): Observable<UsersResult> {
    const params = { ...query, limit: PAGE_SIZE };
    const context = alertContext({ ignoreStatus: UNANSWERED });
    const delay = (error: HttpErrorResponse): Observable<unknown> =>
      isUnanswered(error) ? timer(RETRY_DELAY) : throwError(() => error);
    return this.http.get<UsersResult>(USERS_URL, { params, context }).pipe(retry({ delay }));
  }

  /** A failure goes to the `<app-form-alerts>` with this key, and from there to its fields. */
  save(draft: Partial<UserDraft>, id?: number): Observable<User> {
    const context = alertContext({ alertKey: 'user' });
    return id === undefined
      ? this.http.post<User>(USERS_URL, draft, { context })
      : this.http.patch<User>(`${USERS_URL}/${id}`, draft, { context });
  }
}
