import { importProvidersFrom, NgModule } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { createEffect, EffectsModule, provideEffects } from '@ngrx/effects';
import { provideStore, Store, StoreModule } from '@ngrx/store';
import { addAlert, alertsSelector, provideAlerts } from 'ngrx-alerts';
import { of } from 'rxjs';

const effects = {
  welcome: createEffect(() => of(addAlert({ alert: { text: 'Welcome' } })), { functional: true }),
};

@NgModule({ providers: [provideAlerts()] })
class AlertsModule {}

const DOCUMENTED_ORDERS = {
  providers: [provideStore(), provideAlerts(), provideEffects(effects)],
  NgModules: [
    importProvidersFrom(StoreModule.forRoot({}), AlertsModule, EffectsModule.forRoot(effects)),
  ],
};

describe('an alert that an effect raises as it starts', () => {
  for (const [style, providers] of Object.entries(DOCUMENTED_ORDERS)) {
    it(`is kept, with ${style} in the documented order`, () => {
      TestBed.configureTestingModule({ providers });
      const alerts = TestBed.inject(Store).selectSignal(alertsSelector);
      expect(alerts().map(({ text }) => text as string)).toEqual(['Welcome']);
    });
  }
});
