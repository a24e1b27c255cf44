import { provideLocationMocks } from '@angular/common/testing';
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { createAction, props } from '@ngrx/store';
import {
  alertOn,
  alertWhile,
  clearAlerts,
  errorAlert,
  type HttpErrorOptions,
  type HttpFailure,
  httpRequestFailed,
  withAlertRouting,
  withHttpErrors,
} from 'ngrx-alerts';
import { selectInboxEntries, withInbox } from 'ngrx-alerts/inbox';
import { holdRuntime } from '../../../spec-support/hold-runtime';
import { control, shown, until } from '../../../spec-support/screen';
import { respond, startHttpApp } from '../../failures/start-http-app.spec';
import { startRoutedApp } from '../../routing/start-routed-app.spec';

const LOCKED = 'The book is locked.';
const REJECTED = 'The server did not accept the request.';
const saveFailed = createAction('[Book API] Not Saved Yet', props<{ reason: string }>());

const plain = () =>
  [...document.querySelectorAll('app-alerts-fallback [role=alert]')].map(
    ({ textContent }) => textContent,
  );
const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

async function start(options?: HttpErrorOptions) {
  const runtime = holdRuntime();
  const effects = { failed: alertOn(saveFailed, 'danger', { title: 'Not saved' }) };
  const app = await startHttpApp({
    storeModule: false,
    features: [withHttpErrors(options), withInbox()],
    providers: [provideEffects(effects)],
  });
  const reports = () =>
    app.log
      .filter(({ type }) => type === httpRequestFailed.type)
      .map((action) => (action as unknown as { failure: HttpFailure }).failure.text);
  const arrive = () => runtime.arrive().then(app.settle);
  return { ...app, reports, arrive, fail: runtime.fail };
}

