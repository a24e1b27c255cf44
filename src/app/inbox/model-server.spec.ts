import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { provideHttpClientTesting } from '@angular/common/http/testing';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { Action } from '@ngrx/store';
import fc from 'fast-check';
import {
  filterInbox,
  httpInboxSource,
  type InboxChange,
  loadInbox,
  loadMoreInbox,
  markAllInboxRead,
  markInboxRead,
  removeFromInbox,
  selectInboxQuery,
} from 'ngrx-alerts/inbox';
import { startInbox } from '../../spec-support/inbox-app';
import { ModelServer } from '../../spec-support/inbox-server';
import { shown } from '../../spec-support/screen';
import { captureWarnings } from '../../spec-support/warnings';

@Component({ template: '' })
class NoView {}

/** Users `a` and `b` have five notifications each, and `a` is signed in. */
async function start(options: Parameters<typeof startInbox>[1] = {}) {
  const server = new ModelServer();
  for (const user of 'ababababab') server.add(user);
  const user = signal<string | null>('a');
  const source = {
    ...httpInboxSource({ url: '/notes', paging: 'elements', streamUrl: false, user }),
    watch: () => server.watch(user()!),
    changes: () => server.changes$,
  };
  // With the testing providers, a request that waits does not keep the app unstable.
  const providers = [
    provideHttpClient(withInterceptors([server.interceptor])),
    provideHttpClientTesting(),
  ];
  const app = await startInbox({ source }, { providers, ...options });

  /** The inbox's queue moves on by microtasks, which are far quicker to wait for than a timer. */
  const run = async <T>(work: () => T) => {
    const result = app.inZone(work);
    for (let turn = 0; turn < 40; turn++) await Promise.resolve();
    return result;
  };
  const finish = async () => {
    while (await run(() => server.stepRequest() || server.stepStream()));
  };
  await finish();
  return {
    ...app,
    server,
    user,
    run,
    finish,
    act: (action: Action) => run(() => app.store.dispatch(action)),
    signIn: async (name: string) => {
      user.set((server.cookie = name));
      await app.settle();
    },
  };
}

