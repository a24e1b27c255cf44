import { createActionGroup, emptyProps, props } from '@ngrx/store';
import type { InterruptedForm, User, UserDraft } from '../user';
import type { UsersQuery, UsersResult } from '../users-api';

export const UsersPageActions = createActionGroup({
  source: 'Users Page',
  events: {
    queryChanged: props<{ query: UsersQuery }>(),
    reloadClicked: emptyProps(),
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
    /** `formId` comes back with the answer, so that a form knows its own. */
    submitted: props<{ formId: number; draft: Partial<UserDraft>; id?: number }>(),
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
    saved: props<{ formId: number; user: User }>(),
    saveFailed: props<{ formId: number; isUnanswered: boolean }>(),
    deleted: props<{ user: User }>(),
    deleteFailed: props<{ user: User; isUnanswered: boolean }>(),
  },
});
