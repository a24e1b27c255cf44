import { Component, provideZonelessChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Store } from '@ngrx/store';
import { AlertOutlet, AlertService, provideAlerts } from 'ngrx-alerts';
import { shown, until } from '../../../spec-support/screen';
import { captureWarnings } from '../../../spec-support/warnings';

@Component({ imports: [AlertOutlet], template: '<app-alerts />' })
class Page {}

const configure = (providers) =>
  TestBed.configureTestingModule({ providers: [provideZonelessChangeDetection(), providers] });

for (const [name, providers] of Object.entries({
  'no providers': [],
  'no store': [provideAlerts()],
  'a stub for the store': [{ provide: Store, useValue: { dispatch: fail } }],
})) {
  describe(`a spec with ${name}`, () => {
    it("draws an error's words in an outlet, and hears no warning", async () => {
      const warnings = captureWarnings();
      configure(providers).createComponent(Page).autoDetectChanges();
      TestBed.inject(AlertService).error(new Error('Out of ink'));
      expect([
        await until(() => shown('app-alerts')[0]),
        warnings().filter((each) => !/NG0914/.test(each)),
      ]).toEqual(['Out of ink', []]);
    });

    it('draws a toast with no outlet', async () => {
      configure(providers).inject(AlertService).success('Saved');
      expect(await until(() => shown()[0])).toBe('Saved');
    });
  });
}
