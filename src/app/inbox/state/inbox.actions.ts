import { createAction, props } from '@ngrx/store';
import type { AlertText, Json } from 'ngrx-alerts';
import type { InboxChange, InboxEntry, InboxQuery } from './inbox.model';

/**
 * Loads the source's first page and opens its stream. Dispatch it once the user is signed in.
 *
 * ```ts
 * actions$.pipe(ofType(AuthApi.signedIn), map(() => connectInbox()));
 * ```
 */
export const connectInbox = createAction('[Inbox/API] Connect');

/** Closes the stream and empties the inbox, history included. Dispatch it on signing out. */
export const disconnectInbox = createAction('[Inbox/API] Disconnect');

/** Loads the first page again. */
export const loadInbox = createAction('[Inbox/API] Load');

/** Loads the next page, if there is one. */
export const loadMoreInbox = createAction('[Inbox/API] Load More');

/** Changes some of the filters, and loads the first page that matches. */
export const filterInbox = createAction(
  '[Inbox/API] Filter',
  props<{ query: Partial<InboxQuery> }>(),
);

/** Marks an entry as read, or with `read: false` as unread. */
export const markInboxRead = createAction(
  '[Inbox/API] Mark Read',
  ({ id, read = true }: { id: string; read?: boolean }) => ({ id, read }),
);

/** Marks everything as read, whatever the filters. */
export const markAllInboxRead = createAction('[Inbox/API] Mark All Read');

/** Removes an entry. */
export const removeFromInbox = createAction('[Inbox/API] Remove', props<{ id: string }>());

export const CHANGES = [markInboxRead, markAllInboxRead, removeFromInbox] as const;

export function changeOf(action: ReturnType<(typeof CHANGES)[number]>): InboxChange {
  if (action.type === markAllInboxRead.type) return { kind: 'readAll' };
  const { type, id } = action;
  return type === markInboxRead.type
    ? { kind: 'read', id, read: action.read }
    : { kind: 'remove', id };
}

export const alertRecorded = createAction(
  '[Inbox/History] Recorded',
  props<{ entry: InboxEntry }>(),
);

export const alertSeen = createAction('[Inbox/History] Seen', props<{ id: string }>());

export const userChanged = createAction('[Inbox/Source] User Changed');

export const sourceAttached = createAction('[Inbox/Source] Attached');

export const pageLoaded = createAction(
  '[Inbox/Source] Page Loaded',
  props<{ entries: InboxEntry[]; next: Json }>(),
);

/** With `keepsRows`, the loaded rows answer the same filters, and stay. */
export const pageFailed = createAction(
  '[Inbox/Source] Page Failed',
  props<{ error: AlertText; keepsRows?: boolean }>(),
);

export const rowsRefreshed = createAction(
  '[Inbox/Source] Rows Refreshed',
  props<{ entries: InboxEntry[]; next: Json }>(),
);

export const unreadCounted = createAction(
  '[Inbox/Source] Unread Counted',
  props<{ count: number }>(),
);

export const notificationArrived = createAction(
  '[Inbox/Source] Notification Arrived',
  props<{ entry: InboxEntry }>(),
);

export const changeSaved = createAction(
  '[Inbox/Source] Change Saved',
  props<{ change: InboxChange }>(),
);

export const changedElsewhere = createAction(
  '[Inbox/Source] Changed Elsewhere',
  props<{ change: InboxChange }>(),
);

export const changeRefused = createAction(
  '[Inbox/Source] Change Refused',
  props<{ change: InboxChange }>(),
);
