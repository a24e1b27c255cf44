export { type HttpInboxOptions, httpInboxSource } from './inbox/http/http-inbox-source';
export type {
  InboxEvent,
  InboxNotification,
  InboxPage,
  InboxRequest,
  InboxSource,
} from './inbox/source/inbox-source';
export type { InboxPageRequest, InboxPaging, InboxPagingName } from './inbox/http/paging';
export {
  connectInbox,
  disconnectInbox,
  filterInbox,
  loadInbox,
  loadMoreInbox,
  markAllInboxRead,
  markInboxRead,
  removeFromInbox,
} from './inbox/state/inbox.actions';
export type { InboxChange, InboxEntry, InboxQuery, InboxStatus } from './inbox/state/inbox.model';
export {
  selectInboxEntries,
  selectInboxQuery,
  selectInboxStatus,
  selectInboxUnreadCount,
} from './inbox/state/inbox.selectors';
export { Inbox } from './inbox/view/inbox';
export { InboxButton } from './inbox/view/inbox-button';
export { type InboxOptions, withInbox } from './inbox/with-inbox';
export type { InboxLabels } from './inbox/inbox-labels';
