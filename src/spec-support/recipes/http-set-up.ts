import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { alertsInterceptor, provideAlerts, withHttpErrors } from 'ngrx-alerts';

export const providers = [
  provideHttpClient(withInterceptors([alertsInterceptor])),
  provideAlerts(withHttpErrors()),
];
