import { createActionGroup, emptyProps, props } from '@ngrx/store';
import type { User } from '../../users/user';
import type { Credentials, Registration } from '../account-api';

export const LoginPageActions = createActionGroup({
  source: 'Login Page',
  events: { submitted: props<Credentials>() },
});

export const RegisterPageActions = createActionGroup({
  source: 'Register Page',
  events: { submitted: props<Registration>() },
});

export const TopBarActions = createActionGroup({
  source: 'Top Bar',
  events: { signOutClicked: emptyProps() },
});

export const GuardActions = createActionGroup({
  source: 'Signed In Guard',
  events: { turnedAway: emptyProps() },
});

export const OtherTabActions = createActionGroup({
  source: 'Other Tab',
  events: { signedIn: props<{ user: User }>(), signedOut: emptyProps() },
});

/** A failure carries no error: the interceptor has already put it into words. */
export const AccountApiActions = createActionGroup({
  source: 'Account API',
  events: {
    sessionFound: props<{ user: User }>(),
    sessionMissing: emptyProps(),
    sessionExpired: emptyProps(),
    registered: emptyProps(),
    registerFailed: emptyProps(),
    signedIn: props<{ user: User }>(),
    signInFailed: emptyProps(),
    signedOut: emptyProps(),
    signOutFailed: props<{ isUnanswered: boolean }>(),
  },
});

export const SESSION_STARTS = [
  AccountApiActions.sessionFound,
  AccountApiActions.signedIn,
  OtherTabActions.signedIn,
] as const;

export const SESSION_ENDS = [
  AccountApiActions.sessionExpired,
  AccountApiActions.signedOut,
  OtherTabActions.signedOut,
] as const;
