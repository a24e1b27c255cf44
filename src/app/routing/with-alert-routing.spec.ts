import {
  HttpClient,
  HttpErrorResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { ErrorHandler, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouterStore, routerReducer } from '@ngrx/router-store';
import {
  alertsInterceptor,
  withAlertRouting,
  withHttpErrors,
  withUncaughtErrors,
} from 'ngrx-alerts';
import { firstValueFrom, throwError } from 'rxjs';
import { DevtoolsExtension } from '../../spec-support/devtools-extension';
import { shown } from '../../spec-support/screen';
import { startRoutedApp } from './start-routed-app.spec';

const reducers = { router: routerReducer } as never;

for (const hasRouterStore of [false, true]) {
  describe(`withAlertRouting, ${hasRouterStore ? 'with' : 'without'} router-store`, () => {
    const start = (first: string | null = '/a', features = [withAlertRouting()]) =>
      startRoutedApp(first, {
        features,
        ...(hasRouterStore && { reducers, providers: [provideRouterStore()] }),
      });

    it('removes the alerts from before when it arrives on another path', async () => {
      const app = await start();
      const closed = firstValueFrom(app.alerts.error('Old').closed$);
      await app.go('/b');
      expect(await closed).toBe('navigation');
    });

    it('removes nothing for a query, a fragment or a refused navigation', async () => {
      const app = await start();
      app.alerts.error('Old');
      for (const url of ['/a?page=2', '/a#top', '/refuses']) await app.go(url);
      expect(app.texts()).toEqual(['Old']);
    });

    it('keeps the alerts of start-up through the first navigation only', async () => {
      const app = await start(null);
      app.alerts.error('Early');
      await app.go('/redirects');
      expect(app.texts()).toEqual(['Sign in first', 'Early']);
      await app.go('/a');
      expect(app.texts()).toEqual([]);
    });

    for (const url of ['/redirects', '/navigates']) {
      it(`keeps the alert of a guard that ${url.slice(1)}, also when it repeats`, async () => {
        const app = await start();
        app.alerts.error('Old');
        app.alerts.warn('Sign in first');
        await app.go(url);
        expect(app.router.url).toBe('/login');
        expect(app.texts()).toEqual(['Sign in first']);
      });
    }

    it('starts afresh after a redirect to the page that it is on', async () => {
      const app = await start('/login');
      await app.go('/redirects');
      expect(app.texts()).toEqual(['Sign in first']);
      await app.go('/a');
      expect(app.texts()).toEqual([]);
    });

    it('keeps an alert for exactly one navigation, or for all', async () => {
      const app = await start();
      app.alerts.error('Always', { keepAfterRouteChange: 'always' });
      app.alerts.error('Before', { keepAfterRouteChange: true });
      await app.go('/a?page=2');
      const arrival = app.go('/redirects');
      app.alerts.error('Just after', { keepAfterRouteChange: true });
      await arrival;
      expect(app.texts()).toEqual(['Sign in first', 'Just after', 'Before', 'Always']);
      await app.go('/b');
      expect(app.texts()).toEqual(['Always']);
    });

    it('does not count the navigation that built the page which raised the alert', async () => {
      const app = await start();
      for (const url of ['/greeting', '/a']) await app.go(url);
      expect(app.texts()).toEqual(['Hello']);
    });

    it('leaves a timed alert to its countdown, even before it is drawn', async () => {
      const app = await start();
      app.alerts.success('Floats');
      app.alerts.success('Toast', { alertKey: 'toast' });
      app.alerts.error('Timed', { duration: 60_000 });
      app.alerts.success('Has a button', { actions: [{ label: 'Undo' }] });
      await app.go('/b');
      expect(app.texts()).toEqual(['Timed', 'Toast', 'Floats']);
    });

    it('removes a timed alert whose outlet left, and a banner that would now float', async () => {
      const app = await start('/outlets');
      await app.raise(
        { text: 'Inline', alertKey: 'form' },
        { text: 'Banner', alertType: 'success' },
      );
      await app.go('/a');
      expect(app.texts()).toEqual([]);
    });

    it('removes a toast whose countdown ended up in a banner', async () => {
      const app = await start();
      await app.raise({ text: 'Floats', alertType: 'success' });
      for (const url of ['/outlets', '/a']) await app.go(url);
      expect(app.texts()).toEqual([]);
    });

    it('clears nothing with clear: false', async () => {
      const app = await start('/a', [withAlertRouting({ clear: false })]);
      app.alerts.error('Old');
      await app.go('/beta/1');
      expect(app.texts()).toEqual(['In beta', 'Old']);
    });

    it("raises a route's alert once for each arrival", async () => {
      const app = await start('/beta/1', [withAlertRouting({ clear: false })]);
      for (const url of ['/beta/1?page=2', '/beta/1/child']) await app.go(url);
      expect(shown()).toEqual(['In beta']);
      await app.go('/beta/2');
      expect(app.state()[0].count).toBe(2);
    });

    for (const [url, says] of [
      ['/nowhere', /^Page not found/],
      ['/stale', /could not be loaded.*Reload$/],
      ['/throws', /could not be opened/],
    ] as const) {
      it(`gives one alert for ${url}, although the error is also uncaught`, async () => {
        spyOn(console, 'error');
        const app = await start(null, [withAlertRouting(), withUncaughtErrors()]);
        TestBed.inject(ErrorHandler).handleError(await app.go(url));
        await app.settle();
        expect(shown()).toEqual([jasmine.stringMatching(says)]);
        await app.go('/');
        expect(app.texts()).toEqual([]);
      });
    }
  });
}

describe('withAlertRouting', () => {
  it("adds nothing to the alert of a resolver's failed request", async () => {
    const fails = () =>
      throwError(() => new HttpErrorResponse({ status: 404, error: 'No such user' }));
    const app = await startRoutedApp(
      '/a',
      {
        features: [withAlertRouting(), withHttpErrors()],
        providers: [provideHttpClient(withInterceptors([alertsInterceptor, fails]))],
      },
      [{ path: 'user', children: [], resolve: { user: () => inject(HttpClient).get('/user') } }],
    );
    await app.go('/user');
    expect(app.texts()).toEqual(['No such user']);
  });

  it('dispatches nothing when DevTools jumps across a navigation and back', async () => {
    const devtools = new DevtoolsExtension();
    const app = await startRoutedApp('/beta/1', {
      reducers,
      providers: [provideRouterStore(), devtools.providers],
    });
    devtools.open();
    const past = devtools.lastId();
    await app.go('/b');
    await app.raise({ text: 'New' });
    const logged = app.log.length;

    app.inZone(() => devtools.jumpToAction(past));
    await app.settle();
    expect([app.router.url, ...app.texts()]).toEqual(['/beta/1', 'In beta']);
    app.inZone(() => devtools.jumpToPresent());
    await app.settle();
    expect([app.router.url, ...app.texts()]).toEqual(['/b', 'New']);
    expect(app.log.slice(logged)).toEqual([]);

    await app.go('/a');
    expect(app.texts()).toEqual([]);
  });
});
