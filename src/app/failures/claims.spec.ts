import {
  HttpClient,
  type HttpInterceptorFn,
  provideHttpClient,
  withInterceptors,
  withRequestsMadeViaParent,
} from '@angular/common/http';
import { createEnvironmentInjector, EnvironmentInjector, ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  addAlert,
  alertContext,
  alertsInterceptor,
  errorAlert,
  type HttpErrorOptions,
  withHttpErrors,
  withUncaughtErrors,
} from 'ngrx-alerts';
import { catchError, throwError } from 'rxjs';
import { control } from '../../spec-support/screen';
import { respond, startHttpApp } from './start-http-app.spec';

const start = (options?: HttpErrorOptions) => startHttpApp({ features: [withHttpErrors(options)] });
const ignore = { error: () => undefined };
const LOCKED = 'The book is locked.';

describe('failures that the app words itself', () => {
  it('each keep their text, when three tracked uploads get a 500', async () => {
    const app = await start();
    for (const name of ['a', 'b', 'c']) {
      const texts = { loading: 'Sending', error: `${name} was not sent` };
      app.alerts.track(app.http.post('/up', name), texts).subscribe(ignore);
    }
    for (const request of app.server.match('/up')) respond(request, 500);
    expect(app.texts()).toEqual(['c was not sent', 'b was not sent', 'a was not sent']);
  });

  it('each keep their title and button, beside the one alert of the other failures', async () => {
    const app = await start();
    app.send('GET /a').answer(503);
    const resend = { title: 'Invoice not sent', actions: [{ label: 'Send again' }] };
    app.alerts.error(app.send('POST /invoice').answer(503), resend);
    app.alerts.error(app.send('PUT /profile').answer(503), { title: 'Profile not saved' });
    app.send('GET /b').answer(503);
    expect<unknown>(app.state().map(({ title, actions }) => [title, actions?.length])).toEqual([
      ['Profile not saved', undefined],
      ['Invoice not sent', 1],
      [undefined, undefined],
    ]);
  });

  it('each keep the text that toAlert gives them', async () => {
    const app = await start({ toAlert: ({ url }) => ({ text: `${url} is down` }) });
    for (const url of ['/a', '/b']) app.send(`GET ${url}`).answer(503);
    expect(app.texts()).toEqual(['/b is down', '/a is down']);
  });

  it('get our alert in toAlert, to add to it', async () => {
    const app = await start({ toAlert: ({ url }, alert) => ({ ...alert, details: [url] }) });
    app.send('PUT /a').answer(423, LOCKED);
    expect<unknown>(app.state().map(({ text, details }) => [text, details])).toEqual([
      [LOCKED, ['/a']],
    ]);
  });
});

describe('errorAlert', () => {
  const CASES = [
    ['a text of its own', {}, { text: 'Not saved' }, 'Not saved'],
    ['the option read', { read: () => ({ text: 'Locked by Ann' }) }, {}, 'Locked by Ann'],
    ['nothing more', {}, {}, LOCKED],
  ] as const;

  for (const [name, options, overrides, says] of CASES) {
    for (const when of ['at once', 'after a click']) {
      it(`with ${name}, ${when}, gives one alert that leaves with the retry`, async () => {
        const app = await start(options);
        const error = app.send('PUT /a').answer(423, LOCKED);
        if (when !== 'at once') document.body.click();
        await app.dispatch(addAlert({ alert: errorAlert(error, overrides) }));
        expect<unknown>(app.state().map(({ text, count }) => [text, count])).toEqual([[says, 1]]);
        app.send('PUT /a').answer(200);
        expect(app.state()).toEqual([]);
      });
    }
  }

  it('counts each lost write once', async () => {
    const app = await start();
    for (const body of ['x', 'y', 'z']) {
      await app.raise(errorAlert(app.send('POST /a', body).answer(423, LOCKED)));
    }
    expect(app.state().map(({ count }) => count)).toEqual([3]);
  });

  it("gives AlertService.show a ref to the request's alert", async () => {
    const app = await start({ read: () => ({ text: 'Locked by Ann' }) });
    const error = app.send('PUT /a').answer(423, LOCKED);
    const clicks: string[] = [];
    const ref = app.alerts.show(errorAlert(error, { actions: [{ label: 'Ask Ann' }] }));
    ref.action$.subscribe(({ name }) => clicks.push(name));
    await app.settle();
    control('Ask Ann').click();
    expect(clicks).toEqual(['Ask Ann']);
  });
});

describe('one event gives one alert', () => {
  it('when the app hands over an error that throws as it is read', async () => {
    const app = await start();
    app.alerts.error(
      Object.defineProperty(new Error('Odd'), 'errors', { get: () => JSON.parse('{') }),
    );
    expect(app.texts()).toEqual([jasmine.stringContaining('Something went wrong')]);
  });

  it('when an interceptor rethrows a string that nobody catches', async () => {
    const rethrow: HttpInterceptorFn = (request, next) =>
      next(request).pipe(catchError(() => throwError(() => 'Try later, please.')));
    const app = await startHttpApp(
      {
        features: [withHttpErrors(), withUncaughtErrors()],
        providers: [{ provide: ErrorHandler, useValue: { handleError: () => undefined } }],
      },
      rethrow,
    );
    const error = await app.exchange('/a', { status: 500 });
    TestBed.inject(ErrorHandler).handleError(error);
    await app.settle();
    expect(app.texts()).toEqual(['Try later, please.']);
  });

  it('when a child client sends its request through the parent, and both have the interceptor', async () => {
    const app = await start();
    const prefix: HttpInterceptorFn = (request, next) =>
      next(request.clone({ url: `/api${request.url}` }));
    const child = createEnvironmentInjector(
      [
        provideHttpClient(
          withInterceptors([alertsInterceptor, prefix]),
          withRequestsMadeViaParent(),
        ),
      ],
      TestBed.inject(EnvironmentInjector),
    );
    for (const status of [400, 200]) {
      const context = alertContext({ success: 'Saved' });
      child.get(HttpClient).put('/a', {}, { context }).subscribe(ignore);
      respond(app.server.expectOne('/api/a'), status, LOCKED);
      expect<unknown>(app.state().map(({ text, count }) => [text, count])).toEqual([
        [status === 400 ? LOCKED : 'Saved', 1],
      ]);
    }
  });
});
