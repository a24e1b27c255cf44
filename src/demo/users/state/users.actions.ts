import { createActionGroup, emptyProps, props } from '@ngrx/store';
import type { InterruptedForm, User, UserDraft } from '../user';
import type { UsersQuery, UsersResult } from '../users-api';

export const UsersPageActions = createActionGroup({
  source: 'Users Page',
  events: {
    queryChanged: props<{ query: UsersQuery }>(),
    addClicked: emptyProps(),
    editClicked: props<{ user: User }>(),
    deleteClicked: props<{ user: User }>(),
    deleteConfirmed: props<{ user: User }>(),
    deleteUndone: props<{ user: User }>(),
  },
});

export const UserFormActions = createActionGroup({
  source: 'User Form',
  events: {
    addSubmitted: props<{ draft: UserDraft }>(),
    editSubmitted: props<{ draft: Partial<UserDraft>; id: number }>(),
    interrupted: props<{ form: InterruptedForm }>(),
    resumed: props<Omit<InterruptedForm, 'authorId'>>(),
  },
});

/** A failure carries no error: the interceptor has already put it into words. */
export const UsersApiActions = createActionGroup({
  source: 'Users API',
  events: {
    loaded: props<UsersResult>(),
    loadFailed: emptyProps(),
    saved: props<{ user: User }>(),
    saveFailed: emptyProps(),
    deleted: props<{ user: User }>(),
    deleteFailed: props<{ user: User; isUnanswered: boolean }>(),
  },
});
