import { provideHttpClientTesting } from '@angular/common/http/testing';
import { provideLocationMocks } from '@angular/common/testing';
import { LOCALE_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ɵ$localize } from '@angular/localize';
import { provideRouter, Router } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideStore, Store } from '@ngrx/store';
import { AlertService, TOAST, withAlertRouting, withTranslator } from 'ngrx-alerts';
import * as books from '../spec-support/recipes/books';
import { deleted } from '../spec-support/recipes/button';
import { alerts as collapsed } from '../spec-support/recipes/collapsed';
import { alerts as config } from '../spec-support/recipes/config';
import { locales as corrected } from '../spec-support/recipes/corrected-label';
import { warnOfEnd } from '../spec-support/recipes/deadline';
import { renamed } from '../spec-support/recipes/escaped-arguments';
import * as loading from '../spec-support/recipes/loading';
import { locales, Settings } from '../spec-support/recipes/locales';
import * as messageAction from '../spec-support/recipes/message-action';
import { withLabels } from '../spec-support/recipes/own-labels';
import { notEmpty } from '../spec-support/recipes/own-texts';
import { refuse } from '../spec-support/recipes/raise';
import { routes } from '../spec-support/recipes/route-alert';
import { providers as routing } from '../spec-support/recipes/routing';
import { App, appConfig } from '../spec-support/recipes/set-up';
import * as stateKey from '../spec-support/recipes/state-key';
import { Editor, providers as toastr } from '../spec-support/recipes/toastr';
import { trackImport } from '../spec-support/recipes/track';
import { alerts as views } from '../spec-support/recipes/view';
import { boxes, control, shown, until } from '../spec-support/screen';
import { startApp } from '../spec-support/test-app';

const { Books } = books;
const startWith = (...providers) => startApp({ storeModule: false, providers });

/** For a recipe that has its own store. */
function configure(...providers) {
  TestBed.configureTestingModule({ providers });
  return TestBed.inject(AlertService);
}

