import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { alertContext } from 'ngrx-alerts';
import type { Observable } from 'rxjs';
import type { User, UserDraft } from './user';

const API = '/api/users';
const PAGE_SIZE = 10;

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

/** "User created", "User updated" and "User restored" come from the server, in a header. */
@Injectable({ providedIn: 'root' })
export class UsersApi {
  private readonly http = inject(HttpClient);

  list(query: UsersQuery): Observable<UsersResult> {
    return this.http.get<UsersResult>(API, { params: { ...query, limit: PAGE_SIZE } });
  }

  /** A failure goes to the `<app-form-alerts>` with this key, and from there to its fields. */
  save(draft: Partial<UserDraft>, id?: number): Observable<User> {
    const context = alertContext({ alertKey: 'user' });
    return id === undefined
      ? this.http.post<User>(API, draft, { context })
      : this.http.patch<User>(`${API}/${id}`, draft, { context });
  }

  delete(id: number): Observable<unknown> {
    return this.http.delete(`${API}/${id}`);
  }

  restore(id: number): Observable<unknown> {
    return this.http.post(`${API}/${id}/restore`, {});
  }
}
