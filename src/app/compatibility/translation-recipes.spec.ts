import { TestBed } from '@angular/core/testing';
import { provideTransloco, TRANSLOCO_LOADER, TranslocoService } from '@jsverse/transloco';
import { provideTranslateService, TranslateLoader, TranslateService } from '@ngx-translate/core';
import { withAlertConfig } from 'ngrx-alerts';
import { AsyncSubject } from 'rxjs';
import { withNgxTranslate } from '../../spec-support/recipes/ngx-translate';
import { withTransloco } from '../../spec-support/recipes/transloco';
import { boxes, control, shown, until } from '../../spec-support/screen';
import { startApp } from '../../spec-support/test-app';
import { captureWarnings } from '../../spec-support/warnings';

const FILES = {
  en: { hello: 'Hello, <b>{{name}}</b>', files: '{{0}} files', close: 'Close it' },
  de: { hello: 'Hallo, <b>{{name}}</b>', files: '{{0}} Dateien', close: 'Schließen' },
  'billing/en': { overdue: 'The invoice is overdue' },
};

/** Serves each file only when the test says so. */
class Loader {
  private readonly files = new Map(
    [...Object.keys(FILES), 'fr'].map((name) => [name, new AsyncSubject()]),
  );

  getTranslation(name: string) {
    return this.files.get(name)!;
  }

  fail(name: string) {
    this.getTranslation(name).error(new Error('The file is missing'));
  }

  deliver(name: keyof typeof FILES) {
    this.getTranslation(name).next(FILES[name]);
    this.getTranslation(name).complete();
  }
}

const RECIPES = [
  {
    name: 'Transloco',
    feature: withTransloco,
    providers: (loader: Loader) => [
      ...provideTransloco({
        config: { availableLangs: ['en', 'de', 'fr'], missingHandler: { logMissingKey: false } },
      }),
      { provide: TRANSLOCO_LOADER, useValue: loader },
    ],
    use: (language: string) => TestBed.inject(TranslocoService).setActiveLang(language),
    addBilling: (loader: Loader) => {
      TestBed.inject(TranslocoService).load('billing/en').subscribe();
      loader.deliver('billing/en');
    },
  },
  {
    name: 'ngx-translate',
    feature: withNgxTranslate,
    providers: (loader: Loader) => [
      provideTranslateService({
        lang: 'en',
        loader: { provide: TranslateLoader, useValue: loader },
      }),
    ],
    use: (language: string) => TestBed.inject(TranslateService).use(language),
    addBilling: () =>
      TestBed.inject(TranslateService).setTranslation('en', { billing: FILES['billing/en'] }, true),
  },
];

for (const recipe of RECIPES) {
  async function start() {
    const loader = new Loader();
    const app = await startApp({
      features: [recipe.feature, withAlertConfig({ labels: { close: ['close', {}] } })],
      providers: recipe.providers(loader),
    });
    const run = async (work: () => unknown) => {
      app.inZone(work);
      await app.settle();
    };
    return { app, loader, run };
  }

  describe(`the ${recipe.name} recipe`, () => {
    it('fills in a key when its file arrives', async () => {
      const { app, loader, run } = await start();
      await app.raise({ text: ['files', [3]] });
      expect(shown()).toEqual(['files']);

      await run(() => loader.deliver('en'));
      expect(shown()).toEqual(['3 files']);
    });

    it("fills in a key when a lazy feature's file arrives", async () => {
      const { app, loader, run } = await start();
      loader.deliver('en');
      await app.raise({ text: ['billing.overdue', {}] });
      expect(shown()).toEqual(['billing.overdue']);

      await run(() => recipe.addBilling(loader));
      expect(shown()).toEqual(['The invoice is overdue']);
    });

    it('redraws alerts and labels in a new language, with no action', async () => {
      const { app, loader, run } = await start();
      loader.deliver('en');
      await app.raise({ text: ['files', [3]] });

      await run(() => recipe.use('de'));
      await run(() => loader.deliver('de'));
      expect(shown()).toEqual(['3 Dateien']);
      expect(control('Schließen')).toBeTruthy();

      await run(() => recipe.use('en'));
      expect(shown()).toEqual(['3 files']);
      expect(app.log.length).toBe(1);
    });

    it('shows our own words for a label until its file arrives', async () => {
      const { app, loader, run } = await start();
      await app.raise({ text: 'Hello' });
      expect(control('Close')).toBeTruthy();

      await run(() => loader.deliver('en'));
      expect(control('Close it')).toBeTruthy();
    });

    it('goes on working after a language has failed to load', async () => {
      spyOn(console, 'error');
      captureWarnings();
      const { app, loader, run } = await start();
      loader.deliver('en');
      await app.raise({ text: ['files', [3]] });

      await run(() => recipe.use('fr'));
      await run(() => loader.fail('fr'));
      await run(() => recipe.use('en'));
      expect(shown()).toEqual(['3 files']);

      await run(() => recipe.use('de'));
      await run(() => loader.deliver('de'));
      expect(shown()).toEqual(['3 Dateien']);
    });

    it("keeps the translation's markup, and an argument's as text", async () => {
      const { app, loader } = await start();
      loader.deliver('en');
      await app.raise({ message: ['hello', { name: '<i>Ada</i> & Co' }] });

      const bold = await until(() => boxes()[0].querySelector('b'));
      expect([bold.textContent, bold.children.length]).toEqual(['<i>Ada</i> & Co', 0]);
    });
  });
}
