import { provideLocationMocks } from '@angular/common/testing';
import { HttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideTanStackQuery, QueryClient } from '@tanstack/angular-query-experimental';
import { type AlertFeature, withAlertRouting, withHttpErrors } from 'ngrx-alerts';
import { useFakeTime } from '../spec-support/fake-time';
import { Shelf } from '../spec-support/recipes/alert-while';
import { reasonFor } from '../spec-support/recipes/describe';
import { httpErrors } from '../spec-support/recipes/http-options';
import { providers as httpSetUp } from '../spec-support/recipes/http-set-up';
import * as logout from '../spec-support/recipes/logout';
import { httpErrors as noServerText } from '../spec-support/recipes/no-server-text';
import { saveTitle, Title, titleReducer } from '../spec-support/recipes/optimistic-update';
import { Notifications } from '../spec-support/recipes/own-service';
import { send } from '../spec-support/recipes/own-title';
import { Prices } from '../spec-support/recipes/polling';
import { save as saveUser } from '../spec-support/recipes/request-options';
import { save as saveBook } from '../spec-support/recipes/retry';
import { resetOn401, toLogin } from '../spec-support/recipes/to-login';
import * as undo from '../spec-support/recipes/undo';
import { shown, until } from '../spec-support/screen';
import { type AppOptions, startApp } from '../spec-support/test-app';
import { respond, startHttpApp } from '../app/failures/start-http-app.spec';

const ROUTER = [provideRouter([{ path: '**', children: [] }]), provideLocationMocks()];
const LOCKED = 'It is locked.';

const start = (options: AppOptions<unknown> = {}, features: AlertFeature[] = [withHttpErrors()]) =>
  startHttpApp({ storeModule: false, features, ...options });

describe('the recipe for', () => {
  it('the HTTP set-up shows a failure', async () => {
    const app = await startApp({ providers: [...httpSetUp, provideHttpClientTesting()] });
    TestBed.inject(HttpClient)
      .get('/a')
      .subscribe({ error: () => undefined });
    app.inZone(() => respond(TestBed.inject(HttpTestingController).expectOne('/a'), 423, LOCKED));
    expect(app.texts()).toEqual([LOCKED]);
  });

  it("a request's options shows its success", async () => {
    const app = await start();
    saveUser(app.http, {}).subscribe();
    app.answerAll(200);
    expect(app.texts()).toEqual(['Saved']);
  });

  it('a title of your own, and for a service of your own, gives one alert', async () => {
    const app = await start();
    send(app.http, app.alerts);
    app.inZone(() => respond(app.server.expectOne('/api/invoices'), 423, LOCKED));
    TestBed.inject(Notifications).notifyError('Not loaded', app.send('GET /a').answer(404));
    expect<unknown>(app.state().map(({ title, text }) => [title, app.words(text)])).toEqual([
      [undefined, 'Not loaded'],
      ['Invoice not sent', LOCKED],
    ]);
  });

  it('an expired login leads to the login page, and says why', async () => {
    const providers = [provideEffects({ toLogin }), ...ROUTER];
    const app = await start({ providers, storeConfig: { metaReducers: [resetOn401 as never] } }, [
      withHttpErrors(),
      withAlertRouting(),
    ]);
    app.alerts.info('Of the last user', { keepAfterRouteChange: 'always' });
    await TestBed.inject(Router).navigateByUrl('/books');
    await app.exchange('/a', { status: 401, background: true });
    expect([TestBed.inject(Router).url, shown()]).toEqual([
      '/login',
      [jasmine.stringMatching(/Sign in/)],
    ]);
  });

  it('all requests words a code, and adds a reference', async () => {
    const app = await start({}, [httpErrors]);
    app.send('PUT /a').answer(409, { code: 'EMAIL_EXISTS' });
    app.send('PUT /b').answer(500, null, { 'x-request-id': 'r-1' });
    expect([app.texts()[1], app.state()[0].details]).toEqual([
      'That address has an account.',
      ['Reference: r-1'],
    ]);
  });

  it("hiding the server's text hides it, though describeError still reads it", async () => {
    const app = await start({}, [noServerText]);
    expect(reasonFor(app.send('PUT /a').answer(423, LOCKED))).toBe(LOCKED);
    expect(app.texts()).toEqual(['The server did not accept the request.']);
  });

  it('Retry saves on the second try', async () => {
    const app = await start();
    const next = jasmine.createSpy();
    saveBook(app.http, {}).subscribe(next);
    app.answerAll(503);
    await app.press('Retry');
    app.answerAll(200);
    expect(next).toHaveBeenCalledOnceWith('done');
  });

  it('an alert that follows a signal shows both of its alerts', async () => {
    const app = await start({ providers: [Shelf] });
    TestBed.inject(Shelf).unsent.set(2);
    respond(await until(() => app.server.match('/api/books')[0]), 423, LOCKED);
    await until(() => app.state().some(({ title }) => title));
    expect(app.texts().sort()).toEqual(['Changes not yet sent: 2', LOCKED]);
  });

  it('polling shows one alert once the query has failed', async () => {
    const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
    const app = await start({ providers: [provideTanStackQuery(client), Prices] });
    TestBed.inject(Prices);
    respond(await until(() => app.server.match('/api/prices')[0]), 503);
    await until(() => app.state().length);
    expect(app.state().map(({ title }) => title)).toEqual(['The prices may be out of date']);
    client.clear();
  });

  for (const [status, title] of [
    [200, 'C'],
    [422, ''],
  ] as const) {
    it(`an optimistic update ends with what the server has, after a ${status}`, async () => {
      const reducers = { title: titleReducer } as never;
      const app = await start({ reducers, providers: [provideEffects({ saveTitle })] });
      await app.dispatch(Title.changed({ title: 'B' }));
      app.answerAll(503);
      await app.dispatch(Title.changed({ title: 'C' }));
      await app.press('Close');
      expect(app.answerAll(status)).toEqual([{ title: 'C' }]);
      expect(app.store.selectSignal((state) => state.title.shown)()).toBe(title);
    });
  }
});

