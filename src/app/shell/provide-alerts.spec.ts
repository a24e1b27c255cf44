import { TestBed } from '@angular/core/testing';
import { provideEffects, ROOT_EFFECTS_INIT } from '@ngrx/effects';
import { provideStore, ScannedActionsSubject } from '@ngrx/store';
import { MockStore, provideMockStore } from '@ngrx/store/testing';
import {
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  provideEnvironmentInitializer,
} from '@angular/core';
import { addAlert, alertsReducer, AlertService, provideAlerts, withAlertConfig } from 'ngrx-alerts';
import { withInbox } from 'ngrx-alerts/inbox';
import { control, shown } from '../../spec-support/screen';
import { startApp } from '../../spec-support/test-app';
import { captureWarnings } from '../../spec-support/warnings';

describe('provideAlerts', () => {
  for (const storeModule of [false, true]) {
    it(`shows and closes an alert under ${storeModule ? 'StoreModule.forRoot()' : 'provideStore()'}`, async () => {
      const app = await startApp({ storeModule });
      await app.raise({ text: 'Disk full' });
      expect(shown()).toEqual(['Disk full']);

      control('Close').click();
      await app.settle();
      expect(shown()).toEqual([]);
      expect(app.log.map(({ type }) => type)).toEqual([
        '[Alert/API] Add Alert',
        '[Alert/API] Delete Alert',
      ]);
    });
  }

  it('is asked for when alerts are used without it', () => {
    const warnings = captureWarnings();
    TestBed.configureTestingModule({ providers: [provideStore()] });
    TestBed.inject(AlertService);
    expect(warnings()).toEqual([jasmine.stringContaining('provideAlerts()')]);
  });

  it("warns about features in a route's providers, but not in the root's", async () => {
    const warnings = captureWarnings();
    await startApp({ features: [withAlertConfig({})] });
    expect(warnings()).toEqual([]);
    createEnvironmentInjector(
      [provideAlerts(withAlertConfig({}))],
      TestBed.inject(EnvironmentInjector),
    ).destroy();
    expect(warnings()).toEqual([jasmine.stringContaining('root providers')]);
  });

  it('is harmless to give twice', async () => {
    const app = await startApp({ providers: [provideAlerts()] });
    await app.raise({ text: 'Once', alertKey: 'toast' });
    expect(shown()).toEqual(['Once']);
    expect(document.querySelectorAll('[aria-live]').length).toBe(2);
  });

  it('draws saved state when the app lists the reducer itself', async () => {
    const saved = [{ id: 'a', alertKey: 'form', alertType: 'info', count: 3, text: 'Restored' }];
    await startApp({
      reducers: { alerts: alertsReducer } as never,
      storeConfig: { initialState: { alerts: saved } as never },
    });
    expect(shown()).toEqual(['×3 Restored']);
  });

  it('leaves ROOT_EFFECTS_INIT to the app', () => {
    const types: string[] = [];
    TestBed.configureTestingModule({
      providers: [
        provideStore(),
        provideEnvironmentInitializer(() => {
          inject(ScannedActionsSubject).subscribe(({ type }) => types.push(type));
        }),
        provideAlerts(withInbox()),
        provideEffects(),
      ],
    });
    TestBed.inject(AlertService);
    expect(types).toContain(ROOT_EFFECTS_INIT);
  });

  it("dispatches to the mock store in an app's own tests", () => {
    TestBed.configureTestingModule({ providers: [provideMockStore(), provideAlerts()] });
    const dispatch = spyOn(TestBed.inject(MockStore), 'dispatch');
    TestBed.inject(AlertService).success('Saved');
    expect(dispatch.calls.allArgs() as unknown).toEqual([
      [addAlert({ alert: { text: 'Saved', alertType: 'success' } })],
    ]);
  });

  it('takes its layer off the page when the app is destroyed', async () => {
    await startApp();
    TestBed.resetTestingModule();
    expect(document.querySelector('[aria-live]')).toBeNull();
  });
});
