import { type HttpInterceptorFn, HttpRequest } from '@angular/common/http';
import { provideEffects } from '@ngrx/effects';
import { createAction, props } from '@ngrx/store';
import {
  addAlert,
  alertContext,
  alertOn,
  type HttpErrorOptions,
  type HttpFailure,
  httpRequestFailed,
  withHttpErrorsAsync,
} from 'ngrx-alerts';
import { catchError } from 'rxjs';
import { control, shown } from '../../spec-support/screen';
import { loadedReader, offerReader } from '../errors/loaded-reader';
import { respond, startHttpApp } from './start-http-app.spec';

const LOCKED = 'The book is locked.';
const TAKEN = { errors: { email: ['is taken'] } };
const ignore = { error: () => undefined };
const saveFailed = createAction('[Book API] Not Saved Yet', props<{ reason: string }>());

// The specs' bundle has the reader, so each app here is made to forget it.
// e2e/late-reader.spec.ts has the real chunk.
describe('withHttpErrorsAsync, before the reader has loaded', () => {
  const reader = loadedReader()!;
  afterEach(() => offerReader(reader));

  async function start(options?: HttpErrorOptions, ...inner: HttpInterceptorFn[]) {
    const effects = { failed: alertOn(saveFailed, 'danger', { title: 'Not saved' }) };
    const app = await startHttpApp(
      {
        storeModule: false,
        features: [withHttpErrorsAsync(options)],
        providers: [provideEffects(effects)],
      },
      ...inner,
    );
    offerReader(undefined!);
    const reports = () =>
      app.log
        .filter(({ type }) => type === httpRequestFailed.type)
        .map((action) => (action as unknown as { failure: HttpFailure }).failure);
    return { ...app, reports };
  }

  it('gives the caller its error at once, and shows the alerts later in their order', async () => {
    const app = await start();
    const error = app.send('PUT /a').answer(423, LOCKED);
    app.send('GET /b').answer(403);
    app.send('PUT /c').answer(422, TAKEN);
    expect(error).toEqual(jasmine.objectContaining({ status: 423 }));
    expect(app.log).toEqual([]);

    await app.settle();
    const texts = [LOCKED, 'You do not have permission to do this.', 'Email is taken'];
    expect(app.reports().map(({ text }) => text)).toEqual(texts);
    expect(app.texts()).toEqual([...texts].reverse());
    expect(app.log.length).toBe(6);
  });

  it('shows a failure with no body at once, with its wait and the words of the option read', async () => {
    const read: HttpErrorOptions['read'] = (_body, { status }) =>
      status === 410 ? { text: 'Archived' } : undefined;
    const app = await start({ read });
    app.send('GET /b').answer(410);
    app.send('GET /c').answer(429, null, { 'Retry-After': '60' });
    app.send('GET /a').answer(0);
    expect<unknown>(app.state().map(({ text, deadline }) => [text, !!deadline])).toEqual([
      [jasmine.stringContaining('could not be reached'), false],
      ['There have been too many requests.', true],
      ['Archived', false],
    ]);
    expect(loadedReader()).toBeUndefined();
  });

  it("shows the status's default words at once while the browser is offline", async () => {
    const app = await start();
    spyOnProperty(Navigator.prototype, 'onLine').and.returnValue(false);
    app.send('PUT /a').answer(423, LOCKED);
    expect(app.texts()).toEqual(['The server did not accept the request.']);
  });

  it('asks ignore and toAlert once, about what the body says', async () => {
    const toAlert = jasmine.createSpy().and.callFake((_failure, alert) => ({
      ...alert,
      alertKey: 'form',
    }));
    const app = await start({ ignore: ({ code }) => code === 'HANDLED', toAlert });
    app.send('PUT /a').answer(409, { code: 'HANDLED', message: 'Never mind this.' });
    app.send('PUT /b').answer(423, LOCKED);
    await app.settle();
    expect<unknown>(app.state().map(({ text, alertKey }) => [text, alertKey])).toEqual([
      [LOCKED, 'form'],
    ]);
    expect(toAlert).toHaveBeenCalledTimes(1);
  });

  it('shows nothing for a failure whose retry has succeeded meanwhile', async () => {
    const app = await start();
    app.send('GET /a').answer(423, LOCKED);
    app.send('GET /a').answer(200);
    await app.settle();
    expect(app.state()).toEqual([]);
    expect(app.reports().length).toBe(1);
  });

  it('says that a write was not saved, if the connection came back meanwhile', async () => {
    const app = await start();
    app.send('GET /a').answer(423, LOCKED);
    app.send('PUT /b').answer(0);
    app.send('GET /c').answer(200);
    await app.settle();
    expect(app.texts()).toEqual([jasmine.stringContaining('may not have been saved'), LOCKED]);
  });

  it('gives AlertService.error one alert, and a ref that follows it', async () => {
    const app = await start();
    const error = app.send('PUT /a').answer(423, LOCKED);
    const ref = app.alerts.error(error, { actions: [{ label: 'Ask Ann', keepOpen: true }] });
    const events: string[] = [];
    ref.action$.subscribe(({ name }) => events.push(name));
    ref.closed$.subscribe((reason) => events.push(reason));
    ref.update({ title: 'Not saved' });
    await app.settle();
    expect(shown()).toEqual([`Not saved ${LOCKED} Ask Ann`]);
    expect(ref.id).toBe(app.state()[0].id);

    control('Ask Ann').click();
    app.send('PUT /a').answer(200);
    expect(events).toEqual(['Ask Ann', 'cleared']);
  });

  it("gives AlertService.error and track the server's words for a silent request", async () => {
    const app = await start();
    app.alerts.error(app.send('PUT /a', null, { silent: true }).answer(423, LOCKED));
    const saving$ = app.http.put('/b', null, { context: alertContext({ silent: true }) });
    app.alerts.track(saving$, { loading: 'Saving' }).subscribe(ignore);
    respond(app.server.expectOne('/b'), 422, TAKEN);
    await app.settle();
    expect(app.texts()).toEqual(jasmine.arrayWithExactContents([LOCKED, 'Email is taken']));
  });

  it("lays alertOn's title over the request that failed in the same task, even an ignored one", async () => {
    const app = await start({ ignore: ({ status }) => status === 409 });
    for (const [status, reason] of [
      [423, LOCKED],
      [409, 'That title exists.'],
    ] as const) {
      app.send(`PUT /${status}`).answer(status, reason);
      app.inZone(() => app.store.dispatch(saveFailed({ reason })));
    }
    await app.settle();
    expect<unknown>(app.state().map(({ title, text }) => [title, text])).toEqual([
      ['Not saved', 'That title exists.'],
      ['Not saved', LOCKED],
    ]);
  });

  for (const alertKey of ['global', 'form']) {
    it(`merges the app's own alert with the server's sentence, under the key ${alertKey}`, async () => {
      const app = await start();
      app.send('PUT /a').answer(423, LOCKED);
      await app.dispatch(addAlert({ alert: { text: LOCKED, alertKey } }));
      expect<unknown>(app.state().map((each) => [each.text, each.alertKey, each.count])).toEqual([
        [LOCKED, alertKey, 1],
      ]);
    });
  }

  it('brings a dismissed alert back in the words of its body, when the app claims it late', async () => {
    const app = await start();
    const error = app.send('PUT /a').answer(423, LOCKED);
    await app.settle();
    app.alerts.clear();
    app.alerts.error(error);
    expect(app.texts()).toEqual([LOCKED]);
  });

  it('keeps the caller waiting for Retry, unless the option ignore wants no alert', async () => {
    const app = await start({ ignore: ({ url }) => url === '/ignored' });
    const kept = app.send('GET /a', null, { retry: true });
    const ignored = app.send('GET /ignored', null, { retry: true });
    for (const request of [kept, ignored]) request.answer(503, '<html>Down</html>');
    await app.settle();
    expect([kept.ends.length, ignored.ends.length]).toEqual([0, 1]);

    control('Retry').click();
    respond(app.server.expectOne('/a'), 200, 'Books');
    expect(kept.ends).toEqual(['Books']);
    expect(app.state()).toEqual([]);
  });

  it('asks the user to sign in when only the body tells of a refused token refresh', async () => {
    const refresh: HttpInterceptorFn = (request, next) =>
      next(request).pipe(catchError(() => next(new HttpRequest('POST', '/token', null))));
    const app = await start({}, refresh);
    app.send('GET /a').answer(401);
    respond(app.server.expectOne('/token'), 400, { error: 'invalid_grant' });
    await app.settle();
    expect(app.texts()).toEqual([jasmine.stringContaining('Sign in to continue')]);
  });
});
