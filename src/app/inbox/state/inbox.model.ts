import type { AlertText, AlertType, Json } from 'ngrx-alerts';

export const MAX_HISTORY = 200;

/** Starts the id of an entry that records an alert, which keeps it apart from a server's ids. */
export const HISTORY_PREFIX = '@alert/';

/** Starts the id of an alert that the inbox raises, and so does not record. */
export const OWN_ALERT_PREFIX = '@inbox/';

/** Starts the id of a notification's toast. */
export const TOAST_PREFIX = `${OWN_ALERT_PREFIX}notification/`;

/** An alert from this tab's history, or a notification from the server. */
export interface InboxEntry {
  /** The server's id, or `@alert/` and the alert's id. */
  id: string;
  alertType: AlertType;
  title?: AlertText;
  text?: AlertText;
  /** An alert's HTML, of which the inbox shows the words. A notification has none. */
  message?: AlertText;
  details?: AlertText[];
  /** Where a notification leads. */
  link?: string;
  /** Milliseconds since 1970. */
  time: number;
  read: boolean;
  /** How many times an alert was raised, when that is more than once. */
  count?: number;
}

/** The filters of the list. */
export interface InboxQuery {
  search: string;
  /** `null` for all types. */
  type: AlertType | null;
  /** Whether to list only what is unread. */
  unread: boolean;
}

/** What the source is doing. It is `idle` while none is connected. */
export type InboxStatus = 'idle' | 'loading' | 'loadingMore' | 'loaded' | 'failed';

/** What the user did to one notification, or to all. */
export type InboxChange =
  | { kind: 'read'; id: string; read: boolean }
  | { kind: 'remove'; id: string }
  | { kind: 'readAll' };

/** A list, with the number of unread entries in all of it, loaded or not. */
export interface Mailbox {
  entries: InboxEntry[];
  unread: number;
}

export interface InboxState {
  /** Newest first. */
  history: InboxEntry[];
  /** As the server last confirmed it. */
  server: Mailbox;
  /** Drawn over `server` until the server answers, so a rollback only has to drop one. */
  pending: InboxChange[];
  query: InboxQuery;
  status: InboxStatus;
  /** Why the last load failed. */
  error: AlertText | null;
  /** The source's own pointer to the next page. */
  next: Json;
  /** How many loaded rows have left the server's list since it gave `next`. */
  removed: number;
}

export function isHistoryId(id: string): boolean {
  return String(id).startsWith(HISTORY_PREFIX);
}
