import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { inject, provideBrowserGlobalErrorListeners, type ApplicationConfig } from '@angular/core';
import { provideRouter, TitleStrategy, withComponentInputBinding } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState, provideStore, Store } from '@ngrx/store';
import { provideStoreDevtools } from '@ngrx/store-devtools';
import {
  alertsInterceptor,
  provideAlerts,
  withAlertConfig,
  withAlertRouting,
  withAlertViews,
  withCollapsedToasts,
  withHttpErrors,
  withLocales,
  withServerMessages,
  withTranslator,
  withUncaughtErrors,
} from 'ngrx-alerts';
import { withDialogs } from 'ngrx-alerts/dialog';
import { httpInboxSource, withInbox } from 'ngrx-alerts/inbox';
import de from 'ngrx-alerts/locales/de';
import { withProgress } from 'ngrx-alerts/progress';
import { hidePassword } from './account/hide-password';
import * as accountEffects from './account/state/account.effects';
import { accountFeature, resetAlertsWithSession } from './account/state/account.reducer';
import { routes } from './app.routes';
import { acceptLanguage } from './language/accept-language';
import { fieldLabel } from './language/field-label';
import { injectAlertTranslator } from './language/translate';
import { TranslatedTitles } from './language/translated-titles';
import { Preferences } from './shell/preferences';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideStore(
      {},
      {
        metaReducers: [resetAlertsWithSession],
        runtimeChecks: {
          strictStateSerializability: true,
          strictActionSerializability: true,
          strictActionTypeUniqueness: true,
        },
      },
    ),
    provideState(accountFeature),
    provideEffects(accountEffects),
    provideStoreDevtools({ maxAge: 200, actionSanitizer: hidePassword }),
    provideRouter(routes, withComponentInputBinding()),
    { provide: TitleStrategy, useExisting: TranslatedTitles },
    provideHttpClient(withInterceptors([alertsInterceptor, acceptLanguage])),
    provideAlerts(
      withCollapsedToasts(),
      withHttpErrors({ copyDetails: true, fieldLabel }),
      withServerMessages(),
      withUncaughtErrors(),
      withAlertRouting(),
      withLocales({ de }, () => inject(Preferences).language),
      withTranslator(injectAlertTranslator),
      withAlertConfig({ position: 'bottom-right' }),
      withAlertViews({ reply: () => import('./playground/views/reply-view') }),
      withDialogs({ 'cert-guidance': () => import('./playground/dialogs/cert-guidance') }),
      withProgress({ router: true, http: true }),
      withInbox({
        source: httpInboxSource({
          url: '/api/notifications',
          paging: 'nestjs-paginate',
          user: () => inject(Store).selectSignal(accountFeature.selectUser)()?.id,
        }),
        // An account effect connects it once somebody is signed in.
        autoConnect: false,
      }),
    ),
  ],
};
