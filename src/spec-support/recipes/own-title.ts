import type { HttpClient } from '@angular/common/http';
import type { AlertService } from 'ngrx-alerts';

export const send = (http: HttpClient, alerts: AlertService) =>
  http.post('/api/invoices', {}).subscribe({
    error: (error) => alerts.error(error, { title: 'Invoice not sent' }),
  });
