import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { provideStore } from '@ngrx/store';
import { alertsInterceptor, provideAlerts, withHttpErrorsAsync } from 'ngrx-alerts';
import { start } from './start';

const providers = [
  provideStore(),
  provideHttpClient(withInterceptors([alertsInterceptor])),
  provideAlerts(withHttpErrorsAsync()),
];

// For `check:size` alone: only a lazy part of this app needs the reader at once.
start(providers, () => ({
  error: (text) => void import('./lazy-part').then(({ report }) => report(text)),
}));
