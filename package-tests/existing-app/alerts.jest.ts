import { ApplicationRef, Component, LOCALE_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Store } from '@ngrx/store';
import {
  AlertOutlet,
  AlertService,
  provideAlerts,
  withCollapsedToasts,
  withLocales,
} from 'ngrx-alerts';
import de from 'ngrx-alerts/locales/de';
import { provideAlertsTesting } from 'ngrx-alerts/test-providers';
import { provideToastr, ToastrService } from 'ngrx-alerts/toastr';

@Component({ imports: [AlertOutlet], template: '<app-alerts />' })
class Page {}

const logged: unknown[] = [];
beforeEach(() => {
  for (const level of ['error', 'warn'] as const)
    jest.spyOn(console, level).mockImplementation((message) => logged.push(String(message)));
});
afterEach(() => expect(logged.splice(0)).toEqual([]));

async function draw(raise: () => unknown) {
  TestBed.createComponent(Page).autoDetectChanges();
  raise();
  await TestBed.inject(ApplicationRef).whenStable();
  TestBed.tick();
  return document.body;
}

it('draws an alert in a spec that has a stub for the store, and no providers', async () => {
  TestBed.configureTestingModule({ providers: [{ provide: Store, useValue: {} }] });
  const page = await draw(() => TestBed.inject(AlertService).error('Not saved'));
  expect(page.querySelector('app-alerts')!.textContent).toContain('Not saved');
});

it('speaks a locale', async () => {
  const alerts = provideAlerts(withLocales({ de }), withCollapsedToasts());
  const providers = [provideAlertsTesting(), alerts, { provide: LOCALE_ID, useValue: 'de' }];
  TestBed.configureTestingModule({ providers });
  const page = await draw(() =>
    TestBed.inject(AlertService).success('Fertig', { alertKey: 'toast' }),
  );
  expect(page.querySelector('[aria-label=Schließen]')).not.toBeNull();
});

it('draws a toast of ngx-toastr, and logs nothing', async () => {
  TestBed.configureTestingModule({ providers: [provideToastr()] });
  const page = await draw(() => TestBed.inject(ToastrService).success('Saved'));
  expect(page.querySelector('.toast-success')!.textContent).toContain('Saved');
});
