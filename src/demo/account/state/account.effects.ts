import type { HttpErrorResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { Actions, createEffect, ofType, ROOT_EFFECTS_INIT } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { alertOn, httpRequestFailed, resetAlerts } from 'ngrx-alerts';
import { connectInbox, disconnectInbox } from 'ngrx-alerts/inbox';
import {
  asapScheduler,
  catchError,
  exhaustMap,
  filter,
  first,
  map,
  observeOn,
  of,
  startWith,
  switchMap,
  takeUntil,
  tap,
  withLatestFrom,
} from 'rxjs';
import { say } from '../../language/translate';
import { isUnanswered } from '../../unanswered';
import { UsersApiActions } from '../../users/state/users.actions';
import { AccountApi } from '../account-api';
import { OtherTabs } from '../other-tabs';
import {
  AccountApiActions,
  GuardActions,
  LoginPageActions,
  OtherTabActions,
  RegisterPageActions,
  SESSION_ENDS,
  SESSION_STARTS,
  TopBarActions,
} from './account.actions';
import { accountFeature } from './account.reducer';

/** Elsewhere a 401 is a wrong password, or one of the playground's. */
const NEEDS_LOGIN = /^\/api\/(users|notifications)\b/;

/** The slice of the users comes with their page. */
const selectIsDeleting = ({ users }: { users?: { deletingIds: number[] } }): boolean =>
  !!users?.deletingIds.length;

export const checkSession = createEffect(
  (actions$ = inject(Actions), api = inject(AccountApi)) =>
    actions$.pipe(
      ofType(ROOT_EFFECTS_INIT),
      exhaustMap(() => api.currentUser()),
      takeUntil(actions$.pipe(ofType(...SESSION_STARTS))),
      map((user) =>
        user ? AccountApiActions.sessionFound({ user }) : AccountApiActions.sessionMissing(),
      ),
    ),
  { functional: true },
);

export const tellOtherTabs = createEffect(
  (actions$ = inject(Actions), tabs = inject(OtherTabs)) =>
    actions$.pipe(
      ofType(AccountApiActions.signedIn, AccountApiActions.signedOut),
      tap(() => tabs.tellLoginChanged()),
    ),
  { functional: true, dispatch: false },
);

export const followOtherTabs = createEffect(
  (tabs = inject(OtherTabs), store = inject(Store), api = inject(AccountApi)) =>
    tabs.loginChanged$.pipe(
      switchMap(() => api.currentUser()),
      withLatestFrom(store.select(accountFeature.selectUser)),
      filter(([user, former]) => user?.id !== former?.id),
      map(([user]) => (user ? OtherTabActions.signedIn({ user }) : OtherTabActions.signedOut())),
    ),
  { functional: true },
);

export const register = createEffect(
  (actions$ = inject(Actions), api = inject(AccountApi)) =>
    actions$.pipe(
      ofType(RegisterPageActions.submitted),
      exhaustMap(({ name, email, password }) =>
        api.register({ name, email, password }).pipe(
          map(() => AccountApiActions.registered()),
          catchError(() => of(AccountApiActions.registerFailed())),
        ),
      ),
    ),
  { functional: true },
);

export const signIn = createEffect(
  (actions$ = inject(Actions), api = inject(AccountApi)) =>
    actions$.pipe(
      ofType(LoginPageActions.submitted),
      exhaustMap(({ email, password }) =>
        api.signIn({ email, password }).pipe(
          map((user) => AccountApiActions.signedIn({ user })),
          catchError(() => of(AccountApiActions.signInFailed())),
        ),
      ),
    ),
  { functional: true },
);

/** `resetAlerts` commits the deletions that wait behind Undo, and those need the session. */
export const signOut = createEffect(
  (actions$ = inject(Actions), store = inject(Store), api = inject(AccountApi)) =>
    actions$.pipe(
      ofType(TopBarActions.signOutClicked),
      exhaustMap(() =>
        store.select(selectIsDeleting).pipe(
          first((isDeleting) => !isDeleting),
          observeOn(asapScheduler),
          // The user stays, and sees what was not deleted.
          takeUntil(actions$.pipe(ofType(UsersApiActions.deleteFailed, ...SESSION_ENDS))),
          switchMap(() => api.signOut()),
          map(() => AccountApiActions.signedOut()),
          catchError((error: HttpErrorResponse) =>
            of(AccountApiActions.signOutFailed({ isUnanswered: isUnanswered(error) })),
          ),
          startWith(resetAlerts()),
        ),
      ),
    ),
  { functional: true },
);

export const noticeExpiry = createEffect(
  (actions$ = inject(Actions), store = inject(Store)) =>
    actions$.pipe(
      ofType(httpRequestFailed),
      filter(({ failure }) => failure.status === 401 && NEEDS_LOGIN.test(failure.url)),
      withLatestFrom(store.select(accountFeature.selectUser)),
      filter(([, user]) => user !== null),
      map(() => AccountApiActions.sessionExpired()),
    ),
  { functional: true },
);

/** The 401's alert comes along, since the user has had no chance to act on it. */
export const goToLogin = createEffect(
  (actions$ = inject(Actions), router = inject(Router)) =>
    actions$.pipe(
      ofType(...SESSION_ENDS),
      filter(() => !router.url.startsWith('/login')),
      map(({ type }) => (type === AccountApiActions.signedOut.type ? {} : { next: router.url })),
      tap((queryParams) => void router.navigate(['/login'], { queryParams })),
    ),
  { functional: true, dispatch: false },
);

export const leaveRegisterPage = createEffect(
  (actions$ = inject(Actions), router = inject(Router)) =>
    actions$.pipe(
      ofType(AccountApiActions.registered),
      filter(() => router.url.startsWith('/register')),
      tap(() => void router.navigate(['/login'], { queryParamsHandling: 'preserve' })),
    ),
  { functional: true, dispatch: false },
);

export const leaveLoginPage = createEffect(
  (actions$ = inject(Actions), router = inject(Router)) =>
    actions$.pipe(
      ofType(AccountApiActions.signedIn, OtherTabActions.signedIn),
      filter(() => router.url.startsWith('/login')),
      map(() => router.parseUrl(router.url).queryParamMap.get('next') ?? '/users'),
      tap((next) => void router.navigateByUrl(next, { replaceUrl: true })),
    ),
  { functional: true, dispatch: false },
);

export const openInbox = createEffect(
  (actions$ = inject(Actions)) =>
    actions$.pipe(
      ofType(...SESSION_STARTS),
      map(() => connectInbox()),
    ),
  { functional: true },
);

export const closeInbox = createEffect(
  (actions$ = inject(Actions)) =>
    actions$.pipe(
      ofType(...SESSION_ENDS),
      map(() => disconnectInbox()),
    ),
  { functional: true },
);

export const askToSignIn = alertOn(GuardActions.turnedAway, 'warning', say('Sign in first'));

export const sayThatSessionEnded = alertOn(OtherTabActions.signedOut, 'warning', {
  text: say('Your session has ended. Sign in to continue.'),
  keepAfterRouteChange: true,
});

export const notSignedOut = alertOn(
  AccountApiActions.signOutFailed,
  'danger',
  ({ isUnanswered }) => ({
    title: say(isUnanswered ? 'You may still be signed in' : 'You are still signed in'),
  }),
);
