import {
  HTTP_INTERCEPTORS,
  HttpClient,
  HttpErrorResponse,
  provideHttpClient,
  withInterceptorsFromDi,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { inject, LOCALE_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AlertsInterceptor, withAlertConfig, withHttpErrors, withTranslator } from 'ngrx-alerts';
import { describeError } from 'ngrx-alerts/errors';
import { firstValueFrom, retry, throwError, timeout } from 'rxjs';
import { shown, until } from '../../spec-support/screen';
import { startApp } from '../../spec-support/test-app';
import { captureWarnings } from '../../spec-support/warnings';
import { startHttpApp } from './start-http-app.spec';

const start = (options = {}) => startHttpApp({ features: [withHttpErrors(options)] });
const ignore = { error: () => undefined };
const DOWN = { status: 503, statusText: 'Down' };

describe('withHttpErrors', () => {
  it("shows the server's sentence, and passes the error on unchanged", async () => {
    const app = await start();
    const body = { message: 'The name <b> is taken.' };
    const error = await app.exchange('/a?q=1', { status: 409, body });
    expect(shown()).toEqual([body.message]);
    expect((error as HttpErrorResponse).error).toBe(body);
    expect(app.log[0]).toEqual({
      type: '[Alert/HTTP] Request Failed',
      failure: jasmine.objectContaining({
        method: 'GET',
        url: '/a',
        status: 409,
        text: body.message,
      }),
    } as never);
  });

  it('is missed with one warning by an interceptor that is alone, which does nothing', async () => {
    const warnings = captureWarnings();
    const app = await startHttpApp({});
    for (const url of ['/a', '/b']) await app.exchange(url, { status: 500, retry: true });
    expect(app.log).toEqual([]);
    expect(warnings()).toEqual([jasmine.stringContaining('Add withHttpErrors()')]);
  });

  it('acts once when it is given twice', async () => {
    const app = await startHttpApp({ features: [withHttpErrors(), withHttpErrors()] });
    await app.exchange('/a', { status: 404 });
    expect(app.state().map(({ count }) => count)).toEqual([1]);
  });

  it('gives one alert for 401s that are worded differently', async () => {
    const app = await start();
    for (const url of ['/a', '/b'])
      await app.exchange(url, { status: 401, body: `No session for ${url}` });
    expect(shown()).toEqual(['No session for /b']);
  });

  it('withdraws an outage when the last request behind it succeeds', async () => {
    const app = await start();
    await app.exchange('/a', { status: 0 });
    await app.exchange('/b', { status: 502 });
    await app.exchange('/c', { status: 500 });
    for (const url of ['/other', '/a?again', '/b']) await app.exchange(url);
    expect(app.state().length).toBe(1);
    await app.exchange('/c', { silent: true });
    expect(app.state()).toEqual([]);
  });

  it('replaces an outage when the server answers with a 4xx, until that is retried too', async () => {
    const app = await start();
    await app.exchange('/a', { status: 503 });
    await app.exchange('/a', { status: 400, body: 'Not like that' });
    expect(app.texts()).toEqual(['Not like that']);
    await app.exchange('/a');
    expect(app.texts()).toEqual([]);
  });

  it('forgets the requests behind an alert that was dismissed', async () => {
    const app = await start();
    await app.exchange('/a', { status: 0 });
    app.alerts.clear();
    await app.exchange('/b', { status: 0 });
    await app.exchange('/b');
    expect(app.state()).toEqual([]);
  });

  it('shows nothing for a request that a later interceptor retries with success', async () => {
    const app = await startHttpApp({ features: [withHttpErrors()] }, (request, next) =>
      next(request).pipe(retry(1)),
    );
    const result = firstValueFrom(app.http.get('/a'));
    app.server.expectOne('/a').flush(null, DOWN);
    app.server.expectOne('/a').flush('fine');
    expect(await result).toBe('fine');
    expect(app.log).toEqual([]);
  });

  it("withdraws the alert when the caller's own retry succeeds", async () => {
    const app = await start();
    app.http.get('/a').pipe(retry(1)).subscribe();
    app.server.expectOne('/a').flush(null, DOWN);
    app.server.expectOne('/a').flush('fine');
    expect(app.state()).toEqual([]);
  });

  it('raises nothing for a request that was cancelled, silent or expected to fail', async () => {
    const app = await start();
    app.http.get('/left').subscribe().unsubscribe();
    app.http.get('/aborted').subscribe(ignore);
    app.server.expectOne('/aborted').error(new ProgressEvent('abort'));
    await app.exchange('/a', { status: 500, silent: true });
    await app.exchange('/a', { status: 404, ignoreStatus: [404, 410] });
    await app.exchange('/a', { status: 0, ignoreStatus: 0 });
    expect(app.log).toEqual([]);
    await app.exchange('/a', { status: 403, ignoreStatus: 404 });
    expect(shown()).toEqual(['You do not have permission to do this.']);
  });

  it("reports the timeout of a later interceptor's operator", async () => {
    const app = await startHttpApp({ features: [withHttpErrors()] }, (request, next) =>
      next(request).pipe(timeout({ each: 1 })),
    );
    await expectAsync(firstValueFrom(app.http.get('/a'))).toBeRejected();
    expect(app.texts()).toEqual(['The server took too long to answer. Try again.']);
  });

  it('uses the key of a request only while its outlet is on the page', async () => {
    const app = await start();
    await app.exchange('/a', { status: 400, alertKey: 'form' });
    await app.exchange('/b', { status: 400, alertKey: 'closed-dialog' });
    expect(app.state().map(({ alertKey }) => alertKey)).toEqual(['global', 'form']);
  });

  it("shows a request's success text as a toast, or where it says", async () => {
    const app = await start();
    await app.exchange('/a', { success: 'Saved' });
    await app.exchange('/a', { success: { text: 'Sent', alertKey: 'form' } });
    expect(shown('app-alerts-layer')).toEqual(['Saved']);
    expect(shown('[data-key=form]')).toEqual(['Sent']);
    expect(app.state().map(({ alertType }) => alertType)).toEqual(['success', 'success']);
  });

  it('lets the app ignore a failure, reword it or leave it to the default', async () => {
    const app = await start({
      ignore: ({ url }) => url === '/ignored',
      toAlert: ({ status }) => ({ 402: { text: inject(LOCALE_ID) }, 404: null })[status as number],
    });
    await app.exchange('/ignored', { status: 400 });
    for (const status of [402, 404, 403]) await app.exchange(`/${status}`, { status });
    expect(app.texts()).toEqual(['You do not have permission to do this.', 'en-US']);
  });

  it('shows the default alert, and warns, when an option throws', async () => {
    const warnings = captureWarnings();
    const app = await start({ toAlert: () => JSON.parse('{') });
    await app.exchange('/a', { status: 403 });
    expect(app.state().length).toBe(1);
    expect(warnings()).toEqual([jasmine.stringContaining('an option threw')]);
  });

  it("words its defaults in the app's language", async () => {
    const german = { BUSY: 'Zu viele Anfragen.', WAIT: 'Wieder {when}.' };
    const app = await startHttpApp({
      features: [
        withHttpErrors(),
        withAlertConfig({
          labels: { httpTooManyRequests: ['BUSY', {}], httpRetryAfter: ['WAIT', {}] },
        }),
        withTranslator(() => (key, args) => german[key].replace('{when}', args['when'])),
      ],
      providers: [{ provide: LOCALE_ID, useValue: 'de_DE' }],
    });
    await app.exchange('/a', { status: 429, headers: { 'retry-after': '120' } });
    expect(shown()).toEqual(['Zu viele Anfragen. Wieder in 2 Minuten.']);
  });

  it('comes to rest when a translator refetches its missing file on every call', async () => {
    const app = await startHttpApp(
      {
        features: [
          withHttpErrors(),
          withAlertConfig({ labels: { httpNotFound: ['NOT_FOUND', []] } }),
          withTranslator((http = inject(HttpClient)) => (key) => {
            http.get('/de.json').subscribe(ignore);
            return key;
          }),
        ],
      },
      () => throwError(() => new HttpErrorResponse({ status: 404 })),
    );
    app.http.get('/de.json').subscribe(ignore);
    let before = -1;
    for (let round = 0; round < 100 && before !== app.log.length; round++) {
      before = app.log.length;
      await app.settle();
    }
    expect(app.log.length).toBe(before);
    expect(app.state().length).toBe(1);
  });

  it('lets the caller describe a failed download', async () => {
    const app = await start();
    let text = '';
    app.http
      .get('/a', { responseType: 'blob' })
      .subscribe({ error: (error) => (text = describeError(error).text) });
    app.server
      .expectOne('/a')
      .flush(new Blob(['{"message":"It expired."}']), { status: 410, statusText: 'Gone' });
    expect(await until(() => text)).toBe('It expired.');
  });

  it('teaches AlertService.error to read a response, and merges the two alerts', async () => {
    const app = await start();
    app.alerts.error(await app.exchange('/a', { status: 400, body: { error: 'Too late now' } }));
    app.alerts.error(await app.exchange('/b', { status: 401 }));
    expect(app.state().map(({ count }) => count)).toEqual([1, 1]);
    expect(app.texts()[1]).toBe('Too late now');
  });

  it('works with class interceptors', async () => {
    const app = await startApp({
      features: [withHttpErrors()],
      providers: [
        provideHttpClient(withInterceptorsFromDi()),
        provideHttpClientTesting(),
        { provide: HTTP_INTERCEPTORS, useClass: AlertsInterceptor, multi: true },
      ],
    });
    TestBed.inject(HttpClient).get('/a').subscribe(ignore);
    TestBed.inject(HttpTestingController).expectOne('/a').flush(null, DOWN);
    await app.settle();
    expect(shown()).toEqual(['The service is unavailable right now. Try again in a moment.']);
  });
});
