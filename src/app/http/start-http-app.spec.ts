import {
  HttpClient,
  type HttpInterceptorFn,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { alertContext, type AlertContextOptions, alertsInterceptor } from 'ngrx-alerts';
import { type AppOptions, startApp } from '../../spec-support/test-app';

interface Answer extends AlertContextOptions {
  status?: number;
  body?: object | string | null;
  headers?: Record<string, string>;
}

/** An app with the interceptor, for the specs in this folder. `inner` ones come after it. */
export async function startHttpApp(options: AppOptions<unknown>, ...inner: HttpInterceptorFn[]) {
  const app = await startApp({
    ...options,
    providers: [
      provideHttpClient(withInterceptors([alertsInterceptor, ...inner])),
      provideHttpClientTesting(),
      ...(options.providers ?? []),
    ],
  });
  const http = TestBed.inject(HttpClient);
  const server = TestBed.inject(HttpTestingController);

  /** Sends a GET, answers it, and gives what the caller received. */
  async function exchange(
    url: string,
    { status = 200, body = null, headers, ...context }: Answer = {},
  ) {
    let outcome: unknown;
    const keep = (value: unknown) => (outcome = value);
    http.get(url, { context: alertContext(context) }).subscribe({ next: keep, error: keep });
    const request = server.expectOne(url);
    if (status) request.flush(body, { status, statusText: 'Whatever', headers });
    else request.error(new ProgressEvent('error'));
    await app.settle();
    return outcome;
  }
  return { ...app, http, server, exchange, texts: () => app.state().map(({ text }) => text) };
}