describe('before the runtime has come', () => {
  it('a caller gets its error at once, and the alerts follow in their order', async () => {
    const app = await start();
    expect(app.send('PUT /a').answer(423, LOCKED)).toEqual(
      jasmine.objectContaining({ status: 423 }),
    );
    app.send('PUT /c', null, { alertKey: 'form' }).answer(422, { errors: { email: ['is taken'] } });
    expect(app.log).toEqual([]);

    await app.arrive();
    expect(app.reports()).toEqual([LOCKED, 'Email is taken']);
    expect(shown('[data-key=form]')).toEqual(['Email is taken']);
  });

  it('errors are in the store at once, do not merge, and keep their places', async () => {
    const app = await start();
    app.alerts.error(new Error('Out of ink'));
    app.alerts.info('Between');
    app.alerts.show(errorAlert(new Error('Out of paper')));
    app.alerts.error(new Error('Out of ink'));
    expect(app.state().map(({ count }) => count)).toEqual([1, 1, 2]);

    await app.arrive();
    expect(app.texts()).toEqual(['Out of paper', 'Between', 'Out of ink']);
    expect(app.state().map(({ count }) => count)).toEqual([1, 1, 2]);
    expect(app.store.selectSignal(selectInboxEntries)().length).toBe(3);
  });

  it("a ref works, and goes on with the request's one alert", async () => {
    const app = await start();
    const error = app.send('PUT /a').answer(423, LOCKED);
    const ref = app.alerts.error(error, { actions: [{ label: 'Ask Ann', keepOpen: true }] });
    const events: unknown[] = [];
    ref.shown$.subscribe(() => events.push('shown'));
    ref.action$.subscribe(({ name }) => events.push(name));
    ref.closed$.subscribe((reason) => events.push(reason));
    ref.update({ title: 'Not saved' });
    expect(app.state().map(({ id, title }) => [id, title])).toEqual([[ref.id, 'Not saved']]);

    await app.arrive();
    expect(shown()).toEqual([`Not saved ${LOCKED} Ask Ann`]);
    expect(app.state().map(({ id }) => id)).toEqual([ref.id]);
    control('Ask Ann').click();
    app.send('PUT /a').answer(200);
    expect(events).toEqual(['shown', 'Ask Ann', 'cleared']);
  });

  it('what was dismissed, cleared, replaced or retried stays away', async () => {
    const app = await start();
    app.send('PUT /cleared').answer(423, 'Cleared');
    app.inZone(() => app.store.dispatch(clearAlerts()));
    app.alerts.error(app.send('PUT /dismissed').answer(423, 'Dismissed')).dismiss();
    app.send('GET /retried').answer(423, 'Retried');
    app.send('GET /retried').answer(200);
    app.alerts.error(new Error('Replaced'), { id: 'save' });
    app.alerts.info('Saving', { id: 'save' });

    await app.arrive();
    expect(app.texts()).toEqual(['Saving']);
    expect(app.reports()).toEqual(['Cleared', 'Dismissed', 'Retried']);
  });

  it('ignore and toAlert are asked once, about what the body says', async () => {
    const toAlert = jasmine.createSpy();
    const app = await start({ ignore: ({ code }) => code === 'HANDLED', toAlert });
    app.send('PUT /a').answer(409, { code: 'HANDLED', message: 'Never mind this.' });
    app.send('PUT /b').answer(423, LOCKED);
    await app.arrive();
    expect(app.texts()).toEqual([LOCKED]);
    expect(toAlert).toHaveBeenCalledTimes(1);
  });

  it('alertOn claims the request that failed in its task, and no other', async () => {
    const app = await start();
    app.send('PUT /a').answer(423, LOCKED);
    app.inZone(() => app.store.dispatch(saveFailed({ reason: 'Locked' })));
    await pause();
    app.send('PUT /b').answer(409, 'That title exists.');
    await app.arrive();
    expect<unknown>(app.state().map(({ title, text }) => [title, text])).toEqual([
      [undefined, 'That title exists.'],
      ['Not saved', LOCKED],
    ]);
  });

  it('alertWhile still takes its alert away', async () => {
    const app = await start();
    const errors = [
      signal<unknown>(new Error('Out of ink')),
      signal(app.send('GET /a').answer(423, LOCKED)),
    ];
    TestBed.runInInjectionContext(() => errors.forEach((error) => alertWhile(error, 'danger')));
    await until(() => app.state().length === 2);
    await app.arrive();
    expect(app.texts()).toEqual([LOCKED, 'Out of ink']);

    errors.forEach((error) => error.set(null));
    await app.settle();
    expect(app.state()).toEqual([]);
  });

  it('a caller waits only if its failure may get a Retry', async () => {
    const app = await start();
    const [down, refused] = ['GET /a', 'GET /b'].map((line) =>
      app.send(line, null, { retry: true }),
    );
    down.answer(503);
    refused.answer(403);
    expect([down.ends.length, refused.ends.length]).toEqual([0, 1]);

    app.inZone(() => app.store.dispatch(clearAlerts({ alertKey: 'form' })));
    await app.arrive();
    control('Previous alert').click();
    await app.settle();
    control('Retry').click();
    respond(app.server.expectOne('/a'), 200, 'Books');
    expect(down.ends).toEqual(['Books']);
  });

  it('a navigation clears what was there when it began, and no more', async () => {
    const runtime = holdRuntime();
    const app = await startRoutedApp('/a', {}, [
      { path: 'news', children: [], data: { alert: { text: 'From the route' } } },
    ]);
    for (const text of ['Old', 'Repeated']) app.alerts.error(text);
    app.alerts.error(new Error('Old error'));
    app.alerts.success('Saved', { alertKey: 'toast' });
    await app.inZone(() => app.router.navigateByUrl('/news'));
    for (const text of ['Repeated', 'New']) app.alerts.error(text);

    await runtime.arrive();
    expect(app.texts()).toEqual(['From the route', 'New', 'Saved', 'Repeated']);
  });

  it('a navigation does not clear what a caller that waited raises after it', async () => {
    const runtime = holdRuntime();
    const app = await startHttpApp({
      features: [withHttpErrors(), withAlertRouting()],
      providers: [provideRouter([{ path: '**', children: [] }]), provideLocationMocks()],
    });
    const go = (url: string) => app.inZone(() => TestBed.inject(Router).navigateByUrl(url));
    await go('/first');
    const older = app.send('PUT /a', 1, { retry: true });
    older.subscription.add(() => app.alerts.warn('Rolled back'));
    app.send('PUT /a', 2).answer(200);
    older.answer(503);
    await go('/second');

    await runtime.arrive();
    expect(app.texts()).toContain('Rolled back');
  });
});

