import { InjectionToken } from '@angular/core';
import type { Json } from 'ngrx-alerts';
import { defer, type Observable, switchMap } from 'rxjs';
import type { InboxChange, InboxQuery } from '../state/inbox.model';

/** A notification as a server gives it. Its title and text are never treated as HTML. */
export interface InboxNotification {
  id: string | number;
  /** `success`, `info`, `warning` or `danger`; `warn` and `error` do too. Anything else is `info`. */
  type?: string | null;
  title?: string | null;
  text?: string | null;
  /** Where it leads: a path of the app, or an `http` or `https` URL. */
  link?: string | null;
  /** ISO 8601 with an offset, or the time since 1970 in seconds or milliseconds. */
  createdAt: string | number | Date;
  read: boolean;
}

/** The page that the inbox wants. */
export interface InboxRequest extends InboxQuery {
  /** `null` for the first page, and after that the `next` of the page before. */
  next: Json;
  /**
   * How many loaded rows have left the list since that page. A source that pages by position
   * steps back by at least that many; the inbox drops the rows that it gets twice.
   */
  removed: number;
}

/** Some notifications, newest first. */
export interface InboxPage {
  notifications: InboxNotification[];
  /** Whatever the source needs to find the next page, or `null` after the last. */
  next: Json;
}

/** A new notification, or a change in the connection. */
export type InboxEvent = InboxNotification | 'connected' | 'disconnected';

/**
 * A server's notifications. Each method is called in an injection context, and only in the browser.
 * Apart from `watch` and `changes`, one call ends before the next begins. An error is a refusal.
 */
export interface InboxSource {
  load(request: InboxRequest): Observable<InboxPage> | Promise<InboxPage>;
  setRead(id: string, read: boolean): Observable<unknown> | Promise<unknown>;
  readAll(): Observable<unknown> | Promise<unknown>;
  remove(id: string): Observable<unknown> | Promise<unknown>;
  /** Without it, the bell counts the unread ones among those that are loaded. */
  unreadCount?(): Observable<number> | Promise<number>;
  /** Emits `connected`, and then what is new. It reconnects and catches up by itself. */
  watch?(): Observable<InboxEvent>;
  /** Emits each change that was saved elsewhere, as in another tab. */
  changes?(): Observable<InboxChange>;
  /** Private. Emits a new value whenever the source speaks for someone else, or `null` for nobody. */
  ɵlogins?(): Observable<string | null>;
  /** Private. Emits when the list may have changed, in a way that the source cannot name. */
  ɵstale?(): Observable<unknown>;
}

/** The login of a source whose server has answered for someone else. No user has this id. */
export const REPLACED = '\0';

/** The errors of a source that have an alert already. */
export const REPORTED_ERRORS = /* @__PURE__ */ new WeakSet<object>();

export const INBOX_SOURCE = new InjectionToken<InboxSource>(ngDevMode ? 'InboxSource' : '');

/** Like `defer`, but it starts a microtask after the subscription. */
export function nextMicrotask<T>(start: () => Observable<T>): Observable<T> {
  return defer(() => Promise.resolve()).pipe(switchMap(start));
}
