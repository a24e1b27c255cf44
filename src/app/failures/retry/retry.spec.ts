import type { HttpInterceptorFn } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { provideLocationMocks } from '@angular/common/testing';
import { provideRouter, Router } from '@angular/router';
import {
  alertContext,
  httpRequestFailed,
  type HttpErrorOptions,
  withAlertRouting,
  withHttpErrors,
} from 'ngrx-alerts';
import { DevtoolsExtension } from '../../../spec-support/devtools-extension';
import { useFakeTime } from '../../../spec-support/fake-time';
import { control, shown, until } from '../../../spec-support/screen';
import { captureWarnings } from '../../../spec-support/warnings';
import { startHttpApp } from '../start-http-app.spec';

const RETRY = { retry: true };
const BACKGROUND = { background: true };
const ROUTER = [provideRouter([{ path: '**', children: [] }]), provideLocationMocks()];
const navigate = (app, url: string) => app.inZone(() => TestBed.inject(Router).navigateByUrl(url));
const statusOf = (end: unknown) => (end as { status: number }).status;

const start = (options?: HttpErrorOptions, ...inner: HttpInterceptorFn[]) =>
  startHttpApp({ features: [withHttpErrors(options)] }, ...inner);

describe('a request with retry', () => {
  it('waits, goes again through later interceptors, and gives its caller the success', async () => {
    let token = 'old';
    const app = await start({}, (request, next) => next(request.clone({ setHeaders: { token } })));
    const { answer, ends } = app.send('PUT /a', 'x', RETRY);
    answer(503);
    expect(ends).toEqual([]);

    token = 'new';
    await app.press('Retry');
    const again = app.server.expectOne('/a');
    expect(again.request.headers.get('token')).toBe('new');
    app.inZone(() => again.flush('saved'));
    expect([ends, app.state()]).toEqual([['saved'], []]);
  });

  it('keeps the focus on its busy button, which takes no second click', async () => {
    const app = await start();
    app.send('PUT /a', 'x', RETRY).answer(0);
    await app.settle();
    const button = control('Retry');
    button.focus();
    await app.press('Retry');
    await app.press('Retry');
    expect(button.getAttribute('aria-disabled')).toBe('true');
    expect(app.answerAll(0)).toEqual(['x']);
    await app.settle();
    expect([document.activeElement, button.getAttribute('aria-disabled')]).toEqual([button, null]);
  });

  it('tells a screen reader once that it worked, when the last request behind the button has', async () => {
    const app = await start();
    const time = useFakeTime(app);
    for (const body of ['x', 'y']) app.send('POST /a', body, RETRY).answer(503);
    await app.press('Retry');
    expect([app.answerAll(200), app.answerAll(200)]).toEqual([['x'], ['y']]);
    await time.pass(1000);
    expect(document.querySelector('[aria-live=polite]')?.textContent).toBe('It worked this time.');
  });

  for (const status of [400, 401, 404, 409]) {
    it(`gives its caller a ${status} at once, with no button`, async () => {
      const app = await start();
      expect(statusOf(app.send('PUT /a', 'x', RETRY).answer(status))).toBe(status);
      expect(app.state().map(({ actions }) => actions)).toEqual([undefined]);
    });
  }

  it('shares one button with the others of its outage, which sends them in order until one fails', async () => {
    const app = await start();
    const requests = ['x', 'y', 'z'].map((body) => app.send('POST /a', body, RETRY));
    for (const { answer } of requests) answer(503);
    await app.press('Retry');
    expect([200, 503, 200].map((status) => app.answerAll(status))).toEqual([['x'], ['y'], []]);
    await app.press('Retry');
    expect([200, 200].map((status) => app.answerAll(status))).toEqual([['y'], ['z']]);
    expect([requests.flatMap(({ ends }) => ends), app.state()]).toEqual([
      ['done', 'done', 'done'],
      [],
    ]);
  });

  it('gives its caller the error when the alert is closed, and a claim does not raise it again', async () => {
    const app = await start();
    const { answer, ends } = app.send('PUT /a', 'x', RETRY);
    answer(500);
    await app.press('Close');
    expect(ends.map(statusOf)).toEqual([500]);
    app.alerts.error(ends[0], { title: 'Not saved' });
    expect(app.state()).toEqual([]);
  });

  it("loses its button when its caller unsubscribes, and only a write's alert stays", async () => {
    const app = await start();
    for (const [line, status] of [
      ['GET /a', 429],
      ['PUT /a', 503],
    ] as const) {
      const { answer, subscription } = app.send(line, null, RETRY);
      answer(status);
      subscription.unsubscribe();
    }
    await app.settle();
    expect(shown()).toEqual(['The service is unavailable right now. Try again in a moment.']);
  });

  it('goes again by itself when the browser comes online, three times at most and only as a read', async () => {
    const app = await start();
    app.send('PUT /a', 'write', RETRY).answer(0);
    app.send('QUERY /a', 'read', RETRY).answer(0);
    const rounds = Array.from({ length: 4 }, () => {
      dispatchEvent(new Event('online'));
      return app.answerAll(0);
    });
    expect(rounds).toEqual([['read'], ['read'], ['read'], []]);
  });

  it('goes again by itself when Retry-After has passed, and no sooner', async () => {
    const app = await start();
    const time = useFakeTime(app);
    app.send('PUT /a', 'write', RETRY).answer(429, null, { 'retry-after': '3' });
    app.send('QUERY /a', 'read', RETRY).answer(429, null, { 'retry-after': '3' });
    dispatchEvent(new Event('online'));
    await time.pass(2900);
    expect(app.answerAll(200)).toEqual([]);
    await time.pass(100);
    expect(app.answerAll(200)).toEqual(['read']);
  });

  it('goes again at once for a Retry-After of 0', async () => {
    const app = await start();
    app.send('QUERY /a', 'read', RETRY).answer(503, null, { 'retry-after': '0' });
    await app.settle();
    expect(app.answerAll(200)).toEqual(['read']);
  });

  it('from saved state has a button that removes itself', async () => {
    const app = await start();
    await app.raise({
      text: 'Old',
      actions: [{ label: 'Retry', name: 'http-retry', keepOpen: true }],
    });
    await app.press('Retry');
    expect(shown()).toEqual(['Old']);
  });

  it('is not sent, ended or changed by a jump in DevTools', async () => {
    const devtools = new DevtoolsExtension(25);
    const app = await startHttpApp({
      features: [withHttpErrors()],
      providers: [devtools.providers],
    });
    devtools.open();
    const { answer, ends } = app.send('PUT /a', 'x', RETRY);
    answer(503);
    const { length } = app.log;
    devtools.jumpToAction(devtools.lastId() - 1);
    await app.settle();
    devtools.jumpToPresent();
    await app.settle();
    expect([app.log.length, ends, app.server.match('/a')]).toEqual([length, [], []]);
    control('Retry').click();
    expect(app.server.match('/a').length).toBe(1);
  });
});

