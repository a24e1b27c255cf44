import {
  HttpClient,
  HttpErrorResponse,
  type HttpInterceptorFn,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { inject } from '@angular/core';
import { provideStore } from '@ngrx/store';
import { alertContext, alertsInterceptor, provideAlerts, withHttpErrors } from 'ngrx-alerts';
import { asapScheduler, map, observeOn, of } from 'rxjs';
import { start } from './start';

const tried = new Set<unknown>();

/** Stands in for the network: each write gets a 503 at first, and then succeeds. */
const server: HttpInterceptorFn = ({ body }) =>
  of(tried.has(body) || !tried.add(body)).pipe(
    observeOn(asapScheduler),
    map((isResent) => {
      if (!isResent) throw new HttpErrorResponse({ status: 503 });
      return new HttpResponse({ status: 200 });
    }),
  );

const providers = [
  provideStore(),
  provideHttpClient(withInterceptors([alertsInterceptor, server])),
  provideAlerts(withHttpErrors()),
];

start(providers, (http = inject(HttpClient)) => ({
  error: (text) =>
    http.post('/comments', text, { context: alertContext({ retry: true }) }).subscribe(),
}));
