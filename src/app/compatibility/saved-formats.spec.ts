// Users keep files like these. Never regenerate them: a new format gets a new sample.
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import type { LiftedState } from '@ngrx/store-devtools';
import {
  addAlert,
  type Alert,
  type AlertFeature,
  alertsReducer,
  type StoredAlert,
  withHttpErrors,
  withLocales,
} from 'ngrx-alerts';
import { FormAlerts } from 'ngrx-alerts/forms';
import de from 'ngrx-alerts/locales/de';
import { DevtoolsExtension } from '../../spec-support/devtools-extension';
import { useFakeTime } from '../../spec-support/fake-time';
import { control, shown, until } from '../../spec-support/screen';
import { startApp } from '../../spec-support/test-app';
import log01 from './devtools-log-0.1.json';
import log02 from './devtools-log-0.2.json';
import log03 from './devtools-log-0.3.json';
import log04 from './devtools-log-0.4.json';
import state01 from './saved-state-0.1.json';
import state02 from './saved-state-0.2.json';
import state03 from './saved-state-0.3.json';
import state04 from './saved-state-0.4.json';

@Component({
  imports: [FormAlerts, ReactiveFormsModule],
  template: `
    <form [formGroup]="form">
      <app-form-alerts key="account" />
      <label>Email <input formControlName="email" /></label>
      <label>Plan <input formControlName="plan" /></label>
    </form>
  `,
})
class AccountPage {
  form = new FormGroup({ email: new FormControl(''), plan: new FormControl('') });
}

const withoutId = (alert: StoredAlert) => ({ ...alert, id: undefined, count: undefined }) as Alert;

function restore(saved: object, features: AlertFeature[] = []) {
  return startApp({
    features,
    reducers: { alerts: alertsReducer } as never,
    storeConfig: { initialState: structuredClone(saved) as never },
  });
}

describe('saved state', () => {
  it('of 0.1 is drawn, with its buttons working and no countdown', async () => {
    const app = await restore(state01);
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

  it('of 0.2 marks the form that it names', async () => {
    await restore(state02);
    const page = TestBed.createComponent(AccountPage);
    page.autoDetectChanges();
    await page.whenStable();
    const { email, plan } = page.componentInstance.form.controls;
    expect([email.errors, plan.errors]).toEqual([
      { server: ['That address already has an account.'] },
      { server: ['is not available'] },
    ]);
    expect(shown('app-alerts-layer')).toEqual(['In the middle']);
  });

  it('of 0.3 draws the time that is left of its deadlines', async () => {
    spyOn(Date, 'now').and.returnValue(state03.alerts[2].deadline! - 60_000);
    await restore(state03, [withHttpErrors()]);
    expect(shown('app-alerts')).toEqual([
      'Your session is about to end. 0:57 left',
      'The service is unavailable right now. Try again in 1 minute. Retry Copy details',
    ]);
  });

  it('of 0.4 has its built-in words drawn in the language of now', async () => {
    await restore({ alerts: state04.alerts.slice(-1) }, [withLocales({ de }, () => signal('de'))]);
    expect(shown()).toEqual([`${de.httpInvalid} Title is required Isbn ${de.httpFieldInvalid}`]);
  });
});

const RELEASES = [
  { version: '0.1', state: state01, log: log01, ends: ['Bucket is not empty', 'Uploaded'] },
  { version: '0.2', state: state02, log: log02, ends: ['In the middle', 'Not sent At least 1'] },
  {
    version: '0.3',
    state: state03,
    log: log03,
    ends: [
      'Deleted Dune Undo',
      'Your session is about to end.',
      'The service is unavailable right now. Retry Copy details',
    ],
  },
  {
    version: '0.4',
    state: state04,
    log: log04,
    ends: ['Deleted Dune Undo', 'Uploading Cancel', 'The shelf is locked.'],
  },
];

for (const { version, state, log, ends } of RELEASES) {
  const savedAlerts = state.alerts as unknown as StoredAlert[];

  describe(`state that version ${version} saved`, () => {
    it('has the ids that the same content gets today', () => {
      // Some have an id that is no hash, and one was updated after it got its id.
      const hashed = savedAlerts.filter(
        ({ id, alertKey }) => !/^(upload|undo-|http-|track-)/.test(id) && alertKey !== 'account',
      );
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

  describe(`a DevTools log that version ${version} exported`, () => {
    it('replays to the state that it recorded after each action', async () => {
      const devtools = new DevtoolsExtension();
      const app = await startApp({ providers: [devtools.providers] });
      devtools.open();
      // With no states in the file, they can only come from today's reducer.
      devtools.import({ ...structuredClone(log), computedStates: [] } as unknown as LiftedState);
      await until(() => app.state().length);
      await app.settle();

      expect<unknown>(devtools.export().computedStates).toEqual(log.computedStates);
      expect(shown()).toEqual(ends);
      expect(app.log).toEqual([]);
    });
  });
}