describe('the recipe for', () => {
  it('the set-up shows a toast', async () => {
    configure(...appConfig.providers, provideHttpClientTesting());
    TestBed.createComponent(App).autoDetectChanges();
    control('Save').click();
    expect(await until(() => shown()[0])).toBe('Saved');
  });

  it('raising alerts raises both', async () => {
    const app = await startWith();
    refuse(app.store, app.alerts);
    expect(app.state().map(({ alertKey }) => alertKey)).toEqual(['global', 'bucket']);
  });

  it('a button dispatches its action', async () => {
    const app = await startWith();
    await app.dispatch(deleted);
    control('Undo').click();
    expect<unknown[]>(app.log).toContain({ type: '[Invoices] Restore', id: 1042 });
  });

  it('a button in a message navigates', async () => {
    const app = await startWith(
      messageAction.alerts,
      provideRouter([{ path: '**', children: [] }]),
      provideLocationMocks(),
    );
    await app.raise(messageAction.late);
    (await until(() => document.querySelector<HTMLElement>('[data-action]'))).click();
    await app.settle();
    expect(TestBed.inject(Router).url).toBe('/orders?orderId=17');
  });

  it("a user's text in a message keeps it text", async () => {
    await (await startWith()).raise(renamed('<i>x</i>'));
    expect((await until(() => document.querySelector('.alerts-message b'))).textContent).toBe(
      '<i>x</i>',
    );
  });

  it('progress ends with the count', async () => {
    const app = await startWith();
    await trackImport(app.alerts, Promise.resolve(3));
    expect(app.texts()).toEqual(['Imported 3 rows.']);
  });

  it('a view draws it, and closes its alert', async () => {
    const app = await startWith(views);
    await app.raise({ view: 'invitation', text: 'Join us', data: { team: 'Ops' } });
    expect(shown()).toEqual(['Ops: Join us Later']);
    control('Later').click();
    expect(app.state()).toEqual([]);
  });

  it('settings, and for a pile, places the toasts', async () => {
    const app = await startWith(config, collapsed);
    await app.raise({ text: 'One', alertKey: TOAST }, { text: 'Two', alertKey: TOAST });
    expect(document.querySelector('[data-position=bottom-right][data-pile=closed]')).not.toBeNull();
  });

  it('success and failure shows each', async () => {
    const app = await startWith(provideEffects({ saved: books.saved, notSaved: books.notSaved }));
    await app.dispatch(Books.saved({ title: 'Emma' }), Books.saveFailed({ error: 'Out of ink' }));
    expect(app.texts()).toEqual(['Out of ink', 'Saved Emma']);
  });

  it('loading keeps one alert until the outcome', async () => {
    const app = await startWith(provideEffects(loading));
    const seen: unknown[] = [];
    for (const action of [
      Books.saveClicked({ title: '' }),
      Books.saveFailed({ error: 'Out of ink' }),
      Books.saved({ title: '' }),
    ]) {
      await app.dispatch(action);
      seen.push(app.texts());
    }
    expect(seen).toEqual([['Saving…'], ['Out of ink'], ['Saved']]);
  });

  it('a deadline counts down, and offers to stay', async () => {
    const app = await startWith(provideEffects({ warnOfEnd }));
    await app.dispatch({ type: '[Session] Ends Soon', endsAt: Date.now() + 3_599_000 } as never);
    expect(shown()).toEqual([
      jasmine.stringMatching(/about to end\. 5\d:\d\d left Stay signed in/),
    ]);
  });

  it('a key of your own selects the alerts there', () => {
    configure(provideStore(), ...stateKey.providers).info('Hello');
    expect(TestBed.inject(Store).selectSignal(stateKey.alertsSelector)().length).toBe(1);
  });

  it('routing says that a page was not found', async () => {
    configure(...routing, provideLocationMocks());
    await TestBed.inject(Router)
      .navigateByUrl('/nowhere')
      .catch(() => undefined);
    expect(await until(() => shown()[0])).toMatch(/^Page not found/);
  });

  it("a route's alert raises it on arrival", async () => {
    const providers = [provideRouter(routes), provideLocationMocks()];
    const app = await startApp({ features: [withAlertRouting()], providers });
    await app.inZone(() => TestBed.inject(Router).navigateByUrl('/reports'));
    expect(app.texts()).toEqual(['Reports are in beta.']);
  });

  it('ngx-toastr hears of a tap', async () => {
    configure(...toastr);
    const open = jasmine.createSpy();
    TestBed.runInInjectionContext(() => new Editor()).saved(open);
    (await until(() => boxes()[0])).click();
    expect(open).toHaveBeenCalledTimes(1);
  });
});

describe('the recipe for translation by', () => {
  it('locales follows the language', async () => {
    await (await startApp({ features: [locales] })).raise({ text: 'Hi' });
    control('Schließen');
    TestBed.inject(Settings).language.set('ja');
    expect(await until(() => document.querySelector('[aria-label=閉じる]'))).toBeDefined();
  });

  it('a locale of your own words its labels', async () => {
    const providers = [{ provide: LOCALE_ID, useValue: 'fi' }];
    await (await startApp({ features: [corrected], providers })).raise({ text: 'Hei' });
    expect(control('Sulje')).toBeDefined();
  });

  it('a translator gets your texts and labels', async () => {
    const translator = withTranslator(() => (key) => key.toUpperCase());
    await (await startApp({ features: [withLabels, translator] })).raise(notEmpty);
    expect(shown()).toEqual(['BUCKET.NOTDELETED BUCKET.NOTEMPTY BUCKET.EMPTY']);
    control('ALERTS.CLOSE');
  });

  it('$localize keeps the placeholder of a label', async () => {
    Object.assign(globalThis, { $localize: ɵ$localize });
    const recipe = await import('../spec-support/recipes/localize');
    const app = await startApp({ features: [recipe.withLabels] });
    await app.raise(
      ...[...'abcdef'].map((name) => ({ ...recipe.deleted(name), alertKey: 'form' })),
    );
    expect([shown()[0], control('+1 more').localName]).toEqual(['f was deleted.', 'button']);
  });
});
