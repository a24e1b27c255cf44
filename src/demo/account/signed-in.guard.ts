import { inject } from '@angular/core';
import { type CanActivateFn, Router } from '@angular/router';
import { AlertService } from 'ngrx-alerts';
import { Session } from './session';

export const signedIn: CanActivateFn = async (_route, { url }) => {
  const session = inject(Session);
  const alerts = inject(AlertService);
  const router = inject(Router);
  await session.restored;
  if (session.user()) return true;
  alerts.warn(['Sign in first', []]);
  return router.createUrlTree(['/login'], { queryParams: { next: url } });
};
