import { httpResource } from '@angular/common/http';
import { provideLocationMocks } from '@angular/common/testing';
import {
  Component,
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  runInInjectionContext,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { createAction, createReducer, on, Store } from '@ngrx/store';
import {
  injectQuery,
  provideTanStackQuery,
  QueryClient,
} from '@tanstack/angular-query-experimental';
import { alertContext, alertWhile, withAlertRouting, withHttpErrors } from 'ngrx-alerts';
import { firstValueFrom } from 'rxjs';
import { DevtoolsExtension } from '../../../spec-support/devtools-extension';
import { useFakeTime } from '../../../spec-support/fake-time';
import { control, shown, until } from '../../../spec-support/screen';
import { type AppOptions, startApp } from '../../../spec-support/test-app';
import { respond, startHttpApp } from '../../failures/start-http-app.spec';

async function start(options: AppOptions<unknown> = {}) {
  const app = await startHttpApp({ features: [withHttpErrors()], ...options });
  const scope = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  const within = <T>(work: () => T) => runInInjectionContext(scope, work);
  const nextRequest = () => until(() => app.server.match(() => true)[0]);
  return { ...app, scope, within, nextRequest };
}

describe('alertWhile', () => {
  it('shows one alert that follows the value, and leaves when that is falsy', async () => {
    const app = await start();
    const unsent = signal(0);
    app.within(() => alertWhile(unsent, 'warning', (count) => `${count} not sent`));
    const seen: string[][] = [];
    for (const count of [0, 2, 3, 0]) {
      unsent.set(count);
      await app.settle();
      seen.push(shown());
    }
    expect(seen).toEqual([[], ['2 not sent'], ['3 not sent'], []]);
  });

  it('once dismissed, returns only for a new value, and never counts itself twice', async () => {
    const app = await start();
    const [problem, other] = [signal({ at: 1 }), signal(0)];
    app.within(() => alertWhile(() => (other(), problem()), 'warning', 'Out of step'));
    await app.settle();
    control('Close').click();
    other.set(1);
    await app.settle();
    expect(shown()).toEqual([]);
    for (const at of [2, 3]) {
      problem.set({ at });
      await app.settle();
    }
    expect(shown()).toEqual(['Out of step']);
  });

  it('outlasts a countdown and a navigation, and leaves with its context', async () => {
    const app = await start({
      features: [withAlertRouting()],
      providers: [provideRouter([{ path: '**', children: [] }]), provideLocationMocks()],
    });
    const time = useFakeTime(app);
    app.within(() => alertWhile(signal(true), 'info', { text: 'Syncing', alertKey: 'toast' }));
    await time.pass(60_000);
    for (const url of ['/a', '/b'])
      await app.inZone(() => TestBed.inject(Router).navigateByUrl(url));
    expect(app.texts()).toEqual(['Syncing']);
    app.scope.destroy();
    expect(app.texts()).toEqual([]);
  });

  it('keeps an alert that two signals share until both are falsy', async () => {
    const app = await start();
    const signals = [signal(true), signal(true)];
    for (const each of signals) app.within(() => alertWhile(each, 'warning', 'Offline'));
    const counts: number[][] = [];
    for (const each of [undefined, ...signals]) {
      each?.set(false);
      await app.settle();
      counts.push(app.state().map(({ count }) => count));
    }
    expect(counts).toEqual([[1], [1], []]);
  });

  it('reads the value as an error', async () => {
    const app = await start();
    app.within(() =>
      alertWhile(signal(new Error('The disk is full.')), 'danger', { title: 'Not kept' }),
    );
    await app.settle();
    expect(shown()).toEqual(['Not kept The disk is full.']);
  });

  it("is one alert with an httpResource's failed request, and leaves with the resource", async () => {
    const app = await start();
    app.within(() =>
      alertWhile(httpResource(() => '/book').error, 'danger', { title: 'Not loaded' }),
    );
    const request = await app.nextRequest();
    app.inZone(() => respond(request, 404, 'No such book.'));
    await until(() => app.state()[0]?.title);
    await app.settle();
    expect(shown()).toEqual(['Not loaded No such book.']);
    app.scope.destroy();
    expect(app.state()).toEqual([]);
  });

  it('keeps its alert whatever else is answered, and stands for later failures of its request', async () => {
    const app = await start();
    const error = signal(app.send('GET /book').answer(0));
    app.within(() => alertWhile(error, 'danger', { title: 'Not loaded' }));
    await app.settle();
    for (const [url, status] of [
      ['/other', 200],
      ['/book', 200],
      ['/book', 503],
    ] as const) {
      app.send(`GET ${url}`).answer(status);
      expect(app.state().map(({ title }) => title)).toEqual(['Not loaded']);
    }
    app.scope.destroy();
    expect(app.state()).toEqual([]);
  });

  it("has no grace, and leaves with its owner after a poll's next failure", async () => {
    const app = await start();
    const poll = () => app.send('GET /poll', null, { background: true }).answer(503);
    const error = signal(poll());
    const time = useFakeTime(app);
    app.within(() => alertWhile(error, 'danger'));
    await app.settle();
    expect(app.state().length).toBe(1);
    poll();
    app.scope.destroy();
    await time.pass(20_000);
    expect(app.state()).toEqual([]);
  });

  it('leaves the alert of an outage that other requests share', async () => {
    const app = await start();
    app.send('GET /other').answer(503);
    const error = signal(app.send('GET /book').answer(503));
    app.within(() => alertWhile(error, 'danger'));
    await app.settle();
    error.set(undefined);
    await app.settle();
    expect(app.state().length).toBe(1);
  });

  it("shows nothing during TanStack Query's own retries, and then one alert until it succeeds", async () => {
    const client = new QueryClient({ defaultOptions: { queries: { retry: 2, retryDelay: 0 } } });
    const app = await start({ providers: [provideTanStackQuery(client)] });
    const time = useFakeTime(app);
    const context = alertContext({ background: true });
    const query = app.within(() =>
      injectQuery(() => ({
        queryKey: ['books'],
        queryFn: () => firstValueFrom(app.http.get('/books', { context })),
      })),
    );
    app.within(() => alertWhile(query.error, 'danger', { title: 'Books' }));
    for (let tries = 0; tries < 3; tries++) {
      const request = await app.nextRequest();
      expect(app.state()).toEqual([]);
      respond(request, 503);
    }
    await until(query.error);
    await time.pass(10_000);
    expect(shown()).toEqual([jasmine.stringMatching(/^Books .* unavailable/)]);
    void query.refetch();
    respond(await app.nextRequest(), 200, []);
    expect(await until(() => !app.state().length && query.data())).toEqual([]);
    client.clear();
  });

  it('dispatches nothing for a jump in DevTools, even one that destroys its component', async () => {
    const ended = createAction('[Spec] Trial Ended');
    const trial = createReducer<object | null>(
      null,
      on(ended, () => ({ isOver: true })),
    );
    const selectTrial = () =>
      inject(Store).selectSignal((state) => state.trial && { ...state.trial });

    @Component({ selector: 'spec-notice', template: '' })
    class Notice {
      constructor() {
        alertWhile(selectTrial(), 'info', 'From the page');
      }
    }
    @Component({ imports: [Notice], template: '@if (trial()) { <spec-notice /> }' })
    class Root {
      trial = selectTrial();
      constructor() {
        alertWhile(this.trial, 'warning', 'From the root');
      }
    }
    const devtools = new DevtoolsExtension();
    const app = await startApp({
      root: Root,
      reducers: { trial } as never,
      providers: [devtools.providers],
    });
    devtools.open();
    const before = devtools.lastId();
    await app.dispatch(ended());
    const { length } = app.log;

    devtools.jumpToAction(before);
    await app.settle();
    devtools.jumpToPresent();
    await app.settle();
    expect(app.log.length).toBe(length);
    await app.dispatch({ type: 'anything' });
    expect(app.state().length).toBe(2);
  });
});
