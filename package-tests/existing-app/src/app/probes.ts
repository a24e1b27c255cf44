import { HttpClient } from '@angular/common/http';
import { APP_BOOTSTRAP_LISTENER, inject, provideAppInitializer } from '@angular/core';
import { AlertService } from 'ngrx-alerts';
import { catchError, finalize, of } from 'rxjs';

/** Looks for an optional file before it starts, and for a translation and its data after that. */
export const PROBES = [
  provideAppInitializer(() =>
    inject(HttpClient)
      .get('/config.json')
      .pipe(catchError(() => of(null))),
  ),
  {
    provide: APP_BOOTSTRAP_LISTENER,
    multi: true,
    useFactory:
      (http = inject(HttpClient), alerts = inject(AlertService)) =>
      () => {
        const loadBooks = () =>
          http.get('/api/books').subscribe({ error: () => alerts.error('Books not loaded') });
        http
          .get('assets/i18n/en.json')
          .pipe(finalize(loadBooks))
          .subscribe({ error: () => undefined });
      },
  },
];
