import { Component, ErrorHandler, inject, input, signal } from '@angular/core';
import {
  AlertOutlet,
  AlertRef,
  AlertView,
  type AlertViewSource,
  type StoredAlert,
  updateAlert,
  withAlertViews,
} from 'ngrx-alerts';
import { control, shown, until } from '../../../spec-support/screen';
import { startApp } from '../../../spec-support/test-app';
import { captureWarnings } from '../../../spec-support/warnings';

@Component({
  selector: 'spec-card',
  template: `Card {{ alert().text }} {{ data().size.width }}
    <button (click)="ref.update({ text: 'changed' })">Change</button>&ngsp;
    <button (click)="ref.dismiss()">Done</button>`,
})
class Card {
  alert = input.required<StoredAlert>();
  data = input.required<{ size: { width: number } }>();
  ref = inject(AlertRef);
}

@Component({ selector: 'spec-broken', template: '' })
class Broken {
  constructor() {
    throw new Error('Broken view');
  }
}

const CARD = { id: 'a', view: 'card', text: 'own', data: { size: { width: 4 } } };

async function startWith(card: AlertViewSource) {
  const handleError = jasmine.createSpy();
  const app = await startApp({
    features: [withAlertViews({ card })],
    providers: [{ provide: ErrorHandler, useValue: { handleError } }],
  });
  return { app, handleError };
}

describe('a view', () => {
  const sources: Record<string, AlertViewSource> = {
    'a component': Card,
    'a lazy component': () => Promise.resolve(Card),
    'a lazy module': () => Promise.resolve({ default: Card }),
  };
  for (const [name, source] of Object.entries(sources)) {
    it(`from ${name} gets the alert, and can update and close it`, async () => {
      const { app } = await startWith(source);
      await app.raise(CARD);
      await until(() => document.querySelector('spec-card'));
      expect(shown()).toEqual(['Card own 4 Change Done']);
      control('Change').click();
      await app.settle();
      expect(shown()).toEqual(['Card changed 4 Change Done']);
      control('Done').click();
      await app.settle();
      expect(shown()).toEqual([]);
    });
  }

  it('from a template serves the whole app, for as long as the template exists', async () => {
    @Component({
      imports: [AlertView],
      template: `@if (present()) {
        <ng-template appAlertView="card" let-alert let-ref="ref">
          <button (click)="ref.update({ text: 'changed' })">{{ alert.text }}</button> {{ suffix() }}
        </ng-template>
      }`,
    })
    class Host {
      present = signal(true);
      suffix = signal('!');
    }
    captureWarnings();
    const app = await startApp({ root: Host });
    await app.raise(CARD);
    control('own').click();
    app.root.suffix.set('?');
    await app.settle();
    expect(shown()).toEqual(['changed ?']);
    app.root.present.set(false);
    await app.settle();
    expect(shown()).toEqual(['changed']);
  });

  it("named icon or close replaces that part, and one inside an outlet wins over the app's", async () => {
    @Component({
      imports: [AlertOutlet, AlertView],
      template: `
        <app-alerts key="form"
          ><ng-template appAlertView="icon" let-alert>{{
            alert.alertType
          }}</ng-template></app-alerts
        >
        <ng-template appAlertView="icon">★</ng-template>
        <ng-template appAlertView="close">OK</ng-template>
      `,
    })
    class Host {}
    const app = await startApp({ root: Host });
    await app.raise({ text: 'Inline', alertKey: 'form' }, { text: 'Toast' });
    expect([...shown('app-alerts'), ...shown('app-alerts-layer')]).toEqual([
      'danger Inline OK',
      '★ Toast OK',
    ]);
    control('Close', document.querySelector('app-alerts')!).click();
    expect(app.state().length).toBe(1);
  });

  it("that is unknown leaves the alert's text, and a warning", async () => {
    const warnings = captureWarnings();
    const { app } = await startWith(Card);
    await app.raise({ ...CARD, view: 'toString' });
    expect(shown()).toEqual(['own']);
    expect(warnings()).toEqual([jasmine.stringContaining('view "toString". Registered: "card"')]);
  });

  it("that fails to load leaves the alert's text, and is tried again for the next alert", async () => {
    const warnings = captureWarnings();
    const load = jasmine.createSpy().and.rejectWith(new Error('Offline'));
    const { app } = await startWith(load);
    await app.raise({ ...CARD, alertKey: 'form' });
    expect(shown()).toEqual(['own']);
    expect(warnings()).toEqual([jasmine.stringContaining('"card" did not load')]);
    load.and.resolveTo(Card);
    await app.raise({ ...CARD, id: 'b' });
    await until(() => document.querySelectorAll('spec-card').length === 2);
  });

  it("that throws as it is created leaves the alert's text, and reports the error once", async () => {
    const { app, handleError } = await startWith(Broken);
    await app.raise(CARD, CARD);
    expect(shown()).toEqual(['×2 own']);
    expect(handleError).toHaveBeenCalledOnceWith(new Error('Broken view'));
  });

  it("that throws on an update gives way to the alert's text", async () => {
    const { app, handleError } = await startWith(Card);
    await app.raise(CARD);
    await app.dispatch(updateAlert({ id: 'a', changes: { data: {} } }));
    expect(shown()).toEqual(['own']);
    expect(handleError).toHaveBeenCalledTimes(1);
  });
});
