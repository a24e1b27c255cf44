import {
  HttpClient,
  type HttpInterceptorFn,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import {
  HttpTestingController,
  provideHttpClientTesting,
  type TestRequest,
} from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { alertContext, type AlertContextOptions, alertsInterceptor } from 'ngrx-alerts';
import { control } from '../../spec-support/screen';
import { type AppOptions, startApp } from '../../spec-support/test-app';

interface Answer extends AlertContextOptions {
  status?: number;
  body?: object | string | null;
  headers?: Record<string, string>;
}

/** Status 0 stands for no answer. */
export function respond(
  request: TestRequest,
  status: number,
  body: Answer['body'] = null,
  headers?: Answer['headers'],
) {
  if (status) request.flush(body, { status, statusText: 'Whatever', headers });
  else request.error(new ProgressEvent('error'));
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
    respond(server.expectOne(url), status, body, headers);
    await app.settle();
    return outcome;
  }

  /** Sends a request such as "POST /a", which stays under way until it is answered. */
  function send(line: string, body: unknown = null, context: AlertContextOptions = {}) {
    const [method, url] = line.split(' ');
    const ends: unknown[] = [];
    const keep = (end: unknown) => ends.push(end);
    const subscription = app.inZone(() =>
      http
        .request(method, url, { body, context: alertContext(context) })
        .subscribe({ next: keep, error: keep }),
    );
    const [request] = server.match(() => true);
    /** Gives what the caller received. */
    const answer = (status: number, body: Answer['body'] = null, headers?: Answer['headers']) => {
      app.inZone(() => respond(request, status, body, headers));
      return ends.at(-1);
    };
    return { answer, ends, subscription };
  }
  const press = async (name: string) => {
    await app.settle();
    control(name).click();
    await app.settle();
  };
  /** Answers the requests that have gone out since, and gives their bodies. */
  const answerAll = (status: number, headers?: Record<string, string>) =>
    server
      .match(() => true)
      .filter(({ cancelled }) => !cancelled)
      .map((each) => {
        app.inZone(() => respond(each, status, status === 200 ? 'done' : null, headers));
        return each.request.body;
      });
  return { ...app, http, server, exchange, send, press, answerAll };
}
