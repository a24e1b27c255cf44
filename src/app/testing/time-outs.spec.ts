// This file runs in Karma and in Vitest with jsdom, so it uses only what both runners have.
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideStore } from '@ngrx/store';
import { AlertService, provideAlerts } from 'ngrx-alerts';
import { AlertHarness, provideAlertsTesting } from 'ngrx-alerts/testing';
import { UndoService } from 'ngrx-alerts/undo';

@Component({ template: '' })
class Blank {}

function start(alerts = provideAlertsTesting()) {
  TestBed.configureTestingModule({ providers: [provideStore(), alerts] });
  const page = TestbedHarnessEnvironment.documentRootLoader(TestBed.createComponent(Blank));
  return async (text: string) => {
    TestBed.tick();
    const alert = await page.getHarness(AlertHarness.with({ text }));
    return alert.timeOut().catch((error: Error) => error.message);
  };
}

describe('AlertHarness.timeOut', () => {
  it("ends one toast's time, which commits its Undo and no other", async () => {
    const timeOut = start();
    const log: string[] = [];
    for (const text of ['One', 'Two']) {
      const outcomes = { commit: () => log.push(text), undo: () => log.push('undone') };
      TestBed.inject(UndoService).offer(text, outcomes);
    }
    await timeOut('One');
    expect(log).toEqual(['One']);
  });

  it('says so when the alert has no time to run out', async () => {
    const timeOut = start();
    TestBed.inject(AlertService).error('Stays');
    expect(await timeOut('Stays')).toContain('no duration');
  });

  it('names the provider that it needs', async () => {
    const timeOut = start(provideAlerts());
    TestBed.inject(AlertService).info('Leaves', { duration: 600_000 });
    expect(await timeOut('Leaves')).toContain('provideAlertsTesting()');
  });
});
