import { ApplicationRef, Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  addAlert,
  type Alert,
  AlertOutlet,
  deleteAlert,
  updateAlert,
  withAlertConfig,
} from 'ngrx-alerts';
import { useFakeTime } from '../../../spec-support/fake-time';
import { control, shown } from '../../../spec-support/screen';
import { type AppOptions, startApp } from '../../../spec-support/test-app';

const SAVED: Alert = { id: 'saved', text: 'Saved', alertType: 'success', alertKey: 'toast' };

async function start<Root>(options?: AppOptions<Root>) {
  const app = await startApp(options);
  const time = useFakeTime(app);
  /** Lets time pass until just before and just after the alert should leave. */
  const expectToLast = async (duration: number, id = 'saved') => {
    const isStored = () => app.state().some((alert) => alert.id === id);
    await time.pass(duration - 1);
    expect(isStored()).withContext('just before its time').toBeTrue();
    await time.pass(1);
    expect(isStored()).withContext('at its time').toBeFalse();
  };
  return { app, time, expectToLast };
}

describe('a countdown', () => {
  for (const alertType of ['success', 'info'] as const) {
    it(`ends a toast of type ${alertType} after five seconds`, async () => {
      const { app, expectToLast } = await start();
      await app.raise({ ...SAVED, alertType });
      await expectToLast(5000);
      expect(app.log.at(-1)).toEqual(deleteAlert({ id: 'saved', reason: 'timeout' }));
    });
  }

  const staying: Record<string, Alert> = {
    'a warning': { alertType: 'warning' },
    'an error': { alertType: 'danger' },
    'a banner': { alertKey: 'global' },
    'an inline alert': { alertKey: 'form' },
    'a toast with a button': { actions: [{ label: 'Undo' }] },
    'a toast with a link': { message: ['<A href="/a">{0}</A>', ['Open']] },
    'a toast with progress': { progress: 0 },
    'a duration of 0': { duration: 0 },
    'a duration of Infinity': { duration: Infinity },
    'an alert that waits for its outlet': { alertKey: 'elsewhere', duration: 1000 },
  };
  for (const [name, alert] of Object.entries(staying)) {
    it(`does not run for ${name}`, async () => {
      const { app, time } = await start({
        features: [withAlertConfig({ duration: { success: 1000 } })],
      });
      await app.raise({ ...SAVED, ...alert });
      await time.pass(3_600_000);
      expect(app.state().length).toBe(1);
    });
  }

  it("takes the alert's duration over the outlet's, and that over the app's", async () => {
    @Component({ imports: [AlertOutlet], template: '<app-alerts key="form" duration="2000" />' })
    class Host {}
    const { app, expectToLast } = await start({
      root: Host,
      features: [withAlertConfig({ duration: 3000 })],
    });
    await app.raise({ ...SAVED, alertKey: 'form', duration: 1000, actions: [{ label: 'Undo' }] });
    await expectToLast(1000);
    await app.raise({ ...SAVED, alertKey: 'form' });
    await expectToLast(2000);
    await app.raise({ ...SAVED, alertType: 'danger' });
    await expectToLast(3000);
  });

  it('starts again for a repeat, but not for an update or a new neighbour', async () => {
    const { app, time, expectToLast } = await start();
    await app.raise(SAVED);
    await time.pass(4000);
    await app.raise(SAVED);
    await time.pass(2000);
    await app.dispatch(updateAlert({ id: 'saved', changes: { text: 'Saved twice' } }));
    await app.raise({ text: 'Other', alertKey: 'toast' });
    await expectToLast(3000);
  });

  it('gives an alert that is dismissed and raised again in one tick its full time', async () => {
    const { app, time, expectToLast } = await start();
    await app.raise(SAVED);
    await time.pass(4900);
    await app.dispatch(deleteAlert({ id: 'saved' }), addAlert({ alert: SAVED }));
    await expectToLast(5000);
  });

  it('starts when an update ends the progress', async () => {
    const { app, time, expectToLast } = await start();
    await app.raise({ ...SAVED, progress: 10 });
    await time.pass(60_000);
    await app.dispatch(updateAlert({ id: 'saved', changes: { progress: null } }));
    await expectToLast(5000);
  });

  it('keeps the time of an alert that is pushed out of view', async () => {
    const { app, time, expectToLast } = await start({ features: [withAlertConfig({ limit: 1 })] });
    await app.raise(SAVED);
    await time.pass(2000);
    await app.raise({ id: 'other', text: 'Other', alertKey: 'toast' });
    await time.pass(60_000);
    await app.dispatch(deleteAlert({ id: 'other' }));
    await expectToLast(3000);
  });

  it('keeps its time while the tab is hidden', async () => {
    const visibility = spyOnProperty(document, 'visibilityState').and.returnValue('visible');
    const setTab = (state: DocumentVisibilityState) => {
      visibility.and.returnValue(state);
      document.dispatchEvent(new Event('visibilitychange'));
    };
    const { app, time, expectToLast } = await start();
    await app.raise(SAVED);
    await time.pass(2000);
    setTab('hidden');
    await time.pass(60_000);
    setTab('visible');
    await expectToLast(3000);
  });

  it('does not hold up whenStable', async () => {
    const app = await startApp();
    await app.raise({ ...SAVED, duration: 3_600_000 });
    await TestBed.inject(ApplicationRef).whenStable();
    expect(shown()).toEqual(['Saved']);
  });

  it('leaves no timer once nothing is on screen', async () => {
    const { app, time } = await start();
    await app.raise(SAVED);
    await time.pass(1000);
    expect(time.pendingTimers()).toBeGreaterThan(0);
    control('Close').click();
    await app.settle();
    expect(time.pendingTimers()).toBe(0);
  });
});
