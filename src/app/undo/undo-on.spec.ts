import { provideLocationMocks } from '@angular/common/testing';
import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { createActionGroup, props } from '@ngrx/store';
import fc from 'fast-check';
import {
  type Alert,
  type AlertFeature,
  ALERTS_FEATURE_KEY,
  alertsReducer,
  resetAlerts,
  withAlertRouting,
  withCollapsedToasts,
} from 'ngrx-alerts';
import { undoOn, UndoService } from 'ngrx-alerts/undo';
import { DevtoolsExtension } from '../../spec-support/devtools-extension';
import { useFakeTime } from '../../spec-support/fake-time';
import { resetOn } from '../../spec-support/reset-on';
import { boxes, control, shown } from '../../spec-support/screen';
import { type AppOptions, startApp } from '../../spec-support/test-app';
import { captureWarnings } from '../../spec-support/warnings';

const Rows = createActionGroup({
  source: 'Rows',
  events: {
    deleteClicked: props<{ row: number; content?: Alert }>(),
    committed: props<{ row: number }>(),
    undone: props<{ row: number }>(),
  },
});

const deleting = undoOn(
  Rows.deleteClicked,
  ({ content }) => content ?? 'Row deleted',
  ({ row }) => Rows.committed({ row }),
  ({ row }) => Rows.undone({ row }),
);

async function start(
  features: AlertFeature[] = [],
  providers: AppOptions<unknown>['providers'] = [],
) {
  const app = await startApp({
    storeModule: false,
    storeConfig: { metaReducers: [resetOn('logout')] },
    features,
    providers: [provideEffects({ deleting }), ...providers],
  });
  const outcomes = () =>
    app.log
      .filter(({ type }) => type === Rows.committed.type || type === Rows.undone.type)
      .map((action) => `${action.type.slice(7)} ${action['row']}`);
  const deleteRows = (...rows: number[]) =>
    app.dispatch(...rows.map((row) => Rows.deleteClicked({ row })));
  return { ...app, outcomes, deleteRows };
}

function hidePage() {
  spyOnProperty(document, 'visibilityState').and.returnValue('hidden');
  document.dispatchEvent(new Event('visibilitychange'));
}

