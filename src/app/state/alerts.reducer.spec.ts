import type { Action } from '@ngrx/store';
import {
  addAlert,
  type Alert,
  alertActionClicked,
  alertsReducer,
  alertsSelector,
  clearAlerts,
  clearAllErrors,
  deleteAlert,
  selectAlertsByKey,
  type StoredAlert,
  updateAlert,
} from 'ngrx-alerts';

const add = (alert: Alert) => addAlert({ alert });
const run = (...actions: Action[]) => actions.reduce(alertsReducer, [] as StoredAlert[]);
const texts = (alerts: StoredAlert[]) => alerts.map(({ text }) => text as string);

describe('alertsReducer', () => {
  it('lists alerts newest first, with the defaults filled in', () => {
    expect<unknown>(
      run(add({ text: 'One' }), add({ text: 'Two', id: 'b', alertType: 'info' })),
    ).toEqual([
      { id: 'b', alertKey: 'global', alertType: 'info', count: 1, text: 'Two' },
      { id: jasmine.any(String), alertKey: 'global', alertType: 'danger', count: 1, text: 'One' },
    ]);
  });

  it('counts a repeat, and keeps it in its place', () => {
    const state = run(
      add({ text: 'One' }),
      add({ text: 'Two' }),
      add({ text: 'One', alertKey: 'global' }),
    );
    expect(state.map(({ text, count }) => `${text} ${count}`)).toEqual(['Two 1', 'One 2']);
  });

  it('replaces the alert with the same id, and counts from one for new content', () => {
    const first = add({ id: 'a', text: 'One', title: 'Old' });
    expect<unknown>(run(first, first, add({ id: 'a', text: 'Two' }))).toEqual([
      { id: 'a', alertKey: 'global', alertType: 'danger', count: 1, text: 'Two' },
    ]);
  });

  it('keeps alerts apart that differ in anything that they say or do', () => {
    const differences: Alert[] = [
      {},
      { alertKey: 'form' },
      { message: 'More' },
      { title: 'More' },
      { details: ['More'] },
      { view: 'card' },
      { data: 1 },
      { actions: [{ label: 'Undo', data: 1 }] },
      { actions: [{ label: 'Undo', data: 2 }] },
      { id: 'own' },
    ];
    const state = run(...differences.map((difference) => add({ text: 'Deleted', ...difference })));
    expect(state.length).toBe(differences.length);
  });

  it('takes data with its keys in another order for a repeat', () => {
    const [{ count }] = run(
      add({ text: 'x', data: { a: 1, b: 2 } }),
      add({ text: 'x', data: { b: 2, a: 1 } }),
    );
    expect(count).toBe(2);
  });

  it('takes an action that was typed by hand, with no id', () => {
    const typed = { type: '[Alert/API] Add Alert', alert: { text: 'Hello' } };
    expect<unknown>(run(typed, add({ text: 'Hello' }))).toEqual([
      jasmine.objectContaining({ count: 2 }),
    ]);
  });

  it('merges an update, and removes the fields that it empties', () => {
    const alert = add({ id: 'a', text: 'Copying', title: 'Photos', progress: 5, details: ['x'] });
    const changes = { text: 'Copied', progress: undefined, title: null, details: [] };
    const exported = JSON.parse(JSON.stringify(updateAlert({ id: 'a', changes })));
    expect<unknown>(run(alert, alert, exported)).toEqual([
      { id: 'a', alertKey: 'global', alertType: 'danger', count: 2, text: 'Copied' },
    ]);
  });

  it('removes one alert, one key, the errors or everything', () => {
    const state = run(
      add({ id: 'a', text: 'a', alertType: 'success' }),
      add({ id: 'b', text: 'b', alertType: 'info', alertKey: 'form' }),
      add({ id: 'c', text: 'c' }),
    );
    expect(texts(alertsReducer(state, deleteAlert({ id: 'c' })))).toEqual(['b', 'a']);
    expect(texts(alertsReducer(state, clearAlerts({ alertKey: 'form' })))).toEqual(['c', 'a']);
    expect(texts(alertsReducer(state, clearAllErrors()))).toEqual(['a']);
    expect(texts(alertsReducer(state, clearAlerts()))).toEqual([]);
  });

  it('returns the same state for an action that changes nothing', () => {
    const state = run(add({ id: 'a', text: 'a', alertType: 'success' }));
    for (const action of [
      updateAlert({ id: 'unknown', changes: { text: 'b' } }),
      updateAlert({ id: 'a', changes: { text: 'a', title: null } }),
      deleteAlert({ id: 'unknown' }),
      clearAlerts({ alertKey: 'unused' }),
      clearAllErrors(),
      alertActionClicked({ id: 'a', name: 'undo' }),
    ]) {
      expect(alertsReducer(state, action) === state)
        .withContext(action.type)
        .toBeTrue();
    }
  });

  it('holds 1,000 alerts, and drops the oldest of the least severe first', () => {
    const errors = (from: number, count: number) =>
      Array.from({ length: count }, (_, index) => add({ text: `error ${from + index}` }));
    let state = run(
      add({ text: 'error 0' }),
      add({ text: 'warning', alertType: 'warning' }),
      add({ text: 'old success', alertType: 'success' }),
      add({ text: 'info', alertType: 'info' }),
      add({ text: 'new success', alertType: 'success' }),
      ...errors(1, 995),
    );
    const dropped = errors(996, 5).map((action) => {
      const before = texts(state);
      state = alertsReducer(state, action);
      return before.filter((text) => !texts(state).includes(text)).join();
    });
    expect(dropped).toEqual(['old success', 'new success', 'info', 'warning', 'error 0']);
    expect(state.length).toBe(1000);
  });
});

describe('the selectors', () => {
  it("give one key's alerts, and the same array while other keys change", () => {
    const selectForm = selectAlertsByKey('form');
    const alerts = run(add({ text: 'a', alertKey: 'form' }), add({ text: 'b' }));
    const selected = selectForm({ alerts });
    expect(texts(selected)).toEqual(['a']);
    expect(
      selectForm({ alerts: alertsReducer(alerts, add({ text: 'c' })) }) === selected,
    ).toBeTrue();
  });

  it('give no alerts before the slice exists', () => {
    expect(alertsSelector({}).length).toBe(0);
  });
});
