import {
  HttpErrorResponse,
  HttpHeaders,
  type HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import type { InboxChange, InboxEvent, InboxQuery } from 'ngrx-alerts/inbox';
import { concat, defer, finalize, Observable, of, Subject } from 'rxjs';
import { notification } from './inbox-app';

type Row = ReturnType<typeof notification> & { user: string; type: string };

const PAGE_SIZE = 3;

/** A server for the inbox, whose requests and events move on only when the test says so. */
export class ModelServer {
  rows: Row[] = [];
  /** Whose cookie the browser has. */
  cookie = 'a';
  isDown = false;
  readonly changes$ = new Subject<InboxChange>();

  private lastId = 0;
  /** Each request is first carried out, and then answered. */
  private readonly work: (() => void)[] = [];
  private stream?: { user: string; events$: Subject<InboxEvent>; unsent: Row[] };

  readonly interceptor = (request: HttpRequest<unknown>) =>
    new Observable<HttpResponse<unknown>>((subscriber) => {
      const user = this.cookie;
      const headers = new HttpHeaders({ 'X-Inbox-User': user });
      const fail = (status: number) =>
        subscriber.error(new HttpErrorResponse({ status, ...(status && { headers }) }));
      this.work.push(() => {
        if (this.isDown) return fail(0);
        if ((request.params.get('inboxUser') ?? user) !== user) return fail(409);
        const body = structuredClone(this.carryOut(request, user));
        this.work.push(() => {
          if (this.isDown) return fail(0);
          subscriber.next(new HttpResponse({ body, headers }));
          subscriber.complete();
        });
      });
    });

  watch(user: string) {
    return defer(() => {
      const stream = (this.stream = { user, events$: new Subject<InboxEvent>(), unsent: [] });
      return concat(of<InboxEvent>(this.isDown ? 'disconnected' : 'connected'), stream.events$);
    }).pipe(finalize(() => (this.stream = undefined)));
  }

  add(user: string, type = 'info', text = 'Note') {
    const row = { ...notification(++this.lastId), user, type, text };
    this.rows.unshift(row);
    if (this.stream?.user === user) this.stream.unsent.push({ ...row });
  }

  change(user: string, change: InboxChange) {
    const changed = this.rows.filter(
      (row) => row.user === user && (change.kind === 'readAll' || String(row.id) === change.id),
    );
    if (change.kind === 'remove') this.rows = this.rows.filter((row) => !changed.includes(row));
    else changed.forEach((row) => (row.read = change.kind === 'readAll' || change.read));
  }

  list(user: string, { search, type, unread }: Partial<InboxQuery> = {}) {
    return this.rows.filter(
      (row) =>
        row.user === user &&
        row.text.includes(search ?? '') &&
        (!type || row.type === type) &&
        !(unread && row.read),
    );
  }

  setDown(isDown: boolean) {
    if (isDown === this.isDown) return;
    this.isDown = isDown;
    this.stream?.events$.next(isDown ? 'disconnected' : 'connected');
  }

  /** Takes the oldest request one step on, and tells whether there was one. */
  stepRequest() {
    const step = this.work.shift();
    step?.();
    return !!step;
  }

  /** Sends the oldest event as its row was when it was made, and tells whether there was one. */
  stepStream() {
    const row = this.isDown ? undefined : this.stream?.unsent.shift();
    if (row) this.stream!.events$.next(row);
    return !!row;
  }

  private carryOut({ method, url, params, body }: HttpRequest<unknown>, user: string) {
    const id = url.split('/')[2];
    if (method === 'POST') return this.change(user, { kind: 'readAll' });
    if (method === 'DELETE') return this.change(user, { kind: 'remove', id });
    if (method === 'PATCH') {
      return this.change(user, { kind: 'read', id, ...(body as { read: boolean }) });
    }
    if (id === 'unread-count') return { count: this.list(user, { unread: true }).length };
    const rows = this.list(user, {
      search: params.get('search') ?? '',
      type: params.get('type') as InboxQuery['type'],
      unread: params.has('read'),
    });
    const end = Number(params.get('pageNumber')) * PAGE_SIZE;
    return {
      elements: rows.slice(end - PAGE_SIZE, end),
      totalElements: rows.length,
      totalPages: Math.ceil(rows.length / PAGE_SIZE),
    };
  }
}