describe('undoOn', () => {
  it('commits once when its 8 seconds are over, and no sooner', async () => {
    const app = await start();
    const time = useFakeTime(app);
    await app.deleteRows(1);
    expect(shown()).toEqual(['Row deleted Undo']);
    await time.pass(7900);
    expect(app.outcomes()).toEqual([]);
    await time.pass(60_000);
    expect([app.outcomes(), shown()]).toEqual([['committed 1'], []]);
  });

  it('undoes only the row whose button was pressed, among equal toasts', async () => {
    const app = await start();
    const time = useFakeTime(app);
    await app.deleteRows(1, 2, 3);
    control('Undo', boxes()[1]).click();
    await time.pass(60_000);
    expect(app.outcomes().sort()).toEqual(['committed 1', 'committed 3', 'undone 2']);
  });

  for (const [place, features] of [
    ['stack', []],
    ['pile', [withCollapsedToasts()]],
  ] as const) {
    it(`lets the time of every toast in a ${place} run, and commits them in order`, async () => {
      const app = await start([...features]);
      const time = useFakeTime(app);
      const rows = [1, 2, 3, 4, 5, 6, 7];
      await app.deleteRows(...rows);
      await time.pass(8000);
      expect(app.outcomes()).toEqual(rows.map((row) => `committed ${row}`));
    });
  }

  it('commits a newer edit that was closed only after the older', async () => {
    const app = await start();
    const time = useFakeTime(app);
    await app.deleteRows(1, 2);
    control('Close', boxes()[0]).click();
    expect(app.outcomes()).toEqual([]);
    await time.pass(8000);
    expect(app.outcomes()).toEqual(['committed 1', 'committed 2']);
  });

  it('waits while the pointer is on it', async () => {
    const app = await start();
    const time = useFakeTime(app);
    await app.dispatch(Rows.deleteClicked({ row: 1, content: { text: 'Gone', duration: 1000 } }));
    const stack = document.querySelector('app-alerts-layer app-alert-stack')!;
    stack.dispatchEvent(new PointerEvent('pointerenter'));
    await time.pass(5000);
    expect(app.outcomes()).toEqual([]);
    stack.dispatchEvent(new PointerEvent('pointerleave'));
    await time.pass(1000);
    expect(app.outcomes()).toEqual(['committed 1']);
  });

  const ENDS: Record<string, (app: Awaited<ReturnType<typeof start>>) => unknown> = {
    Close: () => control('Close').click(),
    clearAlerts: (app) => app.inZone(() => app.alerts.clear()),
    resetAlerts: (app) => app.inZone(() => app.store.dispatch(resetAlerts())),
    'the end of the app': () => TestBed.resetTestingModule(),
    overflow: (app) => {
      for (let row = 0; row < 1000; row++) app.alerts.error(`${row}`, { alertKey: 'form' });
    },
    'hiding the page': hidePage,
    'leaving the page': () => dispatchEvent(new Event('pagehide')),
  };
  for (const [name, end] of Object.entries(ENDS)) {
    it(`commits once after ${name}, in the same task`, async () => {
      const app = await start();
      await app.deleteRows(1);
      end(app);
      expect(app.outcomes()).toEqual(['committed 1']);
      dispatchEvent(new Event('pagehide'));
      expect(app.outcomes()).toEqual(['committed 1']);
    });
  }

  it('commits at once while the page is hidden', async () => {
    const app = await start();
    hidePage();
    await app.deleteRows(1);
    expect([app.outcomes(), app.state()]).toEqual([['committed 1'], []]);
  });

  it('names an id or a duration of no use, and still gives each action its outcome', async () => {
    const warnings = captureWarnings();
    const app = await start();
    const time = useFakeTime(app);
    const content = { text: 'Gone', id: 'row', duration: -1 };
    await app.dispatch(...[1, 2].map((row) => Rows.deleteClicked({ row, content })));
    await time.pass(8000);
    expect(app.outcomes().length).toBe(2);
    expect(warnings().slice(0, 2)).toEqual([/"duration"/, /"id"/].map(jasmine.stringMatching));
  });

  it('gives each action one outcome, in any order of clicks, navigations, clears and jumps', async () => {
    const devtools = new DevtoolsExtension(25);
    const app = await start(
      [withAlertRouting()],
      [devtools.providers, provideRouter([{ path: '**', children: [] }]), provideLocationMocks()],
    );
    devtools.open();
    const press = (selector: string, index: number) => {
      TestBed.tick();
      const buttons = document.querySelectorAll<HTMLElement>(
        `app-alert-item:not([inert]) ${selector}`,
      );
      buttons[index % buttons.length]?.click();
    };
    const step = fc.tuple(
      fc.constantFrom(
        'delete',
        'delete',
        'lasting',
        'undo',
        'undo',
        'close',
        'navigate',
        'clear',
        'jump',
      ),
      fc.nat(9),
    );
    let [page, undone] = [0, 0];

    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 14, size: 'max' }),
      async (steps) => {
        app.log.length = 0;
        let rows = 0;
        for (const [name, index] of steps) {
          if (name === 'undo') press('.alerts-button', index);
          else if (name === 'close') press('[aria-label=Close]', index);
          else if (name === 'clear') app.inZone(() => app.alerts.clear());
          else if (name === 'navigate')
            await app.inZone(() => TestBed.inject(Router).navigateByUrl(`/${page++}`));
          else if (name === 'jump') {
            const before = app.log.length;
            devtools.jumpToAction(devtools.lastId() - 1 - (index % 2));
            press('.alerts-button', index);
            devtools.jumpToPresent();
            if (app.log.length > before) return false;
          } else {
            const content = { text: 'Gone', ...(name === 'lasting' && { duration: 0 }) };
            app.inZone(() => app.store.dispatch(Rows.deleteClicked({ row: rows++, content })));
          }
        }
        dispatchEvent(new Event('pagehide'));
        const outcomes = app.outcomes();
        undone += outcomes.filter((outcome) => outcome.startsWith('undone')).length;
        return (
          outcomes.length === rows &&
          new Set(outcomes.map((each) => each.split(' ')[1])).size === rows
        );
      },
    );
    await app.raise({ text: 'A past to jump to' }, { text: 'And more of it' });
    await fc.assert(property, { seed: 21, numRuns: 80 });
    expect(undone).toBeGreaterThan(20);
  });
});

describe('UndoService', () => {
  it('reports a callback that throws, and still commits the other offers', async () => {
    const handleError = jasmine.createSpy();
    await start([], [{ provide: ErrorHandler, useValue: { handleError } }]);
    const commit = jasmine.createSpy().and.throwError('No disk');
    for (const text of ['One', 'Two'])
      TestBed.inject(UndoService).offer(text, { commit, undo: fail });
    dispatchEvent(new Event('pagehide'));
    expect([commit.calls.count(), handleError.calls.count()]).toEqual([2, 2]);
  });

  it('takes the button off a toast from saved state, whose offer is gone', async () => {
    const actions = [{ label: 'Undo', name: 'alerts-undo' }];
    const saved = {
      id: 'undo-1',
      alertKey: 'toast',
      alertType: 'success',
      count: 1,
      text: 'Gone',
      actions,
    };
    await startApp({
      storeModule: false,
      reducers: { [ALERTS_FEATURE_KEY]: alertsReducer } as never,
      storeConfig: { initialState: { [ALERTS_FEATURE_KEY]: [saved] } as never },
      providers: [provideEffects({ deleting })],
    });
    expect(shown()).toEqual(['Gone']);
  });
});
