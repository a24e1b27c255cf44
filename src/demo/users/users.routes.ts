import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { alertsInterceptor } from 'ngrx-alerts';
import { acceptLanguage } from '../language/accept-language';
import * as usersEffects from './state/users.effects';
import { usersFeature } from './state/users.reducer';
import { UsersPage } from './users-page';

export default [
  {
    path: '',
    component: UsersPage,
    providers: [
      // A deletion needs fetch for `keepalive`. The root's client stays on XHR, which reports uploads.
      provideHttpClient(withFetch(), withInterceptors([alertsInterceptor, acceptLanguage])),
      provideState(usersFeature),
      provideEffects(usersEffects),
    ],
  },
] satisfies Routes;