describe('while the runtime cannot be fetched', () => {
  async function startWithout(options?: HttpErrorOptions) {
    const app = await start(options);
    app.fail();
    return { ...app, rest: () => app.settle().then(pause).then(app.settle) };
  }

  it("a failure has its status's words and one action, and then the server's words", async () => {
    const app = await startWithout();
    app.send('PUT /a').answer(423, LOCKED);
    await app.rest();
    expect(plain()).toEqual([`Error: ${REJECTED}`]);

    await app.arrive();
    expect([plain(), shown(), app.reports()]).toEqual([[], [LOCKED], [REJECTED]]);
  });

  it('a failure that the app claims is one alert, and one that it ignores is none', async () => {
    const app = await startWithout({ ignore: ({ status }) => status === 404 });
    app.send('GET /a').answer(404);
    await app.rest();
    app.alerts.error(app.send('PUT /a').answer(423, LOCKED), { title: 'Not saved' });
    await app.rest();
    expect(plain()).toEqual([`Error: Not saved\n${REJECTED}`]);

    await app.arrive();
    expect(shown()).toEqual([`Not saved ${LOCKED}`]);
  });

  it('an outage is one alert with no Retry, and Close gives its callers their errors', async () => {
    const app = await startWithout();
    const requests = ['GET /a', 'PUT /b'].map((line) => app.send(line, null, { retry: true }));
    for (const request of requests) request.answer(503);
    await app.rest();
    expect(document.querySelector('app-alerts-fallback')!.textContent).toBe(
      'Error: The service is unavailable right now.Close',
    );
    expect(requests.map(({ ends }) => ends.length)).toEqual([0, 0]);

    control('Close').click();
    expect(requests.map(({ ends }) => ends.length)).toEqual([1, 1]);
    await app.arrive();
    expect(app.state()).toEqual([]);
  });

  it("an outage's callers all go on waiting when the full alert takes its place", async () => {
    const app = await startWithout();
    const requests = ['PUT /a', 'PUT /b'].map((line) => app.send(line, line, { retry: true }));
    for (const request of requests) request.answer(503);
    await app.rest();
    await app.arrive();
    await app.press('Retry');
    expect(app.answerAll(200)).toEqual(['PUT /a', 'PUT /b']);
    expect(requests.map(({ ends }) => ends)).toEqual([['done'], ['done']]);
  });

  it('a double click presses one button', async () => {
    const app = await startWithout();
    for (const text of ['One', 'Two']) app.alerts.info(text);
    for (const detail of [1, 2]) {
      await app.rest();
      document
        .querySelector('app-alerts-fallback button')!
        .dispatchEvent(new MouseEvent('click', { detail }));
    }
    expect(app.texts()).toEqual(['Two']);
  });

  it("a read's alert leaves when that read succeeds, and a success shows", async () => {
    const app = await startWithout();
    app.send('GET /a').answer(500);
    await app.rest();
    app.send('GET /a', null, { success: 'Loaded' }).answer(200);
    await app.rest();
    expect(plain()).toEqual(['Success: Loaded']);
  });

  it('a poll shows after its grace, and stays away once it is closed', async () => {
    const app = await startWithout();
    const poll = () => app.send('GET /a', null, { background: true, grace: 100 }).answer(503);
    poll();
    await until(() => plain().length);
    control('Close').click();
    poll();
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect(plain()).toEqual([]);
  });

  it('markup is text, buttons work, and an alert with no outlet waits', async () => {
    const app = await startWithout();
    app.alerts.info('Not here', { alertKey: 'elsewhere' });
    app.alerts.show({
      message: ['<b>{0}</b> &amp; more', ['<img src=x>']],
      details: ['One'],
      alertKey: 'form',
      actions: [{ label: 'Undo', dispatch: { type: '[Table] Undo' } }],
    });
    await app.rest();
    expect(plain()).toEqual(['Error: <img src=x> & more\nOne']);

    control('Undo').click();
    await app.rest();
    expect(app.log).toContain({ type: '[Table] Undo' });
    expect(plain()).toEqual([]);
  });
});
