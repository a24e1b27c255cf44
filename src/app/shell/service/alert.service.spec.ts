import { TestBed } from '@angular/core/testing';
import { DomSanitizer } from '@angular/platform-browser';
import { ScannedActionsSubject } from '@ngrx/store';
import { type AlertRef, clearAllErrors, deleteAlert, withAlertConfig } from 'ngrx-alerts';
import { type Observable, Subject } from 'rxjs';
import { useFakeTime } from '../../../spec-support/fake-time';
import { resetOn } from '../../../spec-support/reset-on';
import { boxes, control, shown, until } from '../../../spec-support/screen';
import { startApp, type TestApp } from '../../../spec-support/test-app';
import { captureWarnings } from '../../../spec-support/warnings';

function record(source: Observable<unknown>) {
  const events: unknown[] = [];
  source.subscribe({
    next: (value) => events.push(value),
    error: (error) => events.push({ error }),
    complete: () => events.push('complete'),
  });
  return events;
}

const types = () => boxes().map((box) => box.dataset['type']);
const FORM = { alertKey: 'form' };

describe('AlertService', () => {
  it('shows a bare string as text, with the type of the shortcut', async () => {
    const app = await startApp();
    for (const shortcut of ['success', 'info', 'warn', 'error'] as const) {
      app.alerts[shortcut](`<i>${shortcut}</i>`, FORM);
    }
    await app.settle();
    expect(shown()).toEqual(['<i>error</i>', '<i>warn</i>', '<i>info</i>', '<i>success</i>']);
    expect(types()).toEqual(['danger', 'warning', 'info', 'success']);
  });

  it('shows a SafeHtml as markup', async () => {
    const app = await startApp();
    app.alerts.info(TestBed.inject(DomSanitizer).bypassSecurityTrustHtml('<b>Bold</b>'));
    expect((await until(() => document.querySelector('app-alert b'))).textContent).toBe('Bold');
  });

  it('clears one key, or all', async () => {
    const app = await startApp();
    await app.raise({ text: 'Banner' }, { text: 'Inline', ...FORM });
    app.alerts.clear('form');
    await app.settle();
    expect(shown()).toEqual(['Banner']);
    app.alerts.clear();
    await app.settle();
    expect(shown()).toEqual([]);
  });
});

describe('AlertRef', () => {
  it('updates its alert in place', async () => {
    const app = await startApp();
    const ref = app.alerts.info('Copying', { progress: 10 });
    await app.settle();
    const [box] = boxes();
    ref.update({ text: 'Still copying', progress: 140 });
    await app.settle();
    expect(boxes()).toEqual([box]);
    expect([...shown(), box.querySelector('progress')?.value]).toEqual(['Still copying', 100]);
  });

  it('emits shown$ once the alert is drawn, not while it waits', async () => {
    const app = await startApp({ features: [withAlertConfig({ limit: 1 })] });
    const events = record(app.alerts.error('Older', FORM).shown$);
    const newer = app.alerts.error('Newer', FORM);
    await app.settle();
    expect(events).toEqual([]);
    newer.dismiss();
    await app.settle();
    expect(events).toEqual([undefined, 'complete']);
  });

  it('emits action$ for each click', async () => {
    const app = await startApp();
    const ref = app.alerts.info('Hi', { actions: [{ label: 'Wave', data: 1, keepOpen: true }] });
    const events = record(ref.action$);
    await app.settle();
    control('Wave').click();
    control('Wave').click();
    ref.dismiss();
    const click = { id: ref.id, name: 'Wave', data: 1 };
    expect(events).toEqual([click, click, 'complete']);
  });

  const endings: [reason: string, how: string, end: (app: TestApp, ref: AlertRef) => unknown][] = [
    ['dismissed', 'the close button', () => control('Close').click()],
    ['dismissed', 'dismiss()', (_, ref) => ref.dismiss()],
    ['action', 'a button', () => control('Undo').click()],
    [
      'navigation',
      'deleteAlert',
      (app, { id }) => app.dispatch(deleteAlert({ id, reason: 'navigation' })),
    ],
    ['cleared', 'clearAlerts', (app) => app.alerts.clear()],
    ['cleared', 'clearAllErrors', (app) => app.dispatch(clearAllErrors())],
    ['cleared', "the app's own reset", (app) => app.dispatch({ type: 'logout' })],
    [
      'overflow',
      '1,000 errors',
      (app) => app.raise(...Array.from({ length: 1000 }, (_, row) => ({ text: `${row}` }))),
    ],
  ];

  for (const [reason, how, end] of endings) {
    it(`emits closed$ with "${reason}" after ${how}, also to a late subscriber`, async () => {
      const app = await startApp({ storeConfig: { metaReducers: [resetOn('logout')] } });
      const ref = app.alerts.info('Hi', { actions: [{ label: 'Undo' }] });
      const events = record(ref.closed$);
      await app.settle();
      await end(app, ref);
      expect(events).toEqual([reason, 'complete']);
      expect(record(ref.closed$)).toEqual(events);
    });
  }

  it('emits closed$ with "timeout"', async () => {
    const app = await startApp();
    const time = useFakeTime(app);
    const events = record(app.alerts.info('Hi', { duration: 1000 }).closed$);
    await time.pass(1000);
    expect(events).toEqual(['timeout', 'complete']);
  });

  it('emits closed$ with "overflow" for an alert that a full slice has no room for', async () => {
    const app = await startApp();
    await app.raise(...Array.from({ length: 1000 }, (_, row) => ({ text: `${row}` })));
    expect(record(app.alerts.success('Saved').closed$)).toEqual(['overflow', 'complete']);
  });

  it('is not closed by the end of an earlier alert with its id, when both are queued', async () => {
    const app = await startApp();
    const first = app.alerts.info('Hi');
    let events: unknown[] | undefined;
    TestBed.inject(ScannedActionsSubject).subscribe(({ type }) => {
      if (type !== 'again') return;
      first.dismiss();
      events = record(app.alerts.info('Hi').closed$);
    });
    await app.dispatch({ type: 'again' });
    expect(events).toEqual([]);
    expect(shown()).toEqual(['Hi']);
  });
});

