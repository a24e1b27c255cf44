import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  deleteAlert,
  resetAlerts,
  TOAST,
  withAlertConfig,
  withHttpErrors,
  withTranslator,
} from 'ngrx-alerts';
import {
  filterInbox,
  markAllInboxRead,
  markInboxRead,
  removeFromInbox,
  selectInboxEntries,
  withInbox,
} from 'ngrx-alerts/inbox';
import { UndoService } from 'ngrx-alerts/undo';
import { DevtoolsExtension } from '../../spec-support/devtools-extension';
import { useFakeTime } from '../../spec-support/fake-time';
import { startInbox } from '../../spec-support/inbox-app';
import { control } from '../../spec-support/screen';
import { startHttpApp } from '../failures/start-http-app.spec';

const TEXT = '.alerts-entry-text';
/** The page has no outlet with this key, so nobody sees its alerts. */
const alertKey = 'elsewhere';

describe("the inbox's history", () => {
  it('says that it is empty, then keeps alerts that have left, newest first', async () => {
    const app = await startInbox();
    expect(app.status()).toBe('Nothing here yet.');
    await app.raise({ text: 'First' }, { message: '<b>Second</b> &amp; last', details: ['Why'] });
    app.alerts.clear();
    await app.settle();
    expect(app.texts(TEXT)).toEqual(['Second & last\nWhy', 'First']);
  });

  it('counts an alert as unread until it has been on a visible screen', async () => {
    const app = await startInbox();
    await app.raise({ text: 'Seen' });
    expect(app.unread()).toBe(0);

    const visibility = spyOnProperty(document, 'visibilityState').and.returnValue('hidden');
    document.dispatchEvent(new Event('visibilitychange'));
    await app.raise({ text: 'Gone again', alertKey: TOAST, id: 'gone' }, { text: 'Waiting' });
    await app.dispatch(deleteAlert({ id: 'gone', reason: 'cleared' }));
    expect(control('Inbox, 2 unread').parentElement?.innerText).toBe('2');

    visibility.and.returnValue('visible');
    document.dispatchEvent(new Event('visibilitychange'));
    expect(
      app
        .entries()
        .filter(({ read }) => !read)
        .map(({ text }) => text),
    ).toEqual(['Gone again']);
  });

  it('keeps one row for a failure, with the words that the user first saw', async () => {
    const app = await startInbox();
    const ref = app.alerts.error('Not reached');
    ref.update({ title: 'Not saved' });
    await app.settle();
    ref.update({ text: 'may not have been saved' });
    await app.settle();
    expect(app.entries().map(({ title, text, read }) => [title, text, read])).toEqual([
      ['Not saved', 'Not reached', true],
    ]);
  });

  it('keeps one row for a failed request that the app claims, and that outlasts its outage', async () => {
    const app = await startHttpApp({ features: [withHttpErrors(), withInbox()] });
    const entries = app.store.selectSignal(selectInboxEntries);
    app.http.delete('/books/1').subscribe({
      error: (error: unknown) => app.alerts.error(error as Error, { title: 'Not deleted' }),
    });
    app.inZone(() => app.server.expectOne('/books/1').error(new ProgressEvent('error')));
    await app.settle();
    await app.exchange('/books');
    expect(app.texts()).toEqual([jasmine.stringContaining('may not have been saved')]);
    expect(entries().map(({ title, text }) => `${title}: ${text}`)).toEqual([
      jasmine.stringMatching(/^Not deleted: The server could not be reached/),
    ]);
  });

  it('records an offer of Undo once it is committed, and not if it is undone or reset', async () => {
    const app = await startInbox();
    const ends = {
      Undone: () => control('Undo').click(),
      Reset: () => app.store.dispatch(resetAlerts()),
      Committed: () => control('Close').click(),
    };
    for (const [text, end] of Object.entries(ends)) {
      app.inZone(() => TestBed.inject(UndoService).offer(text, { commit: () => 0, undo: () => 0 }));
      await app.settle();
      expect(app.entries()).toEqual([]);
      app.inZone(end);
      await app.settle();
    }
    expect([app.texts(TEXT), app.unread()]).toEqual([['Committed'], 0]);
  });

  it('folds a repeat, which comes back to the top unread', async () => {
    const app = await startInbox();
    await app.raise({ text: 'Again', alertKey }, { text: 'Other' });
    await app.dispatch(markAllInboxRead());
    app.alerts.clear();
    await app.raise({ text: 'Again', alertKey });
    expect(app.entries().map(({ text, count, read }) => [text, count, read])).toEqual([
      ['Again', 2, false],
      ['Other', undefined, true],
    ]);
    expect(app.texts('.alerts-entry-meta [dir]')).toEqual(['×2']);
  });

  it('keeps the last 200, and lays out the far ones only when they are in view', async () => {
    const app = await startInbox();
    await app.raise(
      ...Array.from({ length: 205 }, (_, index) => ({ text: `No. ${index}`, alertKey })),
    );
    expect([app.entries().length, app.entries().at(-1)?.text]).toEqual([200, 'No. 5']);
    expect(control('Inbox, 200 unread').parentElement?.innerText).toBe('99+');
    const last = document.querySelector('app-inbox li:last-child')!;
    expect(getComputedStyle(last).contentVisibility).toBe('auto');
  });

  it('records a task once, by its outcome', async () => {
    const app = await startInbox();
    const ref = app.alerts.info('Uploading', { progress: 0 });
    ref.update({ progress: 50 });
    ref.update({ progress: null, text: 'Uploaded' });
    ref.update({ duration: 0 });
    expect(app.entries().map(({ text, count }) => [text, count])).toEqual([
      ['Uploaded', undefined],
    ]);
  });

  it('counts an unseen alert as read when it was dismissed, but not when it timed out', async () => {
    const app = await startInbox();
    await app.raise({ id: 'closed', text: 'A', alertKey }, { id: 'missed', text: 'B', alertKey });
    await app.dispatch(
      deleteAlert({ id: 'closed' }),
      deleteAlert({ id: 'missed', reason: 'timeout' }),
    );
    expect(app.entries().map(({ read }) => read)).toEqual([false, true]);
  });

  it('marks, removes and filters', async () => {
    const app = await startInbox();
    await app.raise(
      { id: 'a', text: 'Saved', alertType: 'success', alertKey },
      { id: 'b', text: 'Failed', alertKey },
      { id: 'c', text: 'Broken', alertKey },
      { id: 'd', text: 'Gone', alertKey },
    );
    await app.dispatch(markInboxRead({ id: '@alert/b' }), removeFromInbox({ id: '@alert/d' }));
    await app.dispatch(filterInbox({ query: { type: 'danger' } }));
    expect(app.texts(TEXT)).toEqual(['Broken', 'Failed']);
    await app.dispatch(filterInbox({ query: { unread: true } }));
    expect([app.texts(TEXT), app.unread()]).toEqual([['Broken'], 2]);
    await app.dispatch(filterInbox({ query: { search: 'saved' } }));
    expect(app.status()).toBe('Nothing matches these filters.');
  });

  it('shows and searches the words of the current language', async () => {
    const words = signal<Record<string, string>>({ SAVED: 'Saved' });
    const app = await startInbox(
      {},
      {
        features: [
          withTranslator(() => (key) => words()[key]),
          withAlertConfig({ labels: { inboxLocale: ['NOT_A_LOCALE', []] } }),
        ],
      },
    );
    await app.raise({ text: ['SAVED', []] });
    await app.dispatch(filterInbox({ query: { search: 'GESPEICH' } }));
    expect(app.texts(TEXT)).toEqual([]);
    words.set({ SAVED: 'Gespeichert', NOT_A_LOCALE: 'de' });
    await app.settle();
    expect([app.texts(TEXT), app.texts('time')]).toEqual([['Gespeichert'], ['jetzt']]);
  });

  it('lets the time age while it is open', async () => {
    const app = await startInbox();
    const time = useFakeTime(app);
    await app.raise({ text: 'Old' });
    control('Inbox').click();
    spyOn(Date, 'now').and.returnValue(app.entries()[0].time + 5.5 * 60_000);
    await time.pass(31_000);
    await app.settle();
    expect(document.querySelector('dialog time')?.textContent).toBe('5 minutes ago');
  });

  it('keeps the recorded time when DevTools recomputes the state', async () => {
    const devtools = new DevtoolsExtension();
    const app = await startInbox({}, { providers: [devtools.providers] });
    devtools.open();
    await app.dispatch({ type: 'Unrelated' });
    const unrelated = devtools.lastId();
    await app.raise({ text: 'Once' });
    const before = [app.entries(), app.log.length];

    spyOn(Date, 'now').and.returnValue(0);
    devtools.skip(unrelated);
    await app.settle();
    expect([app.entries(), app.log.length]).toEqual(before);
  });
});
