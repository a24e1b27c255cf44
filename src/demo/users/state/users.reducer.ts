import { createEntityAdapter, type EntityState } from '@ngrx/entity';
import { createFeature, createReducer, createSelector, on } from '@ngrx/store';
import { OtherTabActions, SESSION_ENDS } from '../../account/state/account.actions';
import type { InterruptedForm, User } from '../user';
import type { UsersQuery, UsersResult } from '../users-api';
import { UserFormActions, UsersApiActions, UsersPageActions } from './users.actions';

/** One page of the table. Its rows stay while the next load, so that nothing jumps. */
interface UsersState extends EntityState<User> {
  query: UsersQuery | null;
  meta: UsersResult['meta'] | null;
  status: 'loading' | 'loaded' | 'failed';
  /** The users whose deletion is still to be confirmed. Their rows are hidden. */
  deletingIds: number[];
  interrupted: InterruptedForm | null;
}

const adapter = createEntityAdapter<User>();

const initialState = adapter.getInitialState<UsersState>({
  query: null,
  meta: null,
  status: 'loading',
  deletingIds: [],
  interrupted: null,
});

/** Under a search, only a user on the page is known to be among those that it counts. */
function totalWithout({ meta, query, entities }: UsersState, ids: number[]): number {
  const counted = query?.search ? ids.filter((id) => entities[id]) : ids;
  return Math.max((meta?.totalItems ?? 0) - counted.length, 0);
}

export const usersFeature = createFeature({
  name: 'users',
  reducer: createReducer(
    initialState,
    on(UsersPageActions.queryChanged, (state, { query }): UsersState => ({
      ...state,
      query,
      status: 'loading',
    })),
    on(UsersApiActions.loaded, (state, { data, meta }) =>
      adapter.setAll<UsersState>(data, { ...state, meta, status: 'loaded' }),
    ),
    on(UsersApiActions.loadFailed, (state) =>
      adapter.removeAll<UsersState>({ ...state, meta: null, status: 'failed' }),
    ),
    on(UsersPageActions.reloadClicked, (state): UsersState => ({ ...state, status: 'loading' })),
    on(UsersApiActions.saved, (state, { user }) =>
      adapter.updateOne({ id: user.id, changes: user }, state),
    ),
    on(UsersPageActions.deleteClicked, (state, { user }) => ({
      ...state,
      deletingIds: [...state.deletingIds, user.id],
    })),
    on(
      UsersPageActions.deleteUndone,
      UsersApiActions.deleteFailed,
      UsersApiActions.deleted,
      (state, { user }) => ({
        ...state,
        deletingIds: state.deletingIds.filter((id) => id !== user.id),
      }),
    ),
    on(UsersApiActions.deleted, (state, { user }) => {
      const meta = state.meta && { ...state.meta, totalItems: totalWithout(state, [user.id]) };
      return adapter.removeOne<UsersState>(user.id, { ...state, meta });
    }),
    on(UserFormActions.interrupted, (state, { form }) => ({ ...state, interrupted: form })),
    on(UserFormActions.resumed, (state) => ({ ...state, interrupted: null })),
    on(OtherTabActions.signedIn, (state): UsersState => ({ ...state, deletingIds: [] })),
    on(...SESSION_ENDS, () => initialState),
  ),
  extraSelectors: ({ selectUsersState }) => ({
    selectRows: createSelector(selectUsersState, (state) =>
      adapter
        .getSelectors()
        .selectAll(state)
        .filter(({ id }) => !state.deletingIds.includes(id)),
    ),
    selectTotal: createSelector(selectUsersState, (state) =>
      totalWithout(state, state.deletingIds),
    ),
    /** The last page, if the query asks for a later one, as after deleting a page's only row. */
    selectPageInstead: createSelector(selectUsersState, ({ query, meta, status }) => {
      const last = Math.max(meta?.totalPages ?? 0, 1);
      return status === 'loaded' && query && query.page > last ? last : null;
    }),
  }),
});