describe('a request in the background', () => {
  it('is reported at once, and shown only when its first failure has outlasted the grace', async () => {
    const app = await start();
    const time = useFakeTime(app);
    for (const wait of [6000, 3900]) {
      app.alerts.error(app.send('GET /poll', null, BACKGROUND).answer(403), {
        title: 'Not updated',
      });
      await time.pass(wait);
    }
    expect(app.log.map(({ type }) => type)).toEqual([
      httpRequestFailed.type,
      httpRequestFailed.type,
    ]);
    await time.pass(100);
    expect(shown()).toEqual([jasmine.stringMatching(/^Not updated .* permission/)]);
  });

  it('has no grace for a 401, so that the login page gives a reason', async () => {
    const app = await startHttpApp({
      features: [withHttpErrors(), withAlertRouting()],
      providers: ROUTER,
    });
    await navigate(app, '/a');
    app.send('GET /poll', null, BACKGROUND).answer(401);
    await navigate(app, '/login');
    expect<unknown>(app.texts()).toEqual([jasmine.stringMatching(/Sign in/)]);
  });

  it('never takes away the alert of a Save', async () => {
    const app = await start();
    app.send('PUT /a', 'x', { topic: 'book' }).answer(409, 'The book is locked.');
    app.send('PUT /a', 'y', { topic: 'book', ...BACKGROUND }).answer(503);
    expect(app.texts()).toEqual(['The book is locked.']);
  });

  it('has its grace run on while each next poll unsubscribes the last', async () => {
    const app = await start();
    const time = useFakeTime(app);
    for (let round = 0; round < 4; round++) {
      const { answer, subscription } = app.send('GET /poll', null, { ...BACKGROUND, ...RETRY });
      answer(503);
      await time.pass(3000);
      subscription.unsubscribe();
    }
    expect(app.state().length).toBe(1);
  });

  it('is never shown if a retry succeeds first, and the next failure has its own grace', async () => {
    const app = await start();
    const time = useFakeTime(app);
    for (const status of [503, 200, 503]) {
      app.send('GET /poll', null, { ...BACKGROUND, grace: 1000 }).answer(status);
      await time.pass(400);
    }
    expect(app.state()).toEqual([]);
    await time.pass(600);
    expect(app.state().length).toBe(1);
  });

  it('is not shown on the next page, if it was a read that has ended with its own', async () => {
    const app = await startHttpApp({
      features: [withHttpErrors(), withAlertRouting()],
      providers: ROUTER,
    });
    const time = useFakeTime(app);
    await navigate(app, '/a');
    app.send('GET /poll', null, BACKGROUND).answer(404);
    app.send('PUT /draft', null, BACKGROUND).answer(409, 'The draft is locked.');
    await navigate(app, '/b');
    await time.pass(10_000);
    expect(app.texts()).toEqual(['The draft is locked.']);
  });

  it('once dismissed, stays away until after a success or a failure of another kind', async () => {
    const app = await start();
    const poll = (status: number) => {
      app.send('GET /poll', null, { ...BACKGROUND, grace: 0 }).answer(status);
      return app.state().length;
    };
    poll(503);
    await app.press('Close');
    expect([503, 502, 200, 503].map(poll)).toEqual([0, 0, 0, 1]);
    await app.press('Close');
    expect(poll(401)).toBe(1);
  });
});

