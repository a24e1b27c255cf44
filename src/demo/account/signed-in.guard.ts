import { inject } from '@angular/core';
import { type CanActivateFn, RedirectCommand, Router } from '@angular/router';
import { Store } from '@ngrx/store';
import { first, map } from 'rxjs';
import { GuardActions } from './state/account.actions';
import { accountFeature } from './state/account.reducer';

export const signedIn: CanActivateFn = (_route, { url }) => {
  const store = inject(Store);
  const router = inject(Router);
  return store.select(accountFeature.selectAccountState).pipe(
    first(({ checked }) => checked),
    map(({ user }) => {
      if (user) return true;
      store.dispatch(GuardActions.turnedAway());
      return router.createUrlTree(['/login'], { queryParams: { next: url } });
    }),
  );
};

/** Back must not lead someone who is signed in to the form. */
export const signedOut: CanActivateFn = () =>
  !inject(Store).selectSignal(accountFeature.selectUser)() ||
  new RedirectCommand(inject(Router).parseUrl('/'), { replaceUrl: true });
