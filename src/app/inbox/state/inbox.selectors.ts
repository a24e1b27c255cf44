import { createSelector, type MemoizedSelector } from '@ngrx/store';
import type { InboxEntry, InboxQuery, InboxState, InboxStatus } from './inbox.model';
import { EMPTY_INBOX, INBOX_FEATURE_KEY } from './inbox.reducer';
import { applyChanges, countUnread, passesFilters } from './mailbox';

export function selectInbox(state: object): InboxState {
  return (state as Partial<Record<string, InboxState>>)[INBOX_FEATURE_KEY] ?? EMPTY_INBOX;
}

const selectHistory = createSelector(selectInbox, ({ history }) => history);

const selectServer = createSelector(
  createSelector(selectInbox, ({ server }) => server),
  createSelector(selectInbox, ({ pending }) => pending),
  applyChanges,
);

/** Selects the filters. */
export const selectInboxQuery: MemoizedSelector<object, InboxQuery> = createSelector(
  selectInbox,
  ({ query }) => query,
);

/** Selects what the source is doing. */
export const selectInboxStatus: MemoizedSelector<object, InboxStatus> = createSelector(
  selectInbox,
  ({ status }) => status,
);

/**
 * Selects the history and the loaded notifications that pass the filters, newest first. The search
 * is not applied to the history, whose words depend on the language; `<app-inbox>` does that.
 */
export const selectInboxEntries: MemoizedSelector<object, InboxEntry[]> = createSelector(
  selectHistory,
  selectServer,
  selectInboxQuery,
  (history, { entries }, query) =>
    [...history, ...entries]
      .filter((entry) => passesFilters(entry, query))
      .sort((a, b) => b.time - a.time),
);

/** Selects how many entries are unread, whatever the filters. */
export const selectInboxUnreadCount: MemoizedSelector<object, number> = createSelector(
  selectHistory,
  selectServer,
  (history, { unread }) => countUnread(history) + unread,
);
