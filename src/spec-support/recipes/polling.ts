import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { injectQuery } from '@tanstack/angular-query-experimental';
import { alertContext, alertWhile } from 'ngrx-alerts';
import { firstValueFrom } from 'rxjs';

@Injectable()
export class Prices {
  private readonly http = inject(HttpClient);
  private readonly context = alertContext({ background: true });

  readonly query = injectQuery(() => ({
    queryKey: ['prices'],
    queryFn: () => firstValueFrom(this.http.get('/api/prices', { context: this.context })),
    refetchInterval: 30_000,
  }));

  constructor() {
    alertWhile(this.query.error, 'danger', { title: 'The prices may be out of date' });
  }
}
