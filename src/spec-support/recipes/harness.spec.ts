import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AlertService } from 'ngrx-alerts';
import { AlertHarness, provideAlertsTesting } from 'ngrx-alerts/testing';

@Component({ template: '' })
class Rows {
  private readonly alerts = inject(AlertService);
  restored = false;

  remove(): void {
    this.alerts
      .success('Row deleted', { actions: [{ label: 'Undo' }] })
      .action$.subscribe(() => (this.restored = true));
  }
}

it('restores a row on Undo', async () => {
  TestBed.configureTestingModule({ providers: [provideAlertsTesting()] });
  const fixture = TestBed.createComponent(Rows);
  const page = TestbedHarnessEnvironment.documentRootLoader(fixture);

  fixture.componentInstance.remove();
  const alert = await page.getHarness(AlertHarness.with({ text: 'Row deleted' }));
  await alert.clickAction('Undo');

  expect(fixture.componentInstance.restored).toBe(true);
});
