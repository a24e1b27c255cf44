import {
  HttpClient,
  HttpContext,
  type HttpErrorResponse,
  type HttpInterceptorFn,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { alertsInterceptor, alertsSelector, httpRequestFailed, withHttpErrors } from 'ngrx-alerts';
import { httpInboxSource } from 'ngrx-alerts/inbox';
import { tap } from 'rxjs';
import { useFakeTime } from '../../../spec-support/fake-time';
import { startInbox } from '../../../spec-support/inbox-app';
import { shown, until } from '../../../spec-support/screen';

/** Each attempt to open the stream waits until the test answers it. */
async function start(...interceptors: HttpInterceptorFn[]) {
  const attempts: ((response: Response) => void)[] = [];
  const fetching = spyOn(globalThis, 'fetch').and.callFake(
    () => new Promise((answer) => attempts.push(answer)),
  );
  const app = await startInbox(
    { source: httpInboxSource({ url: '/notes', paging: 'cursor' }) },
    {
      features: [withHttpErrors()],
      providers: [
        provideHttpClient(withInterceptors([alertsInterceptor, ...interceptors])),
        provideHttpClientTesting(),
      ],
    },
  );
  return { ...app, attempts, fetching, server: TestBed.inject(HttpTestingController) };
}

const openStream = (body: BodyInit = new ReadableStream()) =>
  new Response(body, { headers: { 'Content-Type': 'text/event-stream' } });

/** Gives the function that answers the latest attempt, and tells how many ms the next one took. */
async function answering(app: Awaited<ReturnType<typeof start>>) {
  await until(() => app.attempts.length);
  const time = useFakeTime(app);
  return async (response: Response) => {
    const count = app.attempts.length;
    app.attempts[count - 1](response);
    let waited = 0;
    for (; app.attempts.length === count; waited += 500) await time.pass(500);
    return waited;
  };
}

describe("the inbox's stream", () => {
  it("neither raises an alert with a 401, nor retires that of the app's request", async () => {
    const { attempts, server, store, inZone } = await start();
    await until(() => attempts.length === 1);
    inZone(() => {
      TestBed.inject(HttpClient)
        .get('/books')
        .subscribe({ error: () => undefined });
      server.expectOne('/books').error(new ProgressEvent('error'));
    });
    const alerts = store.selectSignal(alertsSelector);
    const [unreachable] = alerts();

    attempts[0](new Response('{}', { status: 401 }));
    await until(() => attempts.length === 2);
    expect(alerts()).toEqual([unreachable]);
  });

  it('tells the interceptors of a 401 after a 502, once, and says that the session has ended', async () => {
    const heard: number[] = [];
    const app = await start((request, next) =>
      next(request).pipe(tap({ error: ({ status }: HttpErrorResponse) => heard.push(status) })),
    );
    const answer = await answering(app);
    while (!shown().length) await answer(new Response('', { status: 502 }));
    expect(shown()).toEqual([jasmine.stringContaining('Reconnecting…')]);
    await answer(new Response('', { status: 401 }));
    await answer(new Response('', { status: 401 }));
    expect(heard).toEqual([401]);
    expect(shown()).toEqual([jasmine.stringContaining('your session has expired')]);
    expect(app.log.filter(({ type }) => type === httpRequestFailed.type).length).toBe(1);

    app.attempts.at(-1)!(openStream());
    await until(() => !shown().length);
  });

  it('waits as long as Retry-After asks', async () => {
    const answer = await answering(await start());
    const busy = new Response('', { status: 503, headers: { 'Retry-After': '20' } });
    expect(await answer(busy)).toBeGreaterThan(15_000);
  });

  it('has the token even of an interceptor that replaces the context', async () => {
    const { server, attempts, fetching } = await start((request, next) =>
      next(request.clone({ context: new HttpContext(), setHeaders: { Authorization: 'a' } })),
    );
    await until(() => attempts.length === 1);
    expect(new Headers(fetching.calls.argsFor(0)[1]!.headers).get('Authorization')).toBe('a');
    expect(server.match('/notes/stream')).toEqual([]);
  });

  it('is no outage when it ends as usual, and resumes after its last id', async () => {
    const app = await start();
    const answer = await answering(app);
    for (const id of [41, 42])
      await answer(openStream(`event: ready\r\nid: ${id}\r\ndata: {}\r\n\r\n`));
    expect(app.log.filter(({ type }) => /Add Alert/.test(type))).toEqual([]);
    expect(String(app.fetching.calls.mostRecent().args[0])).toContain('lastEventId=42');
  });
});
