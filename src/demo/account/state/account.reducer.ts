import { createFeature, createReducer, type MetaReducer, on } from '@ngrx/store';
import { UsersApiActions } from '../../users/state/users.actions';
import type { User } from '../../users/user';
import {
  AccountApiActions,
  LoginPageActions,
  OtherTabActions,
  RegisterPageActions,
  SESSION_ENDS,
  SESSION_STARTS,
  TopBarActions,
} from './account.actions';

interface AccountState {
  user: User | null;
  /** Whether the server has said if an earlier login still holds. */
  checked: boolean;
  /** Whether a form, or the sign-out, is waiting for its answer. */
  pending: boolean;
}

const initialState: AccountState = { user: null, checked: false, pending: false };

export const accountFeature = createFeature({
  name: 'account',
  reducer: createReducer(
    initialState,
    on(
      LoginPageActions.submitted,
      RegisterPageActions.submitted,
      TopBarActions.signOutClicked,
      (state) => ({
        ...state,
        pending: true,
      }),
    ),
    on(
      AccountApiActions.registered,
      AccountApiActions.registerFailed,
      AccountApiActions.signInFailed,
      AccountApiActions.signOutFailed,
      UsersApiActions.deleteFailed,
      (state) => ({ ...state, pending: false }),
    ),
    on(...SESSION_STARTS, (_state, { user }) => ({
      user,
      checked: true,
      pending: false,
    })),
    on(AccountApiActions.sessionMissing, (state) => ({ ...state, checked: true })),
    on(UsersApiActions.saved, (state, { user }) =>
      user.id === state.user?.id ? { ...state, user } : state,
    ),
    on(...SESSION_ENDS, (state) => ({
      ...state,
      user: null,
      pending: false,
    })),
  ),
});

/** Alerts, and what waits behind their Retry or Undo, are not for whoever signs in next. */
export const resetAlertsWithSession: MetaReducer = (reducer) => (state, action) => {
  const isOver = [...SESSION_ENDS, OtherTabActions.signedIn].some(
    ({ type }) => type === action.type,
  );
  return reducer(isOver ? { ...state, alerts: undefined } : state, action);
};
