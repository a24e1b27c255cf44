import {
  HttpClient,
  HttpErrorResponse,
  HttpHeaders,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { APP_BOOTSTRAP_LISTENER, LOCALE_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type AlertFeature,
  type AlertLocale,
  alertsInterceptor,
  errorAlert,
  withAlertConfig,
  withHttpErrors,
  withLocales,
  withTranslator,
} from 'ngrx-alerts';
import de from 'ngrx-alerts/locales/de';
import fr from 'ngrx-alerts/locales/fr';
import zh from 'ngrx-alerts/locales/zh';
import zhHant from 'ngrx-alerts/locales/zh-Hant';
import { rows } from '../../../spec-support/numbered-alerts';
import { boxes, control, shown, until } from '../../../spec-support/screen';
import { startApp } from '../../../spec-support/test-app';
import { captureWarnings } from '../../../spec-support/warnings';

type Locales = Parameters<typeof withLocales>[0];

async function start(tag: string | null, locales: Locales | null, ...features: AlertFeature[]) {
  const language = signal(tag);
  const app = await startApp({
    features: [...(locales ? [withLocales(locales, () => language)] : []), ...features],
    providers: [
      provideHttpClient(withInterceptors([alertsInterceptor])),
      provideHttpClientTesting(),
    ],
  });
  return {
    ...app,
    language,
    use: (next: string | null) => {
      language.set(next);
      return app.settle();
    },
    fail: (status: number, body: object | null = null, headers = {}) => {
      app.inZone(() => {
        TestBed.inject(HttpClient)
          .get('/api')
          .subscribe({ error: () => 0 });
        TestBed.inject(HttpTestingController)
          .expectOne('/api')
          .flush(body, { status, statusText: 'Error', headers });
      });
      return app.settle();
    },
  };
}

const closeLabel = () => boxes()[0].querySelector('button')!.getAttribute('aria-label');

describe('withLocales', () => {
  it('follows LOCALE_ID when it is given no signal', async () => {
    const app = await startApp({
      features: [withLocales({ de, fr })],
      providers: [{ provide: LOCALE_ID, useValue: 'fr-CA' }],
    });
    await app.raise({ text: 'Close' });
    expect([shown(), closeLabel()]).toEqual([['Close'], 'Fermer']);
  });

  it('finds the most specific locale for a tag, and else English', async () => {
    const warnings = captureWarnings();
    const app = await start('de', { de, fr, de_AT: { ...de, close: 'Zumachen' } });
    await app.raise({ text: 'Hello' });
    const found: unknown[] = [];
    for (const tag of ['de-CH', 'de_DE', 'DE', 'de-at', 'fry', 'fi', '', null, 'no tag']) {
      await app.use(tag);
      found.push(closeLabel());
    }
    expect(found).toEqual([...Array(3).fill('Schließen'), 'Zumachen', ...Array(5).fill('Close')]);
    expect(warnings()).toEqual([jasmine.stringContaining('"no tag"')]);
  });

  it('redraws a failure in a new language, with no action', async () => {
    const app = await start('de', { de, fr }, withHttpErrors());
    await app.fail(503);
    expect(shown()).toEqual([`${de.httpUnavailable} ${de.httpRetryLater}`]);
    expect(boxes()[0].querySelector('li')).toBeNull();
    const actions = app.log.length;

    await app.use('fr');
    expect(shown()).toEqual([`${fr.httpUnavailable} ${fr.httpRetryLater}`]);
    await app.use('en');
    expect(shown()).toEqual(['The service is unavailable right now. Try again in a moment.']);
    expect(app.log.length).toBe(actions);
  });

  it('words a wait in the language of its sentence', async () => {
    const app = await start('fr', { fr }, withHttpErrors());
    await app.fail(429, null, { 'Retry-After': '7200' });
    expect(shown()[0]).toMatch(/Réessayez dans 2.heures\./);
    await app.use('fi');
    expect(shown()[0]).toContain('Try again in 2 hours.');
  });

  it('matches by script, and words a wait in the script of its sentence', async () => {
    const app = await start('zh', { zh, 'zh-Hant': zhHant }, withHttpErrors());
    await app.fail(429, null, { 'Retry-After': '7200' });
    const found: unknown[] = [];
    for (const tag of ['zh-CN', 'zh-SG', 'zh-TW', 'zh-HK', 'zh-Hans-HK']) {
      await app.use(tag);
      found.push(`${closeLabel()} ${/小[时時]/.exec(shown()[0])}`);
    }
    expect(found).toEqual(['关闭 小时', '关闭 小时', '關閉 小時', '關閉 小時', '关闭 小时']);
  });

  it('keeps to one script where only the other is registered', async () => {
    const app = await start('zh-TW', { zh }, withHttpErrors());
    await app.fail(429, null, { 'Retry-After': '7200' });
    expect(shown()[0]).toContain('小时');
  });

  it('words a wait in English where the labels are, whatever LOCALE_ID says', async () => {
    const app = await startApp({ providers: [{ provide: LOCALE_ID, useValue: 'ja' }] });
    const headers = new HttpHeaders({ 'Retry-After': '7200' });
    await app.raise(errorAlert(new HttpErrorResponse({ status: 429, headers })));
    expect(shown()[0]).toContain('Try again in 2 hours.');
  });

  it('draws in English while the language signal throws', async () => {
    const warnings = captureWarnings();
    const settings = signal<{ language: string } | null>(null);
    const app = await startApp({
      features: [withLocales({ de }, () => () => settings()!.language)],
    });
    await app.raise({ text: 'Hello' });
    expect([shown(), closeLabel(), warnings().length]).toEqual([['Hello'], 'Close', 1]);
    settings.set({ language: 'de' });
    await app.settle();
    expect(closeLabel()).toBe('Schließen');
  });

  it('leaves saved alerts legible in an app with no locales', async () => {
    const app = await start('de', { de }, withHttpErrors());
    await app.fail(403);
    const saved = JSON.parse(JSON.stringify(app.state()[0]));
    TestBed.resetTestingModule();

    await (await startApp()).raise({ text: saved.text });
    expect(shown()).toEqual(['You do not have permission to do this.']);
  });

  it('draws in its language what an English app saved, and leaves a text that only reads the same', async () => {
    const english = await start(null, null, withHttpErrors());
    await english.fail(403);
    const [saved, words] = [
      JSON.parse(JSON.stringify(english.state()[0].text)),
      english.texts()[0],
    ];
    TestBed.resetTestingModule();

    const app = await start('de', { de });
    await app.raise({ text: saved, alertKey: 'form' }, { text: words, alertKey: 'form' });
    expect(shown()).toEqual([words!, de.httpForbidden as string]);
  });

  it('takes plural forms and digits from Intl', async () => {
    const more = { one: '{count} one', two: '{count} two', other: '{count} other' };
    const app = await start('ar-EG', { ar: { more } }, withAlertConfig({ limit: 1 }));
    for (const [index, alert] of rows(4, { alertKey: 'form' }).entries()) {
      await app.raise(alert);
      if (index) expect(control(['١ one', '٢ two', '٣ other'][index - 1])).toBeTruthy();
    }
    expect(closeLabel()).toBe('Close');
  });

  it("lets the app's labels win, and stands in where its translator has no text", async () => {
    const texts = signal<Record<string, string>>({});
    const app = await start(
      'de',
      { de },
      withHttpErrors(),
      withTranslator(() => (key) => texts()[key] ?? key),
      withAlertConfig({ labels: { close: 'Weg', httpForbidden: ['alerts.forbidden', {}] } }),
    );
    await app.fail(403);
    expect([shown(), closeLabel()]).toEqual([[de.httpForbidden as string], 'Weg']);

    texts.set({ 'alerts.forbidden': 'Verboten' });
    await app.settle();
    expect(shown()).toEqual(['Verboten']);
  });

  it('keeps the language of an alert that toAlert adds to', async () => {
    const toAlert = (_failure, alert) => ({ ...alert, details: ['Nr. 7'] });
    const app = await start('de', { de }, withHttpErrors({ toAlert }));
    await app.fail(500);
    expect(shown()).toEqual([`${de.httpServerError} Nr. 7`]);
  });
});

describe('a lazy locale', () => {
  function lazy() {
    const source = {
      calls: 0,
      arrive: (_locale: { default: AlertLocale }) => undefined as void,
      load: () => {
        source.calls++;
        return new Promise<{ default: AlertLocale }>((resolve) => (source.arrive = resolve));
      },
    };
    return source;
  }

  it('loads once the app has started, before any alert, and no other does', async () => {
    const [german, french] = [lazy(), lazy()];
    await start('de', { de: german.load, fr: french.load });
    for (const listener of TestBed.inject(APP_BOOTSTRAP_LISTENER)) listener(undefined as never);
    await until(() => german.calls);
    expect([german.calls, french.calls]).toEqual([1, 0]);
  });

  it('leaves the last language up while it loads, and yields to a later choice', async () => {
    const french = lazy();
    const app = await start('de', { de, fr: french.load });
    await app.raise({ text: 'Hello' });
    app.language.set('fr');
    await until(() => french.calls);
    expect(closeLabel()).toBe('Schließen');

    app.language.set('en');
    french.arrive({ default: fr });
    await app.settle();
    expect(closeLabel()).toBe('Close');
  });

  it('gives English when it fails to load, and is tried again the next time', async () => {
    const warnings = captureWarnings();
    let isOnline = false;
    const load = async () => (isOnline ? { default: fr } : Promise.reject(new Error('Offline')));
    const app = await start('de', { de, fr: load });
    await app.raise({ text: 'Hello' });
    await app.use('fr');
    expect([closeLabel(), warnings()]).toEqual(['Close', [jasmine.stringContaining('"fr"')]]);

    isOnline = true;
    await app.use('de');
    await app.use('fr');
    expect(closeLabel()).toBe('Fermer');
  });
});

describe('an alert from errorAlert', () => {
  const response = (status: number, error: unknown = null, headers = {}) =>
    new HttpErrorResponse({ status, error, headers: new HttpHeaders(headers) });

  it('is drawn in the language, even as a copy', async () => {
    const app = await start('de', { de });
    await app.raise({ ...errorAlert(response(429, null, { 'Retry-After': '120' })) });
    expect(shown()).toEqual(['Es gab zu viele Anfragen. Versuchen Sie es in 2 Minuten erneut.']);
  });

  it("has our words about fields in the language, and a server's as they came", async () => {
    const app = await start('de', { de });
    const errors = {
      'lines.1.price': ['validation.required'],
      city: ['City is required'],
      ...Object.fromEntries([...'abcdefghijklmnopqrst'].map((name) => [`x${name}`, ['Too long']])),
    };
    await app.raise(errorAlert(response(422, { errors })));
    expect(shown()[0]).toMatch(
      /^Bitte korrigieren Sie Ihre Angaben\. Price \(Zeile 2\) fehlt City is required .* und 2 weitere$/,
    );
  });

  it("is drawn in the app's labels by a translator alone", async () => {
    const app = await start(
      null,
      null,
      withTranslator(() => (key) => `[${key}]`),
      withAlertConfig({ labels: { unexpectedError: ['oops', {}] } }),
    );
    await app.raise(errorAlert(new TypeError('x is not a function')));
    expect(shown()).toEqual(['[oops]']);
  });
});
