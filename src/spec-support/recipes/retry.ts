import type { HttpClient } from '@angular/common/http';
import { alertContext } from 'ngrx-alerts';

export const save = (http: HttpClient, book: object) =>
  http.put('/api/book', book, { context: alertContext({ retry: true }) });
