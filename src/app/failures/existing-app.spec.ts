import {
  HttpClient,
  HttpErrorResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { provideLocationMocks } from '@angular/common/testing';
import { inject, provideAppInitializer } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import {
  AlertService,
  alertsInterceptor,
  type HttpErrorOptions,
  httpRequestFailed,
  withAlertRouting,
  withHttpErrors,
} from 'ngrx-alerts';
import { DialogService } from 'ngrx-alerts/dialog';
import { firstValueFrom, throwError } from 'rxjs';
import { shown, until } from '../../spec-support/screen';
import { startApp } from '../../spec-support/test-app';
import { respond, startHttpApp } from './start-http-app.spec';

const start = (options: HttpErrorOptions) => startHttpApp({ features: [withHttpErrors(options)] });
const DECLINED = { success: false, message: 'The card was declined.' };
const isFailure = ({ body }) => body?.success === false;

describe('an error that is given to warn', () => {
  it('is worded like any other, and keeps one alert for its request', async () => {
    const app = await start({});
    app.alerts.warn(new TypeError("Cannot read properties of undefined (reading 'id')"));
    app.alerts.warn(app.send('PUT /a').answer(423, 'It is locked.') as object);
    await app.settle();
    expect(app.texts()).toEqual(['It is locked.', jasmine.stringMatching(/^Something went wrong/)]);
    expect(app.state().map(({ alertType }) => alertType)).toEqual(['warning', 'warning']);
  });
});

describe('the option defaults', () => {
  it('gives each option that the call does not set itself', async () => {
    const app = await start({ defaults: () => ({ silent: true, alertKey: 'form' }) });
    app.send('GET /a').answer(404);
    app.send('GET /b', null, { silent: false, alertKey: undefined }).answer(404);
    expect(app.state().map(({ alertKey }) => alertKey)).toEqual(['form']);
  });

  it('that throws changes nothing', async () => {
    spyOn(console, 'warn');
    const app = await start({ defaults: () => JSON.parse('{') });
    app.send('GET /a').answer(404);
    expect(app.state().length).toBe(1);
  });
});

describe('the option isFailure', () => {
  it("keeps a question open, with the body's words in it", async () => {
    const app = await start({ isFailure });
    void TestBed.inject(DialogService).confirm({ onConfirm: () => app.http.post('/pay', {}) });
    await app.press('Confirm');
    respond(app.server.expectOne('/pay'), 200, DECLINED);
    expect(await until(() => shown('dialog[open] app-alerts')[0])).toBe(DECLINED.message);
    expect(app.state().length).toBe(1);
  });

  it("shows the body's words in the place of a success, and gives the caller its response", async () => {
    const app = await start({ isFailure });
    expect(
      app.send('POST /pay', 'x', { success: 'Paid', retry: true }).answer(200, DECLINED),
    ).toEqual(DECLINED);
    expect(app.texts()).toEqual([DECLINED.message]);
    expect(app.log[0]).toEqual(
      jasmine.objectContaining({
        type: httpRequestFailed.type,
        failure: jasmine.objectContaining({ status: 200 }),
      }),
    );
    app.send('POST /pay', 'x').answer(200, { success: true });
    expect(app.state()).toEqual([]);
  });

  it('is a failure for track too, with one alert', async () => {
    const app = await start({ isFailure });
    const texts = { loading: 'Paying', success: 'Paid', title: 'Order 7' };
    const paid = app.alerts.track(firstValueFrom(app.http.post('/pay', {})), texts);
    app.inZone(() => respond(app.server.expectOne('/pay'), 200, DECLINED));
    await paid;
    expect<unknown>(app.state().map(({ title, text }) => [title, text])).toEqual([
      ['Order 7', DECLINED.message],
    ]);
  });
});

describe('while the initializers run', () => {
  async function startWith(initialize: (fail: (line: string) => Promise<unknown>) => unknown) {
    const server = ({ url }) =>
      throwError(() => new HttpErrorResponse({ url, status: Number(url.slice(1)) }));
    const initializer = (http = inject(HttpClient)) =>
      initialize((line) => firstValueFrom(http.request(line.split(' ')[0], line.split(' ')[1])));
    const app = await startApp({
      features: [withHttpErrors(), withAlertRouting()],
      providers: [
        provideHttpClient(withInterceptors([alertsInterceptor, server])),
        provideRouter([
          { path: 'book', resolve: { book: () => inject(HttpClient).get('/404') }, children: [] },
        ]),
        provideLocationMocks(),
        provideAppInitializer(
          () => Promise.resolve(initializer()).then(undefined, () => undefined) as Promise<void>,
        ),
      ],
    });
    await app.settle();
    return app;
  }

  for (const [line, count] of Object.entries({
    'GET /401': 0,
    'GET /403': 0,
    'GET /404': 0,
    'GET /500': 1,
    'POST /404': 1,
  })) {
    it(`${line} raises ${count} alerts`, async () => {
      expect((await startWith((fail) => fail(line))).state().length).toBe(count);
    });
  }

  it('a probe shows if the app hands us its error', async () => {
    const app = await startWith((fail, alerts = inject(AlertService)) =>
      fail('GET /404').catch((error) => alerts.error(error)),
    );
    expect(app.state().length).toBe(1);
  });

  it('a probe shows if a navigation fails of it', async () => {
    const app = await startWith(() => inject(Router).navigateByUrl('/book'));
    expect<unknown>(app.texts()).toEqual([jasmine.stringMatching(/was not found/)]);
  });

  it('the same read raises its alert afterwards', async () => {
    const app = await startWith((fail) => fail('GET /404'));
    app.inZone(() =>
      TestBed.inject(HttpClient)
        .get('/404')
        .subscribe({ error: () => undefined }),
    );
    expect(app.state().length).toBe(1);
  });
});

describe('in dev mode', () => {
  it('each automatic alert names its request once, without its query', async () => {
    const info = spyOn(console, 'info');
    const app = await start({});
    for (const token of 'ab') app.send(`GET /a?token=${token}`).answer(404);
    app.send('GET /b', null, { silent: true }).answer(404);
    expect(info).toHaveBeenCalledOnceWith(jasmine.stringMatching(/GET \/a \(404\).*silent/));
  });
});
