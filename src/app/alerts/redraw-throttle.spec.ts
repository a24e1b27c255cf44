import { ApplicationRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { addAlert, type Alert, deleteAlert, withCollapsedToasts } from 'ngrx-alerts';
import { useFakeTime } from '../../spec-support/fake-time';
import { rows } from '../../spec-support/numbered-alerts';
import { shown } from '../../spec-support/screen';
import { startApp } from '../../spec-support/test-app';

for (const [stack, features] of [
  ['plain', []],
  ['collapsed', [withCollapsedToasts()]],
] as const) {
  describe(`the pace of ${stack} toasts`, () => {
    /** The clock stands still, so each arrival is as fast as can be. */
    async function start() {
      const app = await startApp({ features: [...features] });
      const time = useFakeTime(app);
      const render = () => TestBed.inject(ApplicationRef).tick();
      const add = (alert: Alert) => app.inZone(() => app.store.dispatch(addAlert({ alert })));
      /** Each alert comes in a tick of its own, and nothing waits for a beat. */
      const stream = async (alerts: Alert[]) => {
        for (const alert of alerts) {
          add(alert);
          render();
          await Promise.resolve();
        }
      };
      return { app, time, render, add, stream };
    }

    it('shows each of a few alerts at the next change detection', async () => {
      const { stream } = await start();
      for (const alert of rows(6, { alertKey: 'toast' })) {
        await stream([alert]);
        expect(shown()[0]).toBe(alert.text as string);
      }
      expect(shown()).toEqual(['Row 6', 'Row 5', 'Row 4', 'Row 3', 'Row 2']);
    });

    it('shows any number from one tick at the next change detection', async () => {
      const { add, render } = await start();
      rows(30, { alertKey: 'toast' }).forEach(add);
      render();
      expect(shown()).toEqual(['Row 30', 'Row 29', 'Row 28', 'Row 27', 'Row 26']);
    });

    it('closes an alert at once in a flood', async () => {
      const { app, render, stream } = await start();
      await stream([{ id: 'a', text: 'Invalid', alertKey: 'form' }]);
      await stream(rows(20, { alertKey: 'toast' }));
      app.inZone(() => app.store.dispatch(deleteAlert({ id: 'a' })));
      render();
      expect(shown('app-alerts')).toEqual([]);
    });

    it('draws and announces an alert of another outlet that comes in a flood', async () => {
      const { time, stream } = await start();
      const flood = rows(30, { alertKey: 'toast' });
      flood.splice(15, 0, { text: 'Low on space', alertType: 'warning', alertKey: 'form' });
      await stream(flood);
      await time.pass(2000);
      const said = (politeness: string) =>
        [...document.querySelectorAll(`[aria-live=${politeness}] > *`)].map(
          ({ textContent }) => textContent,
        );
      expect(shown('app-alerts')).toEqual(['Low on space']);
      expect(said('polite')).toEqual(['Warning: Low on space']);
      expect(said('assertive')).toEqual([
        'Error: Row 28. Error: Row 29. Error: Row 30. And 27 more',
      ]);
    });

    it('gives a toast that a flood skipped its whole countdown', async () => {
      const { app, time, stream } = await start();
      await stream(rows(10, { alertKey: 'toast', duration: 1000 }));
      const atOnce = stack === 'plain' ? 5 : 1;
      for (let left = 10; left > 0; left -= atOnce) {
        await time.pass(999);
        expect(app.state().length).toBe(left);
        expect(shown()[0]).toBe(`Row ${left}`);
        await time.pass(1);
      }
      expect(app.state()).toEqual([]);
    });
  });
}
