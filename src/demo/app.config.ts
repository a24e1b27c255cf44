import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { provideBrowserGlobalErrorListeners, type ApplicationConfig } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideStore } from '@ngrx/store';
import { provideStoreDevtools } from '@ngrx/store-devtools';
import {
  alertsInterceptor,
  provideAlerts,
  withAlertRouting,
  withAlertViews,
  withHttpErrors,
  withServerMessages,
  withTranslator,
  withUncaughtErrors,
} from 'ngrx-alerts';
import { withDialogs } from 'ngrx-alerts/dialog';
import { withProgress } from 'ngrx-alerts/progress';
import { routes } from './app.routes';
import { injectTranslator } from './translations';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideStore(),
    provideStoreDevtools({ maxAge: 200 }),
    provideRouter(routes),
    provideHttpClient(withInterceptors([alertsInterceptor])),
    provideAlerts(
      withHttpErrors(),
      withServerMessages(),
      withUncaughtErrors(),
      withAlertRouting(),
      withTranslator(injectTranslator),
      withAlertViews({ reply: () => import('./playground/views/reply-view') }),
      withDialogs({ 'cert-guidance': () => import('./playground/dialogs/cert-guidance') }),
      withProgress({ router: true, http: true }),
    ),
  ],
};
