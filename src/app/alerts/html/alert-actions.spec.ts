import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DomSanitizer } from '@angular/platform-browser';
import DOMPurify from 'dompurify';
import {
  addAlert,
  alertActionClicked,
  AlertOutlet,
  AlertService,
  deleteAlert,
  withAlertActions,
  withTranslator,
} from 'ngrx-alerts';
import { withDialogs } from 'ngrx-alerts/dialog';
import { control, shown, until } from '../../../spec-support/screen';
import { startApp } from '../../../spec-support/test-app';
import { captureWarnings } from '../../../spec-support/warnings';

const drawn = (selector: string) =>
  until(() => document.querySelector<HTMLElement>(`.alerts-message ${selector}`));

describe('a data-action in a message', () => {
  it('dispatches, and runs its handler in an injection context, from a nested element too', async () => {
    const app = await startApp({
      features: [
        withAlertActions({
          open: (click) =>
            void inject(AlertService).info(JSON.stringify(click), { alertKey: 'form' }),
        }),
      ],
    });
    await app.raise({
      id: 'a',
      message: '<button data-action="open" data-row-id="7"><b>Open</b></button>',
    });
    (await drawn('b')).click();
    await app.settle();
    const click = { id: 'a', name: 'open', data: { rowId: '7' } };
    expect<unknown>(app.log[1]).toEqual(alertActionClicked(click));
    expect(shown()).toEqual(['Open', JSON.stringify(click)]);
  });

  it('closes the alert when it is "dismiss", and submits no form', async () => {
    @Component({
      imports: [AlertOutlet],
      template: '<form (submit)="submit($event)"><app-alerts /></form>',
    })
    class Host {
      submit = jasmine.createSpy().and.returnValue(false);
    }
    const app = await startApp({ root: Host });
    await app.raise({
      id: 'a',
      message: '<button class="plain">No</button><button data-action="dismiss">OK</button>',
    });
    (await drawn('.plain')).click();
    control('OK').click();
    expect(app.log.at(-1)).toEqual(deleteAlert({ id: 'a', reason: 'dismissed' }));
    expect(app.root.submit).not.toHaveBeenCalled();
  });

  for (const name of ['typo', 'constructor', '__proto__']) {
    it(`warns that "${name}" is unknown, and lists the registered ones`, async () => {
      const warnings = captureWarnings();
      const app = await startApp({ features: [withAlertActions({ open: () => fail() })] });
      await app.raise({ message: `<button data-action="${name}">Go</button>` });
      (await drawn('button')).click();
      expect(warnings()).toEqual([
        jasmine.stringContaining(`"${name}". Registered: "dismiss", "open"`),
      ]);
    });
  }

  it('cannot pose as another alert', async () => {
    const app = await startApp();
    await app.raise(
      { id: 'victim', text: 'Stays', alertKey: 'form' },
      {
        id: 'a',
        alertKey: 'form',
        message:
          '<app-alert-item data-alert-id="victim"><button data-alert-id="victim" data-action="dismiss">OK</button></app-alert-item>',
      },
    );
    (await drawn('button')).click();
    expect(app.state().map(({ id }) => id)).toEqual(['victim']);
  });
});

describe('a message with a dialog button', () => {
  @Component({ selector: 'spec-guidance', template: 'The steps' })
  class Guidance {}

  const HTML =
    'Storage is not reachable. Click <button data-action="dialog" data-file="cert-guidance" data-title="CERT_GUIDANCE.TITLE" data-size="xl" class="btn btn-sm btn-outline">View Instructions</button> to fix it.';
  const WORDS: Record<string, string> = { STORAGE: HTML, 'CERT_GUIDANCE.TITLE': 'Certificates' };
  const forms = {
    'a string': () => HTML,
    'a SafeHtml': () => TestBed.inject(DomSanitizer).bypassSecurityTrustHtml(HTML),
    'a key': () => ['STORAGE', []],
  };

  for (const [form, message] of Object.entries(forms)) {
    it(`works as ${form}`, async () => {
      const app = await startApp({
        features: [
          withTranslator(() => (key) => WORDS[key]),
          withDialogs({ 'cert-guidance': () => Promise.resolve(Guidance) }),
        ],
      });
      await app.raise({ message: message() });
      (await drawn('button.btn-outline')).click();
      const dialog = await until(() => document.querySelector<HTMLElement>('dialog[open]'));
      await app.settle();
      expect(dialog.innerText).toMatch(/^Certificates\s+The steps/);
    });
  }
});

describe('a button from actions', () => {
  it('reports the click, runs the handler, dispatches and closes, once for a double click', async () => {
    const undo = jasmine.createSpy();
    const app = await startApp({ features: [withAlertActions({ undo })] });
    await app.raise({
      id: 'a',
      text: 'Deleted',
      actions: [{ label: 'Undo', name: 'undo', data: 7, dispatch: { type: 'restore' } }],
    });
    const button = control('Undo');
    button.click();
    button.click();
    const click = { id: 'a', name: 'undo', data: 7 };
    expect<unknown>(app.log.slice(1)).toEqual([
      alertActionClicked(click),
      { type: 'restore' },
      deleteAlert({ id: 'a', reason: 'action' }),
    ]);
    expect(undo).toHaveBeenCalledOnceWith(click);
  });

  it('leaves the alert open when the click raised it again', async () => {
    const app = await startApp();
    const again = addAlert({ alert: { id: 'a', text: 'Failed again' } });
    await app.raise({ id: 'a', text: 'Failed', actions: [{ label: 'Retry', dispatch: again }] });
    control('Retry').click();
    await app.settle();
    expect(shown()).toEqual(['Failed again']);
  });
});

describe('the sanitizer', () => {
  it("and the app's DOMPurify never meet", async () => {
    const hook = jasmine.createSpy();
    DOMPurify.addHook('afterSanitizeAttributes', hook);
    const app = await startApp();
    await app.raise({ message: '<a href="https://example.com" target="_blank">Out</a>' });
    expect((await drawn('a')).getAttribute('rel')).toBe('noopener noreferrer');
    expect(hook).not.toHaveBeenCalled();
    DOMPurify.removeAllHooks();
    expect(DOMPurify.sanitize('<a>x</a><hr>')).toBe('<a>x</a><hr>');
  });

  it('reads a message once, and only when it is drawn', async () => {
    const app = await startApp();
    await app.raise({ message: '<b>Warm</b>' });
    await drawn('b');
    const parse = spyOn(DOMParser.prototype, 'parseFromString').and.callThrough();
    const alerts = Array.from({ length: 50 }, (_, row) => ({
      message: `<i>Row ${row}</i>`,
      alertKey: 'form',
    }));
    await app.raise(...alerts, { message: '<i>Waits</i>', alertKey: 'elsewhere' });
    await app.raise(alerts[49], { text: 'Neighbour', alertKey: 'form' });
    expect(parse).toHaveBeenCalledTimes(5);
  });
});