describe('the recipes for Undo and for the logout', () => {
  const unsaved = (count = 0, { type }) =>
    count + Number(/deleteClicked/.test(type)) - Number(/deleteUndone|deleted/.test(type));

  async function deleteBook() {
    const { logOut, sayGoodbye, sayStopped, resetOnLogout } = logout;
    const app = await start({
      reducers: { unsaved } as never,
      storeConfig: { metaReducers: [resetOnLogout as never] },
      providers: [provideEffects(undo, { logOut, sayGoodbye, sayStopped })],
    });
    await app.dispatch({ type: '[Shelf] deleteClicked', id: 1, title: 'Emma' } as never);
    return app;
  }

  it('delete a book when the time is over', async () => {
    const app = await deleteBook();
    await app.press('Undo');
    const time = useFakeTime(app);
    await app.dispatch({ type: '[Shelf] deleteClicked', id: 2, title: 'Ulysses' } as never);
    await time.pass(8000);
    expect(app.server.match(() => true).map(({ request }) => request.url)).toEqual([
      '/api/books/2',
    ]);
  });

  it('end the session only once the deletion is answered', async () => {
    const app = await deleteBook();
    await app.dispatch(logout.Session.logoutClicked());
    const deletion = app.server.expectOne('/api/books/1');
    app.server.verify();
    app.inZone(() => respond(deletion, 200));
    await app.settle();
    app.inZone(() => respond(app.server.expectOne('/api/logout'), 200));
    expect(app.texts()).toEqual(['You are signed out.']);
  });

  it('keep the user signed in if the deletion fails, and show a logout that fails', async () => {
    const app = await deleteBook();
    for (const url of ['/api/books/1', '/api/logout']) {
      await app.dispatch(logout.Session.logoutClicked());
      app.inZone(() => respond(app.server.expectOne(url), 423, LOCKED));
      await app.settle();
      app.server.verify();
      expect<unknown>(app.texts()).toEqual([jasmine.stringMatching(/still signed in/), LOCKED]);
    }
  });

  it('say so too if a deletion that was already on its way fails', async () => {
    const app = await deleteBook();
    await app.press('Close');
    await app.dispatch(logout.Session.logoutClicked());
    app.answerAll(500);
    await app.settle();
    app.server.verify();
    expect<unknown>(app.texts()).toEqual([jasmine.stringMatching(/still signed in/)]);
  });
});
