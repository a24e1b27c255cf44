import { HttpClient, type HttpContext } from '@angular/common/http';
import { inject, signal } from '@angular/core';
import { type Observable, tap } from 'rxjs';

/** What nestjs-paginate takes. */
export type PageQuery = Record<'page' | 'limit' | 'sortBy' | 'search', string | number>;

/** What it gives. */
export interface Page<Row> {
  data: Row[];
  meta: Record<'currentPage' | 'totalPages' | 'totalItems', number>;
}

/** A REST collection. It raises no alerts: the server's messages and errors show by themselves. */
export class CrudApi<Row extends { id: number }> {
  private readonly http = inject(HttpClient);
  private readonly writes = signal(0);
  /** Changes with each write, so that a list which reads it loads again. */
  readonly revision = this.writes.asReadonly();

  constructor(private readonly url: string) {}

  list(params: PageQuery): Observable<Page<Row>> {
    return this.http.get<Page<Row>>(this.url, { params });
  }

  create(body: Partial<Row>, context?: HttpContext): Observable<Row> {
    return this.write('POST', '', body, context);
  }

  update(id: number, body: Partial<Row>, context?: HttpContext): Observable<Row> {
    return this.write('PATCH', `/${id}`, body, context);
  }

  remove(id: number): Observable<unknown> {
    return this.write('DELETE', `/${id}`);
  }

  restore(id: number): Observable<Row> {
    return this.write('POST', `/${id}/restore`, {});
  }

  private write(
    method: string,
    path: string,
    body?: object,
    context?: HttpContext,
  ): Observable<Row> {
    return this.http
      .request<Row>(method, this.url + path, { body, context })
      .pipe(tap(() => this.writes.update((writes) => writes + 1)));
  }
}
