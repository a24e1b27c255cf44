import { ApplicationRef, Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type Alert, AlertRef, withAlertConfig, withAlertViews } from 'ngrx-alerts';
import { rows } from '../../../spec-support/numbered-alerts';
import { boxes, control, shown } from '../../../spec-support/screen';
import { startApp } from '../../../spec-support/test-app';

describe('a stack', () => {
  it('changes only its front in a flood, counts every alert, and ends in order', async () => {
    const app = await startApp();
    const all = rows(40, { alertKey: 'toast' });
    const now = spyOn(performance, 'now').and.returnValue(0);
    for (const alert of all.slice(0, 6)) await app.raise(alert);
    const drawn = new Set<string>();
    for (const alert of all.slice(6)) {
      app.inZone(() => app.alerts.show(alert));
      await Promise.resolve();
      TestBed.inject(ApplicationRef).tick();
      shown().forEach((text) => drawn.add(text));
    }
    expect([...drawn]).toEqual(['Row 7', 'Row 5', 'Row 4', 'Row 3', 'Row 2']);

    await app.settle();
    now.and.callThrough();
    expect(shown()).toEqual(['Row 40', 'Row 39', 'Row 38', 'Row 37', 'Row 36']);
    expect(control('+35 more')).toBeTruthy();
  });

  describe('in a flood', () => {
    @Component({ selector: 'spec-ref-id', template: '{{ ref.id }}' })
    class RefId {
      readonly ref = inject(AlertRef);
    }

    /** Raises six toasts with no time between. `flood` raises one more, and gives its element. */
    async function startFlood(base: Alert = {}) {
      const app = await startApp({ features: [withAlertViews({ id: RefId })] });
      spyOn(performance, 'now').and.returnValue(0);
      let count = 0;
      const raise = () =>
        app.raise({ ...base, alertKey: 'toast', id: `row-${++count}`, text: `Row ${count}` });
      const flood = async () => {
        const id = `row-${++count}`;
        app.alerts.show({ ...base, alertKey: 'toast', id, text: `Row ${count}` });
        const front = () => document.querySelector(`[data-alert-id=${id}]`);
        while (!front()) {
          await new Promise((resolve) => setTimeout(resolve));
          TestBed.inject(ApplicationRef).tick();
        }
        return front()!;
      };
      while (count < 6) await raise();
      return { app, flood };
    }

    it("gives the front toast's elements to the next, with a view and a ref of its own", async () => {
      const { app, flood } = await startFlood({ view: 'id' });
      const [first, second] = [await flood(), await flood()];
      expect(second).toBe(first);
      expect(shown()[0]).toBe('row-8');

      await app.settle();
      expect(shown()).toEqual(['row-8', 'row-7', 'row-6', 'row-5', 'row-4']);
      expect(boxes().length).toBe(5);
    });
  });

  it('draws the newest five, and reveals and hides the rest', async () => {
    const app = await startApp();
    await app.raise(...rows(17, { alertKey: 'form' }));
    expect(shown()).toEqual(['Row 17', 'Row 16', 'Row 15', 'Row 14', 'Row 13']);
    control('+12 more').click();
    await app.settle();
    expect(shown().length).toBe(17);
    control('Show fewer').click();
    await app.settle();
    expect(shown().length).toBe(5);
  });

  it('clears the rest, except for what is not dismissible', async () => {
    const app = await startApp({ features: [withAlertConfig({ limit: 2 })] });
    await app.raise(
      { text: 'Locked', alertKey: 'toast', dismissible: false },
      ...rows(9, { alertKey: 'toast' }),
    );
    control('Clear the rest').click();
    await app.settle();
    expect(app.state().map(({ text }) => text as string)).toEqual(['Row 9', 'Row 8', 'Locked']);
  });

  it('has as many nodes for 1,000 alerts as for 6, and reaches them all', async () => {
    const nodesFor = async (count: number) => {
      TestBed.resetTestingModule();
      const app = await startApp();
      await app.raise(...rows(count, { alertKey: 'toast' }));
      return { app, nodes: document.querySelectorAll('app-toast-stacks *').length };
    };
    const few = await nodesFor(6);
    const { app, nodes } = await nodesFor(1000);
    expect(nodes).toBe(few.nodes);
    for (let waiting = 995; waiting > 0; waiting -= 100) {
      control(`+${waiting} more`).click();
      await app.settle();
    }
    expect(boxes().length).toBe(1000);
  });

  it('puts the newest toast nearest to its edge, unless newestOnTop says otherwise', async () => {
    for (const [newestOnTop, top, bottom] of [
      [undefined, 'Row 2', 'Row 1'],
      [true, 'Row 2', 'Row 2'],
      [false, 'Row 1', 'Row 1'],
    ] as const) {
      TestBed.resetTestingModule();
      const app = await startApp({ features: [withAlertConfig({ newestOnTop })] });
      await app.raise(
        ...rows(2, { alertKey: 'toast' }),
        ...rows(2, { alertKey: 'toast', position: 'bottom-left', data: 1 }),
      );
      expect([
        shown('[data-position=top-right]')[0],
        shown('[data-position=bottom-left]')[0],
      ]).toEqual([top, bottom]);
    }
  });
});
