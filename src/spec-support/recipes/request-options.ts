import type { HttpClient } from '@angular/common/http';
import { alertContext } from 'ngrx-alerts';

export const save = (http: HttpClient, user: object) =>
  http.put('/api/user', user, { context: alertContext({ alertKey: 'user', success: 'Saved' }) });
