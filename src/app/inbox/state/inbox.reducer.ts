import { createReducer, on } from '@ngrx/store';
import { deleteAlert } from 'ngrx-alerts';
import * as actions from './inbox.actions';
import {
  HISTORY_PREFIX,
  type InboxChange,
  type InboxEntry,
  type InboxState,
  isHistoryId,
  type Mailbox,
  MAX_HISTORY,
} from './inbox.model';
import { applyChanges, passesFilters, sameContent, withoutRepeats } from './mailbox';

export const INBOX_FEATURE_KEY = 'alertsInbox';

export const EMPTY_INBOX: InboxState = {
  history: [],
  server: { entries: [], unread: 0 },
  pending: [],
  query: { search: '', type: null, unread: false },
  status: 'idle',
  error: null,
  next: null,
  removed: 0,
};

export const inboxReducer = createReducer<InboxState>(
  EMPTY_INBOX,
  on(actions.alertRecorded, (state, { entry }) => ({
    ...state,
    history: record(state.history, entry),
  })),
  on(actions.alertSeen, (state, { id }) =>
    change(state, { kind: 'read', id: HISTORY_PREFIX + id, read: true }),
  ),
  // Whoever closed an alert, or pressed its button, has read it.
  on(deleteAlert, (state, { id, reason = 'dismissed' }) =>
    reason === 'dismissed' || reason === 'action'
      ? change(state, { kind: 'read', id: HISTORY_PREFIX + id, read: true })
      : state,
  ),

  on(...actions.CHANGES, (state, action) => change(state, actions.changeOf(action))),
  on(actions.changeSaved, (state, { change }) => save(dropPending(state, change), change)),
  on(actions.changedElsewhere, (state, { change }) => save(state, change)),
  on(actions.changeRefused, (state, { change }) => dropPending(state, change)),

  on(actions.sourceAttached, ({ history, query }) => ({
    ...EMPTY_INBOX,
    history,
    query,
    status: 'loading',
  })),
  on(actions.disconnectInbox, actions.userChanged, () => EMPTY_INBOX),
  on(actions.loadInbox, reload),
  on(actions.filterInbox, (state, { query }) => {
    const {
      search = state.query.search,
      type = state.query.type,
      unread = state.query.unread,
    } = query;
    return reload({ ...state, query: { search, type, unread } });
  }),
  on(actions.loadMoreInbox, (state) =>
    state.next === null ? state : { ...state, status: 'loadingMore', error: null },
  ),
  on(actions.pageLoaded, (state, { entries, next }) => ({
    ...withRows(state, withoutRepeats([...keptRows(state), ...entries])),
    status: 'loaded',
    next,
    removed: 0,
  })),
  on(actions.pageFailed, (state, { error, keepsRows }) => ({
    ...(keepsRows ? state : withRows(state, keptRows(state))),
    status: 'failed',
    error,
  })),
  on(actions.rowsRefreshed, (state, { entries, next }) => ({
    ...withRows(state, entries),
    next,
    removed: 0,
  })),
  on(actions.unreadCounted, (state, { count }) => ({
    ...state,
    server: { ...state.server, unread: count },
  })),
  on(actions.notificationArrived, (state, { entry }) => arrive(state, entry)),
);

function record(history: InboxEntry[], entry: InboxEntry): InboxEntry[] {
  const former = history.find(({ id }) => id === entry.id);
  const folded =
    former && sameContent(former, entry) ? { ...entry, count: (former.count ?? 1) + 1 } : entry;
  return [folded, ...history.filter((each) => each !== former)].slice(0, MAX_HISTORY);
}

/** The history changes at once. What concerns the server waits for its answer. */
function change(state: InboxState, change: InboxChange): InboxState {
  const forAll = change.kind === 'readAll';
  const inHistory = forAll || state.history.some(({ id }) => id === change.id);
  const onServer = state.status !== 'idle' && (forAll || !isHistoryId(change.id));
  if (!inHistory && !onServer) return state;
  return {
    ...state,
    history: inHistory
      ? applyChanges({ entries: state.history, unread: 0 }, [change]).entries
      : state.history,
    pending: onServer ? [...state.pending, change] : state.pending,
  };
}

function dropPending(state: InboxState, change: InboxChange): InboxState {
  const index = state.pending.findIndex((each) => JSON.stringify(each) === JSON.stringify(change));
  return { ...state, pending: state.pending.filter((_each, at) => at !== index) };
}

function save(state: InboxState, change: InboxChange): InboxState {
  const server = applyChanges(state.server, [change]);
  const listed = ({ entries }: Mailbox): number =>
    entries.filter((entry) => passesFilters(entry, state.query)).length;
  const left = Math.max(listed(state.server) - listed(server), 0);
  return { ...state, server, removed: state.removed + left };
}

/** The old rows stay until the new ones are there, so that the list does not flash. */
function reload(state: InboxState): InboxState {
  return state.status === 'idle' ? state : { ...state, status: 'loading', error: null, next: null };
}

function keptRows({ status, server }: InboxState): InboxEntry[] {
  return status === 'loading' ? [] : server.entries;
}

function withRows(state: InboxState, entries: InboxEntry[]): InboxState {
  return { ...state, server: { ...state.server, entries } };
}

function arrive(state: InboxState, entry: InboxEntry): InboxState {
  const { entries, unread } = state.server;
  if (entries.some(({ id }) => id === entry.id)) return state;
  return {
    ...state,
    server: {
      // Only the server knows what its search finds.
      entries: state.query.search.trim() ? entries : [entry, ...entries],
      unread: unread + Number(!entry.read),
    },
  };
}