describe('an inbox and its server', () => {
  beforeEach(() => captureWarnings());

  it('empties the list, the history and its toasts when the user changes', async () => {
    const app = await start();
    await app.raise({ text: 'Only for a', alertKey: 'nowhere' });
    app.server.add('a');
    await app.finish();
    await app.signIn('b');
    expect([app.entries(), app.unread(), shown()]).toEqual([[], 0, []]);
    await app.finish();
    expect(app.ids()).toEqual([10, 8, 6]);

    app.user.set(null);
    await app.settle();
    await app.finish();
    expect(app.entries()).toEqual([]);
  });

  for (const action of [loadInbox(), markAllInboxRead(), removeFromInbox({ id: '10' })]) {
    it(`neither shows nor changes the rows of a user who took the cookie: ${action.type}`, async () => {
      const app = await start();
      app.server.cookie = 'b';
      await app.act(action);
      await app.finish();
      await app.settle();
      expect([app.entries(), app.unread()]).toEqual([[], 0]);
      expect(app.status()).toContain('your session has expired');
      expect(app.server.list('b', { unread: true }).length).toBe(5);
    });
  }

  it('takes the toast of a notification away once that is read or removed, in any tab', async () => {
    const app = await start();
    const toasts = () => app.state().map(({ text }) => text);
    for (const text of ['11', '12', '13', '14', '15']) app.server.add('a', 'warning', text);
    await app.finish();
    await app.act(markInboxRead({ id: '11' }));
    await app.act(removeFromInbox({ id: '12' }));
    await app.run(() => app.server.changes$.next({ kind: 'remove', id: '13' }));
    expect(toasts()).toEqual(['15', '14']);
    await app.act(markAllInboxRead());
    expect(toasts()).toEqual([]);
  });

  it('lists as read a notification that "Mark all read" overtook', async () => {
    const app = await start();
    await app.act(markAllInboxRead());
    app.server.add('a', 'warning');
    await app.run(() => app.server.stepStream());
    await app.finish();
    expect([app.entries()[0].id, app.entries()[0].read]).toEqual(['11', true]);
    expect([app.unread(), app.state()]).toEqual([0, []]);
  });

  it('lists as read a notification that another tab read before it arrived here', async () => {
    const app = await start();
    const change: InboxChange = { kind: 'read', id: '11', read: true };
    app.server.add('a', 'warning');
    app.server.change('a', change);
    await app.run(() => app.server.changes$.next(change));
    await app.finish();
    expect([app.entries()[0].id, app.entries()[0].read, app.state()]).toEqual(['11', true, []]);
  });

  it('does not say that a removal failed when only its answer was lost', async () => {
    const app = await start();
    await app.act(removeFromInbox({ id: '9' }));
    await app.run(() => app.server.stepRequest());
    await app.run(() => app.server.setDown(true));
    await app.finish();
    await app.settle();
    expect(shown()).toEqual([jasmine.stringMatching(/^The server could not be reached/)]);
    await app.run(() => app.server.setDown(false));
    await app.finish();
    expect(app.ids()).toEqual([7, 5, 3]);
  });

  // Three short specs, so that each stays well within its time limit on a busy machine.
  for (const seed of [22, 23, 24]) {
    it(`agree on rows and bell, over random arrivals, marks, filters, drops and users (seed ${seed})`, async () => {
      type App = Awaited<ReturnType<typeof start>>;
      const changeOf = (ids: unknown[], at: number): InboxChange => {
        const id = String(ids[at % ids.length]);
        if (at % 5 === 0 || !ids.length) return { kind: 'readAll' };
        return at % 5 === 1 ? { kind: 'remove', id } : { kind: 'read', id, read: at % 5 < 4 };
      };
      const STEPS: Record<string, (app: App, at: number) => unknown> = {
        arrive: ({ server, user }, at) =>
          server.add(user()!, at % 2 ? 'info' : 'danger', at % 3 ? 'Note' : 'Other'),
        deliver: (app) => app.run(() => app.server.stepStream()),
        answer: async (app, at) => {
          for (let left = at % 4; left >= 0; left--) await app.run(() => app.server.stepRequest());
        },
        finish: (app) => app.finish(),
        change: (app, at) => {
          const change = changeOf(app.ids(), at);
          if (change.kind === 'readAll') return app.act(markAllInboxRead());
          return app.act(change.kind === 'read' ? markInboxRead(change) : removeFromInbox(change));
        },
        changeInOtherTab: ({ server, user, run }, at) => {
          const ids = server.list(user()!).map(({ id }) => id);
          const change = changeOf(ids, at);
          server.change(user()!, change);
          return run(() => server.changes$.next(change));
        },
        filter: (app, at) =>
          app.act(
            filterInbox({
              query: {
                unread: at % 2 > 0,
                type: at % 3 ? null : 'info',
                search: at % 5 ? '' : 'Note',
              },
            }),
          ),
        more: (app) => app.act(loadMoreInbox()),
        drop: (app) => app.run(() => app.server.setDown(!app.server.isDown)),
        signIn: (app) => app.signIn(app.user() === 'a' ? 'b' : 'a'),
      };
      const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS), 'arrive', 'change'), fc.nat(59));

      const property = fc.asyncProperty(
        fc.array(step, { maxLength: 30, size: 'max' }),
        async (steps) => {
          TestBed.resetTestingModule();
          const app = await start({ root: NoView });
          const { server, user } = app;
          for (const [kind, at] of steps) {
            await STEPS[kind](app, at);
            const others = server.rows.filter((row) => row.user !== user());
            if (others.some(({ id }) => app.ids().includes(id))) return false;
          }
          await app.run(() => server.setDown(false));
          await app.finish();
          for (let page = 0; page <= server.rows.length; page++) {
            await app.act(loadMoreInbox());
            await app.finish();
          }

          const rows = server.list(user()!, app.store.selectSignal(selectInboxQuery)());
          const [inInbox, onServer] = [
            [app.unread(), ...app.entries().map(({ id, read }) => `${id} ${read}`)],
            [
              server.list(user()!, { unread: true }).length,
              ...rows.map(({ id, read }) => `${id} ${read}`),
            ],
          ].map(String);
          if (inInbox !== onServer)
            throw new Error(`The inbox has ${inInbox}, the server ${onServer}`);
          return true;
        },
      );
      await expectAsync(
        fc.assert(property, { seed, numRuns: 100, includeErrorInReport: true }),
      ).toBeResolved();
    }, 60_000);
  }
});