describe('an option of no use', () => {
  for (const [options, name] of [
    [{ background: true, grace: -1 }, 'grace'],
    [{ background: true, grace: '5' as never }, 'grace'],
    [{ grace: 5000 }, 'grace'],
  ] as const) {
    it(`is named in a warning, and loses no alert: ${JSON.stringify(options)}`, async () => {
      const warnings = captureWarnings();
      const app = await start();
      app.send('GET /a', null, options).answer(500);
      expect(app.state().length).toBe(1);
      expect(warnings()).toEqual([jasmine.stringContaining(`"${name}"`)]);
    });
  }

  it('such as retry with silent, leaves no caller waiting', async () => {
    const warnings = captureWarnings();
    const app = await start();
    const context = alertContext({ silent: true }, alertContext(RETRY));
    let error: unknown;
    app.http.get('/a', { context }).subscribe({ error: (each) => (error = each) });
    app.answerAll(500);
    expect(statusOf(error)).toBe(500);
    expect(warnings()).toEqual([jasmine.stringMatching(/"retry".*"silent"/)]);
  });
});

describe('copyDetails', () => {
  const DETAILS = /\d{4}-\d\d-\d\dT\S+Z POST \/a 500 r-17/;

  async function fail() {
    const app = await start({ copyDetails: true });
    app.send('GET /b').answer(404);
    app.send('POST /a?token=secret').answer(500, null, { 'x-request-id': 'r-17' });
    expect(app.state().map(({ actions }) => actions?.length)).toEqual([1, undefined]);
    await app.press('Copy details');
    return app;
  }

  it('copies the time, method, URL without its query, status and trace id of a 5xx', async () => {
    const write = spyOn(navigator.clipboard, 'writeText').and.resolveTo();
    const app = await fail();
    expect(write).toHaveBeenCalledOnceWith(jasmine.stringMatching(DETAILS));
    expect(app.texts()[0]).toBe('The details were copied.');
  });

  it('shows them as text where the clipboard is refused', async () => {
    spyOn(navigator.clipboard, 'writeText').and.callFake(() => Promise.reject(new Error('Denied')));
    await fail();
    expect(await until(() => document.querySelector('app-alert li')?.textContent)).toMatch(DETAILS);
  });
});
