import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { provideRouter } from '@angular/router';
import { provideStore } from '@ngrx/store';
import {
  alertsInterceptor,
  provideAlerts,
  withAlertRouting,
  withCollapsedToasts,
  withHttpErrors,
} from 'ngrx-alerts';

export const NG_ADD_PROVIDERS = [
  provideRouter([]),
  provideHttpClient(withInterceptors([alertsInterceptor])),
  provideStore(),
  provideAlerts(
    withHttpErrors({
      defaults: ({ method, url }) => ({
        silent: method === 'GET' && /(^|\/)(assets|i18n)\//.test(url),
      }),
    }),
    withAlertRouting(),
    withCollapsedToasts(),
  ),
];
