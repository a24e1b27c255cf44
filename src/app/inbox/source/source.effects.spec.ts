import {
  HttpClient,
  HttpErrorResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { PLATFORM_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { alertsInterceptor, resetAlerts, withHttpErrors } from 'ngrx-alerts';
import {
  connectInbox,
  disconnectInbox,
  filterInbox,
  type InboxChange,
  type InboxEvent,
  type InboxPage,
  type InboxRequest,
  type InboxSource,
  loadInbox,
  loadMoreInbox,
  markAllInboxRead,
  markInboxRead,
  removeFromInbox,
} from 'ngrx-alerts/inbox';
import { BehaviorSubject, of, Subject, throwError } from 'rxjs';
import { DevtoolsExtension } from '../../../spec-support/devtools-extension';
import { useFakeTime } from '../../../spec-support/fake-time';
import { notification, startInbox } from '../../../spec-support/inbox-app';
import { resetOn } from '../../../spec-support/reset-on';
import { control, shown } from '../../../spec-support/screen';
import type { AppOptions } from '../../../spec-support/test-app';
import { captureWarnings } from '../../../spec-support/warnings';

const page = (ids: number[], next: string | null = null) => ({
  notifications: ids.map((id) => notification(id)),
  next,
});
const UNREACHABLE = new HttpErrorResponse({ status: 0 });
const FORBIDDEN = new HttpErrorResponse({ status: 403, error: { message: 'It is archived.' } });

/** A source whose calls the test answers, one by one. */
async function start(
  options: AppOptions<unknown> = {},
  more: Partial<InboxSource> = {},
  autoConnect = true,
) {
  const calls: { request: unknown; answer: Subject<InboxPage> }[] = [];
  const ask = (request: unknown) =>
    calls[calls.push({ request, answer: new Subject() }) - 1].answer;
  const events = new BehaviorSubject<InboxEvent>('connected');
  const source = {
    load: ask,
    setRead: ask,
    remove: ask,
    readAll: () => ask('all'),
    watch: () => events,
    ...more,
  };
  const app = await startInbox({ source, autoConnect }, options);
  return {
    ...app,
    calls,
    events,
    async answer(value: InboxPage | HttpErrorResponse = page([]), call = calls.at(-1)!) {
      if (value instanceof HttpErrorResponse) call.answer.error(value);
      else call.answer.next(value);
      await app.settle();
    },
    async emit(...all: InboxEvent[]) {
      all.forEach((event) => events.next(event));
      await app.settle();
    },
  };
}

describe('an inbox with a source', () => {
  it('shows loading, then the failure with Retry, then the rows', async () => {
    const app = await start();
    expect(app.status()).toBe('Loading…');
    await app.answer(FORBIDDEN);
    expect(app.status()).toBe('The notifications could not be loaded. It is archived.');
    control('Retry').click();
    await app.settle();
    await app.answer(page([2, 1]));
    expect([app.ids(), app.status(), app.unread()]).toEqual([[2, 1], '2 shown', 2]);
  });

  it('keeps its rows when a later page fails, and retries that page', async () => {
    const app = await start();
    await app.answer(page([4, 3], 'second'));
    await app.dispatch(loadMoreInbox(), loadMoreInbox());
    await app.answer(FORBIDDEN);
    control('Retry').click();
    await app.settle();
    await app.answer(page([2]));
    expect(app.calls.map(({ request }) => (request as InboxRequest).next as unknown)).toEqual([
      null,
      'second',
      'second',
    ]);
    expect(app.ids()).toEqual([4, 3, 2]);
  });

  it('never lets the answer to an old search replace a newer one', async () => {
    const app = await start();
    await app.answer();
    await app.dispatch(filterInbox({ query: { search: 'old' } }));
    const old = app.calls.at(-1);
    await app.dispatch(filterInbox({ query: { search: 'new' } }));
    await app.answer(page([2]));
    await app.answer(page([1]), old);
    expect(app.ids()).toEqual([2]);
  });

  it('shows changes at once, and rolls back only the one that is refused', async () => {
    const app = await start({}, { unreadCount: () => of(30) });
    await app.answer(page([3, 2, 1]));
    await app.dispatch(removeFromInbox({ id: '2' }), markInboxRead({ id: '3' }));
    expect([app.ids(), app.unread()]).toEqual([[3, 1], 28]);
    await app.answer(FORBIDDEN);
    await app.answer();
    expect([app.ids(), app.unread()]).toEqual([[3, 2, 1], 29]);
    expect(shown()).toEqual(['The notification was not removed It is archived.']);

    await app.dispatch(markAllInboxRead());
    expect(app.unread()).toBe(0);
    await app.answer(FORBIDDEN);
    expect([app.entries().map(({ read }) => read), app.unread()]).toEqual([
      [true, false, false],
      29,
    ]);
  });

  it('shows what was changed elsewhere, and does not save it again', async () => {
    const changes = new Subject<InboxChange>();
    const app = await start({}, { changes: () => changes });
    await app.answer(page([3, 2, 1]));
    changes.next({ kind: 'read', id: '3', read: true });
    changes.next({ kind: 'remove', id: '2' });
    await app.settle();
    expect([app.ids(), app.unread(), app.calls.length]).toEqual([[3, 1], 1, 1]);
  });

  it('does not bring back a row that was removed while its page was on the way', async () => {
    const app = await start();
    await app.answer(page([2, 1]));
    await app.dispatch(filterInbox({ query: { unread: true } }), removeFromInbox({ id: '2' }));
    await app.answer(page([2, 1]));
    expect(app.ids()).toEqual([1]);
    await app.answer();
    expect(app.ids()).toEqual([1]);
  });

  it('shows an arrival once, as text, even while a page is on the way', async () => {
    const app = await start({}, { unreadCount: async () => 2 });
    const arrival = notification(2, { text: '<b>New</b>' });
    await app.emit(arrival, 'disconnected', 'connected', arrival);
    await app.answer(page([1]));
    expect([app.texts('.alerts-entry-text'), app.unread()]).toEqual([['<b>New</b>', 'Note 1'], 2]);
    expect(shown()).toEqual(['<b>New</b>']);
  });

  it('asks the server whether its search finds an arrival', async () => {
    const app = await start({}, { unreadCount: () => of(2) });
    await app.dispatch(filterInbox({ query: { search: 'nöte' } }));
    await app.answer();
    await app.emit(notification(7), notification(8));
    expect([app.ids(), app.status()]).toEqual([[], 'Nothing matches these filters.']);
    await app.answer(page([7]));
    expect([app.ids(), app.unread()]).toEqual([[7], 2]);
  });

  it('keeps its rows through an outage, with one message that leaves when the server is back', async () => {
    const app = await start();
    const time = useFakeTime(app);
    await app.answer(page([2, 1]));
    await app.emit('disconnected');
    await time.pass(4000);
    await app.dispatch(markInboxRead({ id: '2' }));
    for (let call = 0; call < 2; call++) await app.answer(UNREACHABLE);
    await time.pass(1000);
    expect([app.ids(), app.status()]).toEqual([[2, 1], '2 shown']);
    expect(shown()).toEqual([jasmine.stringContaining('could not be reached')]);
    await app.emit('connected');
    await app.answer(page([2, 1]));
    expect(app.state()).toEqual([]);
  });

  it('says that a change with no answer was not saved, once the list shows that', async () => {
    const app = await start();
    await app.answer(page([2, 1]));
    await app.dispatch(removeFromInbox({ id: '1' }));
    await app.answer(UNREACHABLE);
    await app.answer(page([2, 1]));
    expect(shown()).toEqual([jasmine.stringContaining('was not removed')]);
  });

  it('counts again after a change whose answer was lost', async () => {
    let unread = 1;
    const app = await start({}, { unreadCount: () => of(unread) });
    await app.answer(page([1]));
    await app.dispatch(markInboxRead({ id: '1' }));
    unread = 0;
    await app.answer(UNREACHABLE);
    await app.answer({ notifications: [notification(1, { read: true })], next: null });
    expect([app.unread(), shown()]).toEqual([0, []]);
  });

  it('keeps its rows when a reload fails, unless they answer another search', async () => {
    const app = await start();
    await app.answer(page([2, 1]));
    await app.dispatch(loadInbox());
    await app.answer(UNREACHABLE);
    expect(app.ids()).toEqual([2, 1]);
    await app.dispatch(filterInbox({ query: { search: 'other' } }));
    await app.answer(UNREACHABLE);
    expect(app.ids()).toEqual([]);
  });

  it('catches up on all the pages that it has loaded', async () => {
    const app = await start();
    await app.answer(page([4, 3], 'second'));
    await app.dispatch(loadMoreInbox());
    await app.answer(page([2, 1]));
    await app.emit('disconnected', 'connected');
    await app.answer(page([4, 2], 'second'));
    await app.answer(page([1]));
    expect(app.ids()).toEqual([4, 2, 1]);
  });

  it('leaves out an event that is no notification, and goes on', async () => {
    const warnings = captureWarnings();
    const app = await start();
    await app.answer();
    await app.emit({} as never, null as never, notification(1));
    expect([app.ids(), warnings().length]).toEqual([[1], 2]);
  });

  it('raises one alert for an outage, none for a blink, and leaves that of a failed request', async () => {
    const unreachable = () => throwError(() => new HttpErrorResponse({ status: 0 }));
    const app = await start({
      features: [withHttpErrors()],
      providers: [provideHttpClient(withInterceptors([alertsInterceptor, unreachable]))],
    });
    await app.answer();
    const time = useFakeTime(app);
    await app.emit('disconnected', 'connected');
    await time.pass(5000);
    expect(app.state()).toEqual([]);

    await app.emit('disconnected');
    await time.pass(2000);
    await app.emit('disconnected');
    await time.pass(2000);
    expect(shown()).toEqual(['The connection to the server was lost. Reconnecting…']);
    await app.emit('connected');
    expect(app.state()).toEqual([]);

    await app.emit('disconnected');
    TestBed.inject(HttpClient)
      .put('/users/1', {})
      .subscribe({ error: () => undefined });
    await time.pass(4000);
    expect(shown()).toEqual([jasmine.stringContaining('could not be reached')]);
    await app.emit('connected');
    expect(shown()).toEqual([jasmine.stringContaining('could not be reached')]);
  });

  it('loads again when its stream first connects after the first page', async () => {
    const events = new BehaviorSubject<InboxEvent>('disconnected');
    const app = await start({}, { watch: () => events });
    await app.answer(page([1]));
    events.next('connected');
    await app.settle();
    await app.answer(page([2, 1]));
    expect(app.ids()).toEqual([2, 1]);
  });

  it('waits for connectInbox if asked to, and forgets all on disconnectInbox', async () => {
    const app = await start({}, {}, false);
    expect([app.calls, app.events.observed]).toEqual([[], false]);
    await app.dispatch(connectInbox());
    await app.answer(page([1]));
    await app.emit(notification(2));
    await app.dispatch(markInboxRead({ id: '1' }), disconnectInbox());
    expect([app.entries(), app.unread(), app.state(), app.events.observed]).toEqual([
      [],
      0,
      [],
      false,
    ]);
  });

  it('closes its stream when the store is reset, but not on resetAlerts', async () => {
    const app = await start({ storeConfig: { metaReducers: [resetOn('logout')] } });
    await app.answer(page([1]));
    await app.dispatch(resetAlerts());
    expect(app.events.observed).toBeTrue();
    await app.dispatch({ type: 'logout' });
    expect(app.events.observed).toBeFalse();
    await app.dispatch(connectInbox());
    await app.answer(page([2]));
    expect(app.ids()).toEqual([2]);
  });

  it('starts no request, stream or action when DevTools jumps and skips', async () => {
    const devtools = new DevtoolsExtension();
    const watch = jasmine.createSpy().and.returnValue(of('connected'));
    const app = await start({ providers: [devtools.providers] }, { watch });
    devtools.open();
    const loading = devtools.lastId();
    await app.answer(page([2, 1]));
    await app.dispatch(removeFromInbox({ id: '2' }));
    await app.answer();
    const before = [app.calls.length, app.log.length, watch.calls.count()];

    devtools.jumpToAction(loading);
    await app.settle();
    expect(app.status()).toBe('Loading…');
    devtools.jumpToPresent();
    devtools.skip(devtools.lastId());
    await app.settle();
    expect(app.ids()).toEqual([1]);
    expect([app.calls.length, app.log.length, watch.calls.count()]).toEqual(before);
  });

  it('leaves the source alone on the server', async () => {
    const app = await start({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
    await app.dispatch(connectInbox());
    expect([app.calls, app.events.observed]).toEqual([[], false]);
  });
});
