import type { AlertText } from 'ngrx-alerts';

export const INBOX_LABELS = {
  /** Names the bell, the panel and the list. */
  inboxTitle: 'Inbox',
  /** Names the bell while something is unread. Takes `{count}`. */
  inboxBell: 'Inbox, {count} unread',
  /** The filter for unread entries, and the mark on each. */
  inboxUnread: 'Unread',
  /** Names the filter by type. */
  inboxType: 'Type',
  /** That filter's choice for no filter. */
  inboxAllTypes: 'All types',
  /** Names the search field. */
  inboxSearch: 'Search',
  /** An entry's button while it is unread. */
  inboxMarkRead: 'Mark as read',
  /** The same button once it is read. */
  inboxMarkUnread: 'Mark as unread',
  /** The button that reads them all. */
  inboxMarkAllRead: 'Mark all read',
  /** An entry's button to delete it. */
  inboxRemove: 'Remove',
  /** The button for the next page. */
  inboxLoadMore: 'Load more',
  /** Shown while a page loads. */
  inboxLoading: 'Loading…',
  /** Tells screen readers how long the list is. Takes `{count}`. */
  inboxShown: '{count} shown',
  /** Shown when there are no entries. */
  inboxEmpty: 'Nothing here yet.',
  /** Shown when the filters leave none. */
  inboxNoMatch: 'Nothing matches these filters.',
  /** Shown when a page did not load. */
  inboxFailed: 'The notifications could not be loaded.',
  /** The button below that. */
  inboxRetry: 'Retry',
  /** The alert for a mark that the server refused. */
  inboxNotMarked: 'The change was not saved',
  /** The alert for a removal that the server refused. */
  inboxNotRemoved: 'The notification was not removed',
  /** The alert while the stream is down. */
  inboxDisconnected: 'The connection to the server was lost. Reconnecting…',
  /** The language of "5 minutes ago", as a tag such as `de`. Default: that of `withLocales()`, or `LOCALE_ID`. */
  inboxLocale: '',
};

/** The built-in strings of the inbox. */
export type InboxLabels = { [Name in keyof typeof INBOX_LABELS]: AlertText };

declare global {
  interface NgrxAlertsEntryLabels {
    inbox: InboxLabels;
  }
}
