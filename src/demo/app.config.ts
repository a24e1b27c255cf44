import type { ApplicationConfig } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideStore } from '@ngrx/store';
import { provideStoreDevtools } from '@ngrx/store-devtools';
import { provideAlerts, withAlertViews, withTranslator } from 'ngrx-alerts';
import { routes } from './app.routes';
import { injectTranslator } from './translations';

export const appConfig: ApplicationConfig = {
  providers: [
    provideStore(),
    provideStoreDevtools({ maxAge: 200 }),
    provideRouter(routes),
    provideAlerts(
      withTranslator(injectTranslator),
      withAlertViews({ reply: () => import('./playground/views/reply-view') }),
    ),
  ],
};
