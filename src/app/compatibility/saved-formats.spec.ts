// Users keep files like these two. Never regenerate them: a new format gets a new sample.
import type { LiftedState } from '@ngrx/store-devtools';
import { addAlert, type Alert, alertsReducer, type StoredAlert } from 'ngrx-alerts';
import { DevtoolsExtension } from '../../spec-support/devtools-extension';
import { useFakeTime } from '../../spec-support/fake-time';
import { control, shown, until } from '../../spec-support/screen';
import { startApp } from '../../spec-support/test-app';
import log from './devtools-log-0.1.json';
import saved from './saved-state-0.1.json';

const savedAlerts = saved.alerts as unknown as StoredAlert[];
const withoutId = (alert: StoredAlert) => ({ ...alert, id: undefined, count: undefined }) as Alert;

function restore() {
  return startApp({
    reducers: { alerts: alertsReducer } as never,
    storeConfig: { initialState: structuredClone(saved) as never },
  });
}

describe('state that version 0.1 saved', () => {
  it('is drawn, with its buttons working and no countdown', async () => {
    const app = await restore();
    await useFakeTime(app).pass(60_000);
    expect(shown('app-alerts')).toEqual([
      '×2 Bucket is not empty',
      'Uploading',
      '2 problems Name is required Größe 📏 is too long',
    ]);
    expect(shown('app-alerts-layer')).toEqual(['Row deleted Undo']);

    control('Undo').click();
    expect(app.log.at(-1)).toEqual({ type: '[Table] Undo' });
  });

  it('has the ids that the same content gets today', () => {
    const hashed = savedAlerts.filter(({ id }) => id !== 'upload');
    expect(hashed.map((alert) => addAlert({ alert: withoutId(alert) }).alert.id)).toEqual(
      hashed.map(({ id }) => id),
    );
  });

  it('takes a repeat of each alert as a repeat, and keeps every field', () => {
    const repeats = savedAlerts.map((alert) =>
      addAlert({ alert: { ...withoutId(alert), id: alert.id } }),
    );
    expect<unknown>(repeats.reduce(alertsReducer, savedAlerts)).toEqual(
      savedAlerts.map((alert) => ({ ...alert, count: alert.count + 1 })),
    );
  });
});

describe('a DevTools log that version 0.1 exported', () => {
  it('replays to the state that it recorded after each action', async () => {
    const devtools = new DevtoolsExtension();
    const app = await startApp({ providers: [devtools.providers] });
    devtools.open();
    // With no states in the file, they can only come from today's reducer.
    devtools.import({ ...structuredClone(log), computedStates: [] } as unknown as LiftedState);
    await until(() => app.state().length);
    await app.settle();

    expect<unknown>(devtools.export().computedStates).toEqual(log.computedStates);
    expect(shown()).toEqual(['Bucket is not empty', 'Uploaded']);
    expect(app.log).toEqual([]);
  });
});
