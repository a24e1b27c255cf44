import { inject } from '@angular/core';
import { Router, type Routes, type UrlTree } from '@angular/router';
import { AlertService } from 'ngrx-alerts';
import { say } from '../../language/translate';
import { PlainPage } from './plain-page';

function turnAway(): UrlTree {
  inject(AlertService).warn(say('Sign in first'));
  return inject(Router).parseUrl('/playground/sign-in');
}

/** A chunk that a newer deployment has removed. It is a variable, so the bundler leaves it be. */
const MISSING_CHUNK = '/chunk-of-an-old-release.js';

/** The pages that the routing examples lead to. */
export const PLAYGROUND_ROUTES: Routes = [
  {
    path: 'playground/next',
    component: PlainPage,
    title: 'Another page',
    data: { summary: 'Earlier alerts are gone, unless they are counting down or asked to stay.' },
  },
  { path: 'playground/private', component: PlainPage, canActivate: [turnAway] },
  {
    path: 'playground/sign-in',
    component: PlainPage,
    title: 'Sign in',
    data: { summary: 'A guard sent you here, and its alert came along.' },
  },
  {
    path: 'playground/beta',
    component: PlainPage,
    title: 'Reports',
    data: {
      summary: 'This route raises its own alert.',
      alert: { text: say('Reports are in beta.'), alertType: 'info' },
    },
  },
  {
    path: 'playground/stale',
    title: 'Another page',
    data: { summary: 'The newer release is here.' },
    // Only a page that is open already is of the old release.
    canMatch: [() => !inject(Router).navigated],
    component: PlainPage,
  },
  { path: 'playground/stale', loadComponent: () => import(/* @vite-ignore */ MISSING_CHUNK) },
];
