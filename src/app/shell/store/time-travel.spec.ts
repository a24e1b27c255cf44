import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { createAction, createReducer, on, ReducerManager, Store } from '@ngrx/store';
import { provideStoreDevtools } from '@ngrx/store-devtools';
import { AlertOutlet, alertsReducer, deleteAlert, withAlertActions } from 'ngrx-alerts';
import { DevtoolsExtension } from '../../../spec-support/devtools-extension';
import { control, shown, until } from '../../../spec-support/screen';
import { type AppOptions, startApp } from '../../../spec-support/test-app';
import { useFakeTime } from '../../../spec-support/fake-time';

const counted = createAction('[Spec] Counted');
const counter = createReducer(
  0,
  on(counted, (count) => count + 1),
);

async function startWithDevtools<Root>(options: AppOptions<Root> = {}, maxAge?: number) {
  const devtools = new DevtoolsExtension(maxAge);
  const app = await startApp({
    ...options,
    reducers: { counter, ...(options.reducers as object | undefined) } as never,
    providers: [devtools.providers],
  });
  devtools.open();
  return { app, devtools };
}

describe('in Redux DevTools', () => {
  for (const logOnly of [false, true]) {
    for (const filter of [
      { actionsBlocklist: ['@ngrx/store/update-reducers'] },
      { actionsSafelist: ['Books'] },
    ]) {
      it(`alerts are drawn and can be closed with ${JSON.stringify({ ...filter, logOnly })}`, async () => {
        const app = await startApp({ providers: [provideStoreDevtools({ ...filter, logOnly })] });
        await app.raise({ text: 'Drawn' });
        expect(shown()).toEqual(['Drawn']);
        control('Close').click();
        expect(app.state()).toEqual([]);
      });
    }
  }

  it('a jump and a skip redraw the alerts, and add no action', async () => {
    const handler = jasmine.createSpy();
    const { app, devtools } = await startWithDevtools({
      features: [withAlertActions({ undo: handler })],
    });
    await app.raise({
      text: 'First',
      alertKey: 'form',
      actions: [{ label: 'Undo', name: 'undo' }],
    });
    const first = devtools.lastId();
    control('Undo').click();
    await app.raise({ text: 'Second', alertKey: 'form' });
    const before = [app.log.length, devtools.received.length];

    devtools.jumpToAction(first);
    await app.settle();
    expect(shown()).toEqual(['First Undo']);

    devtools.jumpToPresent();
    await app.settle();
    expect(shown()).toEqual(['Second']);

    devtools.skip(first + 2);
    await app.settle();
    expect(shown()).toEqual(['Second', 'First Undo']);
    expect([app.log.length, devtools.received.length]).toEqual(before);
    expect(handler).toHaveBeenCalledTimes(1);
  });

  it('an imported log draws its alerts, and starts no countdown', async () => {
    const earlier = await startWithDevtools();
    await earlier.app.raise({ text: 'Kept' }, { text: 'Kept' });
    await earlier.app.raise({ text: 'Timed', alertKey: 'toast', duration: 60_000 });
    const log = earlier.devtools.export();
    TestBed.resetTestingModule();

    const { app, devtools } = await startWithDevtools();
    devtools.import(log);
    await until(() => shown().length);
    const time = useFakeTime(app);
    await app.dispatch(counted());
    await time.pass(120_000);
    expect(shown().sort()).toEqual(['Timed', '×2 Kept']);
    expect(app.log).toEqual([counted()]);
  });

  it('a toast stays while the past is shown, and goes on with its time in the present', async () => {
    const { app, devtools } = await startWithDevtools();
    const time = useFakeTime(app);
    await app.raise({ text: 'Saved', alertType: 'success', alertKey: 'toast' });
    const raised = devtools.lastId();
    await time.pass(3000);
    // The alerts are the same in both states, so only the rest of the state tells them apart.
    await app.dispatch(counted());

    devtools.jumpToAction(raised);
    await time.pass(60_000);
    expect(shown()).toEqual(['Saved']);
    expect(app.log.length).toBe(2);

    devtools.jumpToPresent();
    await time.pass(1900);
    expect(shown()).toEqual(['Saved']);
    await time.pass(200);
    expect(shown()).toEqual([]);
  });

  it('a toast that had timed out comes back for good with a jump', async () => {
    const { app, devtools } = await startWithDevtools();
    const time = useFakeTime(app);
    await app.raise({ id: 'a', text: 'Saved', alertType: 'success', alertKey: 'toast' });
    await time.pass(5000);
    devtools.jumpToAction(devtools.lastId() - 1);
    await time.pass(60_000);
    expect(shown()).toEqual(['Saved']);
    expect(app.log.slice(1)).toEqual([deleteAlert({ id: 'a', reason: 'timeout' })]);
  });

  it('a toast that is raised while the past is shown counts down on return', async () => {
    const { app, devtools } = await startWithDevtools();
    const time = useFakeTime(app);
    await app.dispatch(counted(), counted());
    devtools.jumpToAction(devtools.lastId() - 1);
    await app.raise({ text: 'Saved', alertType: 'success', alertKey: 'toast' });
    await time.pass(60_000);
    devtools.jumpToPresent();
    await time.pass(4900);
    expect(shown()).toEqual(['Saved']);
    await time.pass(200);
    expect(shown()).toEqual([]);
  });

  it('no timer dispatches from a past state that maxAge has dropped', async () => {
    const { app, devtools } = await startWithDevtools({}, 4);
    const time = useFakeTime(app);
    await app.raise({ text: 'Saved', alertType: 'success', alertKey: 'toast' });
    const raised = devtools.lastId();
    await app.dispatch(counted());
    devtools.jumpToAction(raised);
    await app.dispatch(...Array.from({ length: 6 }, () => counted()));
    await time.pass(60_000);
    expect(app.log.filter(({ type }) => type === deleteAlert.type)).toEqual([]);

    devtools.jumpToPresent();
    await time.pass(5100);
    expect(shown()).toEqual([]);
  });

  it('a toast waits while the state is locked, and then goes on with its time', async () => {
    const { app, devtools } = await startWithDevtools();
    const time = useFakeTime(app);
    await app.raise({ text: 'Saved', alertType: 'success', alertKey: 'toast' });
    await time.pass(3000);
    devtools.lock(true);
    await time.pass(60_000);
    devtools.lock(false);
    await time.pass(1900);
    expect(shown()).toEqual(['Saved']);
    await time.pass(200);
    expect(shown()).toEqual([]);
  });

  it('a reset is the present: the next toast counts down, and so does one that it kept', async () => {
    const kept = { id: 'a', text: 'Saved', alertType: 'success', alertKey: 'toast' } as const;
    const initialState = { alerts: [{ ...kept, count: 1 }], counter: 0 } as never;
    const { app, devtools } = await startWithDevtools({
      storeConfig: { initialState },
      reducers: { alerts: alertsReducer } as never,
    });
    const time = useFakeTime(app);
    await app.raise(kept, { text: 'Gone with the reset' });
    devtools.reset();
    await time.pass(5100);
    expect(shown()).toEqual([]);

    await app.raise({ ...kept, id: 'b' });
    await time.pass(5100);
    expect(shown()).toEqual([]);
  });

  it('a toast that a skip brings back does not time out again', async () => {
    const { app, devtools } = await startWithDevtools();
    const time = useFakeTime(app);
    await app.raise({ text: 'Other' }, { text: 'Saved', alertType: 'success', alertKey: 'toast' });
    await time.pass(5100);
    devtools.skip(devtools.lastId());
    await time.pass(60_000);
    expect(shown().sort()).toEqual(['Other', 'Saved']);
    expect(app.log.length).toBe(3);
  });

  it('a lazy feature, which recomputes every state, stops no countdown', async () => {
    const { app } = await startWithDevtools();
    const time = useFakeTime(app);
    await app.raise({ text: 'Saved', alertType: 'success', alertKey: 'toast' });
    app.inZone(() => TestBed.inject(ReducerManager).addReducer('lazy', counter));
    await time.pass(5000);
    expect(shown()).toEqual([]);
  });

  it('a jump closes no ref, and an outlet that it or a skip destroys clears nothing', async () => {
    @Component({
      imports: [AlertOutlet],
      template: '@if (count()) { <app-alerts key="form" clearOnDestroy /> }',
    })
    class Host {
      count = TestBed.inject(Store).selectSignal((state) => state.counter);
    }
    const { app, devtools } = await startWithDevtools({ root: Host });
    await app.raise({ text: 'Early', alertKey: 'form' });
    const early = devtools.lastId();
    await app.dispatch(counted());
    const closed = jasmine.createSpy();
    app.alerts.error('Late', { alertKey: 'form' }).closed$.subscribe(closed);
    await app.settle();

    devtools.jumpToAction(early);
    await app.settle();
    expect(shown()).toEqual([]);
    expect(app.log.length).toBe(3);
    expect(closed).not.toHaveBeenCalled();

    devtools.jumpToPresent();
    await app.settle();
    devtools.skip(early + 1);
    await app.settle();
    expect(shown()).toEqual([]);
    expect(app.log.length).toBe(3);
  });
});
