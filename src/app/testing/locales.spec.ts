// This file runs in Karma and in Vitest with jsdom, so it uses only what both runners have.
import { ApplicationRef, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AlertService, provideAlerts, withLocales } from 'ngrx-alerts';
import de from 'ngrx-alerts/locales/de';
import { provideAlertsTesting } from 'ngrx-alerts/testing';

describe("locales in an app's tests", () => {
  it('are imported at once or lazily, and the app is stable once one has loaded', async () => {
    const language = signal('de');
    const locales = withLocales({ de, ja: () => import('ngrx-alerts/locales/ja') }, () => language);
    TestBed.configureTestingModule({ providers: [provideAlerts(locales), provideAlertsTesting()] });
    const closeLabel = async () => {
      await TestBed.inject(ApplicationRef).whenStable();
      return document.querySelector('app-alert button')?.getAttribute('aria-label');
    };

    TestBed.inject(AlertService).error('Nicht gespeichert');
    expect(await closeLabel()).toBe('Schließen');
    language.set('ja');
    expect(await closeLabel()).toBe('閉じる');
  });
});
