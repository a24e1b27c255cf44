import { HttpClient, type HttpErrorResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { alertContext, alertOn } from 'ngrx-alerts';
import { DialogService } from 'ngrx-alerts/dialog';
import { undoOn } from 'ngrx-alerts/undo';
import {
  catchError,
  filter,
  map,
  mergeMap,
  of,
  switchMap,
  takeUntil,
  tap,
  withLatestFrom,
} from 'rxjs';
import { SESSION_ENDS } from '../../account/state/account.actions';
import { accountFeature } from '../../account/state/account.reducer';
import { say } from '../../language/translate';
import { isUnanswered } from '../../unanswered';
import { UserForm } from '../user-form';
import { USERS_URL, UsersApi } from '../users-api';
import { UserFormActions, UsersApiActions, UsersPageActions } from './users.actions';
import { usersFeature } from './users.reducer';

/** The server sorts and pages, so each change loads the page again. */
export const load = createEffect(
  (actions$ = inject(Actions), store = inject(Store), api = inject(UsersApi)) =>
    actions$.pipe(
      ofType(
        UsersPageActions.queryChanged,
        UsersPageActions.reloadClicked,
        UsersApiActions.saved,
        UsersApiActions.saveFailed,
        UsersApiActions.deleted,
        UsersApiActions.deleteFailed,
      ),
      // Only the list can tell what became of a change that got no answer.
      filter((action) => !('isUnanswered' in action) || action.isUnanswered),
      withLatestFrom(
        store.select(usersFeature.selectQuery),
        store.select(accountFeature.selectPending),
      ),
      // A list that is asked for during the sign-out could come back as a 401.
      filter(([, query, isSigningOut]) => !!query && !isSigningOut),
      switchMap(([action, query]) =>
        ('isUnanswered' in action ? api.listOnceReachable(query!) : api.list(query!)).pipe(
          takeUntil(actions$.pipe(ofType(...SESSION_ENDS))),
          map(({ data, meta }) => UsersApiActions.loaded({ data, meta })),
          catchError(() => of(UsersApiActions.loadFailed())),
        ),
      ),
    ),
  { functional: true },
);

export const showForm = createEffect(
  (actions$ = inject(Actions), dialogs = inject(DialogService)) =>
    actions$.pipe(
      ofType(UsersPageActions.addClicked, UsersPageActions.editClicked, UserFormActions.resumed),
      tap((action) => {
        const user = 'user' in action ? action.user : undefined;
        const draft = 'draft' in action ? action.draft : undefined;
        const title = say(user ? 'Edit user' : 'Add user');
        dialogs.open(UserForm, { title, size: 'sm', inputs: { user, draft } });
      }),
    ),
  { functional: true, dispatch: false },
);

/** Gives an admin whose session ended under the form what they had typed, once they are back. */
export const resumeForm = createEffect(
  (actions$ = inject(Actions), store = inject(Store)) =>
    actions$.pipe(
      ofType(UsersApiActions.loaded),
      withLatestFrom(
        store.select(usersFeature.selectInterrupted),
        store.select(accountFeature.selectUser),
      ),
      mergeMap(([, form, account]) =>
        form && form.authorId === account?.id
          ? [UserFormActions.resumed({ user: form.user, draft: form.draft })]
          : [],
      ),
    ),
  { functional: true },
);

/** A form that was closed may leave its save hanging, which must not hold up the next. */
export const save = createEffect(
  (actions$ = inject(Actions), api = inject(UsersApi)) =>
    actions$.pipe(
      ofType(UserFormActions.submitted),
      mergeMap(({ formId, draft, id }) =>
        api.save(draft, id).pipe(
          map((user) => UsersApiActions.saved({ formId, user })),
          catchError((error: HttpErrorResponse) =>
            of(UsersApiActions.saveFailed({ formId, isUnanswered: isUnanswered(error) })),
          ),
        ),
      ),
    ),
  { functional: true },
);

export const offerUndo = undoOn(
  UsersPageActions.deleteClicked,
  ({ user: { name } }) => say('{name} was deleted.', { name }),
  ({ user }) => UsersPageActions.deleteConfirmed({ user }),
  ({ user }) => UsersPageActions.deleteUndone({ user }),
);

/** With `keepalive`, the request also arrives when the page is closed during the Undo. */
export const remove = createEffect(
  (actions$ = inject(Actions), http = inject(HttpClient)) =>
    actions$.pipe(
      ofType(UsersPageActions.deleteConfirmed),
      mergeMap(({ user }) =>
        http
          .delete(`${USERS_URL}/${user.id}`, {
            keepalive: true,
            context: alertContext({ ignoreStatus: 404 }),
          })
          .pipe(
            map(() => UsersApiActions.deleted({ user })),
            catchError((error: HttpErrorResponse) =>
              // Someone else was first.
              error.status === 404
                ? of(UsersApiActions.deleted({ user }))
                : of(UsersApiActions.deleteFailed({ user, isUnanswered: isUnanswered(error) })),
            ),
          ),
      ),
    ),
  { functional: true },
);

/** It puts a title on the request's own alert, which keeps the server's reason. */
export const notDeleted = alertOn(
  UsersApiActions.deleteFailed,
  'danger',
  ({ user: { name }, isUnanswered }) => ({
    title: say(isUnanswered ? '{name} may not have been deleted' : '{name} was not deleted', {
      name,
    }),
  }),
);