describe('AlertService.track', () => {
  const TEXTS = { loading: 'Saving', success: (rows: number) => `Saved ${rows}`, ...FORM };

  it('turns one alert from loading to success, and returns the promise', async () => {
    const app = await startApp();
    let finish!: (rows: number) => void;
    const work = new Promise<number>((resolve) => (finish = resolve));
    expect(app.alerts.track(work, TEXTS)).toBe(work);
    await app.settle();
    const [box] = boxes();
    expect([...shown(), box.querySelector('progress')?.position]).toEqual(['Saving', -1]);

    finish(3);
    await app.settle();
    expect(boxes()).toEqual([box]);
    expect([...shown(), ...types(), box.querySelector('progress')]).toEqual([
      'Saved 3',
      'success',
      null,
    ]);
  });

  it('shows a rejection, and passes it on', async () => {
    const app = await startApp();
    const error = new Error('Disk full');
    await expectAsync(app.alerts.track(Promise.reject<number>(error), TEXTS)).toBeRejectedWith(
      error,
    );
    await app.settle();
    expect([...shown(), ...types()]).toEqual(['Disk full', 'danger']);
  });

  it('shows nothing until an observable is subscribed, and succeeds with its last value', async () => {
    const app = await startApp();
    const work = new Subject<number>();
    const tracked = app.alerts.track(work, TEXTS);
    expect(app.log).toEqual([]);
    const events = record(tracked);
    work.next(1);
    work.next(2);
    work.complete();
    await app.settle();
    expect(events).toEqual([1, 2, 'complete']);
    expect(shown()).toEqual(['Saved 2']);
  });

  it('shows a failure even after the user closed the loading alert', async () => {
    const app = await startApp();
    const work = new Subject<number>();
    const events = record(app.alerts.track(work, { ...TEXTS, error: 'Not saved' }));
    await app.settle();
    control('Close').click();
    work.error('cause');
    await app.settle();
    expect(events).toEqual([{ error: 'cause' }]);
    expect(shown()).toEqual(['Not saved']);
  });

  it('removes only its own alert on unsubscribing', async () => {
    const app = await startApp();
    const work = new Subject<number>();
    const [first] = [1, 2].map(() => app.alerts.track(work, TEXTS).subscribe());
    first.unsubscribe();
    await app.settle();
    expect(shown()).toEqual(['Saving']);
  });

  it("keeps the work's result when a text function throws", async () => {
    const warnings = captureWarnings();
    const app = await startApp();
    const work = new Subject<number>();
    const success = () => JSON.parse('{');
    const events = record(app.alerts.track(work, { ...TEXTS, success }));
    work.complete();
    await app.settle();
    expect([...events, ...shown()]).toEqual(['complete', 'Success']);
    expect(warnings()).toContain(jasmine.stringContaining('an option threw'));
  });
});
