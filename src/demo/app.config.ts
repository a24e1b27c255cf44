import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { provideBrowserGlobalErrorListeners, type ApplicationConfig } from '@angular/core';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { provideStore } from '@ngrx/store';
import { provideStoreDevtools } from '@ngrx/store-devtools';
import {
  alertsInterceptor,
  provideAlerts,
  withAlertActions,
  withAlertConfig,
  withAlertRouting,
  withAlertViews,
  withHttpErrors,
  withServerMessages,
  withTranslator,
  withUncaughtErrors,
} from 'ngrx-alerts';
import { withDialogs } from 'ngrx-alerts/dialog';
import { httpInboxSource, withInbox } from 'ngrx-alerts/inbox';
import { withProgress } from 'ngrx-alerts/progress';
import { routes } from './app.routes';
import { TRANSLATED_LABELS } from './language/alert-labels';
import { injectTranslator } from './translations';
import { restoreUser } from './users/users-api';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideStore(),
    provideStoreDevtools({ maxAge: 200 }),
    provideRouter(routes, withComponentInputBinding()),
    provideHttpClient(withInterceptors([alertsInterceptor])),
    provideAlerts(
      withHttpErrors(),
      withServerMessages(),
      withUncaughtErrors(),
      withAlertRouting(),
      withTranslator(injectTranslator),
      withAlertConfig({ labels: TRANSLATED_LABELS }),
      withAlertActions({ restoreUser }),
      withAlertViews({ reply: () => import('./playground/views/reply-view') }),
      withDialogs({ 'cert-guidance': () => import('./playground/dialogs/cert-guidance') }),
      withProgress({ router: true, http: true }),
      withInbox({
        source: httpInboxSource({ url: '/api/notifications', paging: 'nestjs-paginate' }),
        // Session connects it once somebody is signed in.
        autoConnect: false,
      }),
    ),
  ],
};
