import { provideLocationMocks } from '@angular/common/testing';
import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, RouterOutlet, type Routes } from '@angular/router';
import { AlertOutlet, AlertService, withAlertRouting } from 'ngrx-alerts';
import { type AppOptions, startApp } from '../../spec-support/test-app';

@Component({ selector: 'spec-shell', imports: [RouterOutlet], template: '<router-outlet />' })
class Frame {}

@Component({
  imports: [AlertOutlet],
  template: '<app-alerts /><app-alerts key="form" duration="60000" />',
})
class WithOutlets {}

@Component({ template: '' })
class Greeting {
  constructor() {
    inject(AlertService).warn('Hello', { keepAfterRouteChange: true });
  }
}

function turnAway(answer: (router: Router) => unknown) {
  return () => {
    inject(AlertService).warn('Sign in first');
    return answer(inject(Router)) as boolean;
  };
}

const page = (path: string, more = {}) => ({ path, component: Frame, ...more });

const ROUTES: Routes = [
  ...['', 'a', 'b', 'login'].map((path) => page(path)),
  { path: 'outlets', component: WithOutlets },
  { path: 'greeting', component: Greeting },
  page('redirects', { canActivate: [turnAway((router) => router.parseUrl('/login'))] }),
  page('navigates', { canActivate: [turnAway((router) => !router.navigate(['/login']))] }),
  page('refuses', { canActivate: [() => false] }),
  page('throws', { resolve: { user: () => JSON.parse('{') } }),
  {
    path: 'stale',
    loadComponent: () => Promise.reject(new TypeError('Importing a module script failed.')),
  },
  page('beta/:id', { data: { alert: { text: 'In beta' } }, children: [page(''), page('child')] }),
];

/** An app with a router, for the specs in this folder. It has arrived at `first`, if given. */
export async function startRoutedApp(
  first: string | null,
  options: AppOptions<unknown> = {},
  more: Routes = [],
) {
  const app = await startApp({
    root: Frame,
    features: [withAlertRouting()],
    ...options,
    providers: [
      provideRouter([...ROUTES, ...more]),
      provideLocationMocks(),
      ...(options.providers ?? []),
    ],
  });
  const router = TestBed.inject(Router);
  /** Gives the error of a navigation that failed. */
  const go = async (url: string) => {
    const outcome: unknown = await app
      .inZone(() => router.navigateByUrl(url))
      .catch((error) => error);
    await app.settle();
    return outcome;
  };
  if (first) await go(first);
  return { ...app, router, go };
}
