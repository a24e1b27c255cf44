import { inject } from '@angular/core';
import { Router, type Routes } from '@angular/router';
import { signedIn, signedOut } from './account/signed-in.guard';
import { PlainPage } from './playground/pages/plain-page';
import { PLAYGROUND_ROUTES } from './playground/pages/playground.routes';
import { UserPage } from './playground/pages/user-page';
import { Playground } from './playground/playground';

export const routes: Routes = [
  { path: '', component: Playground, title: 'Playground' },
  {
    path: 'users',
    loadChildren: () => import('./users/users.routes'),
    canActivate: [signedIn],
    title: 'Users',
  },
  { path: 'inbox', loadComponent: () => import('./inbox/inbox-page'), title: 'Inbox' },
  {
    path: 'login',
    loadComponent: () => import('./account/login-page'),
    canActivate: [signedOut],
    title: 'Sign in',
  },
  {
    path: 'register',
    loadComponent: () => import('./account/register-page'),
    canActivate: [signedOut],
    title: 'Register',
  },
  { path: 'user', component: UserPage, title: 'Profile' },
  ...PLAYGROUND_ROUTES,
  {
    path: '**',
    // Later on, the user keeps the page that they are on, and an alert says what went wrong.
    canMatch: [() => !inject(Router).navigated],
    component: PlainPage,
    title: 'Page not found',
    data: { summary: 'The link may be wrong or out of date.' },
  },
];
