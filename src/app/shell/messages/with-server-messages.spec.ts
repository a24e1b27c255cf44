import { withHttpErrors, withServerMessages, withTranslator } from 'ngrx-alerts';
import { shown } from '../../../spec-support/screen';
import { captureWarnings } from '../../../spec-support/warnings';
import { startHttpApp } from '../../failures/start-http-app.spec';

const start = (origins?: string[]) =>
  startHttpApp({ features: [withHttpErrors(), withServerMessages({ origins })] });
const notification = (body: string, type = 'info') => ({
  'x-notification-type': type,
  'x-notification-body': body,
});

describe('withServerMessages', () => {
  for (const [sent, text] of [
    ['CafÃ© 100%', 'Café 100%'],
    ['Café', 'Café'],
    ['Caf%C3%A9%20100%25', 'Café 100%'],
    ['Caf%C3%A9 at 100%', 'Café at 100%'],
    ['Caf%C3%A9+is+open', 'Café is open'],
    ['Caf\\u00e9 \\ud83c\\udf89', 'Café 🎉'],
    ['"Say \\"hi\\""', 'Say "hi"'],
    ['"A" and "B"', '"A" and "B"'],
    ['100%', '100%'],
    ['50%de réduction, 10%40 fois', '50%de réduction, 10%40 fois'],
    ['C++', 'C++'],
    ['<b>Bold</b>', '<b>Bold</b>'],
  ]) {
    it(`shows the header ${sent} as ${text}`, async () => {
      const app = await start();
      await app.exchange('/a', { headers: notification(sent) });
      expect(shown()).toEqual([text]);
    });
  }

  it('reads a list with its types, positions and times, in any letter case', async () => {
    const app = await start();
    const first = [
      { type: 'Error', message: 'A', title: 'T', positionClass: 'toast-bottom-left', timeOut: 0 },
    ];
    const second = [{ Type: 'WARN', Message: 'B', TimeOut: '9000' }, { message: 'C' }];
    await app.exchange('/a', {
      headers: { messages: `${JSON.stringify(first)}, ${JSON.stringify(second)}` },
    });
    expect([...app.state()].reverse()).toEqual([
      jasmine.objectContaining({
        alertType: 'danger',
        text: 'A',
        title: 'T',
        position: 'bottom-left',
        duration: 0,
      }),
      jasmine.objectContaining({ alertType: 'warning', text: 'B', duration: 9000 }),
      jasmine.objectContaining({ alertType: 'info', text: 'C', alertKey: 'toast' }),
    ]);
  });

  it('reads a list that is percent-encoded as a whole', async () => {
    const app = await start();
    await app.exchange('/a', {
      headers: { messages: encodeURIComponent('[{"message":"Grüße, 100%"}]') },
    });
    expect(shown()).toEqual(['Grüße, 100%']);
  });

  it('ignores a malformed header with a warning, and leaves the response alone', async () => {
    const warnings = captureWarnings();
    const app = await start();
    expect(await app.exchange('/a', { body: 'fine', headers: { messages: '[{"message":' } })).toBe(
      'fine',
    );
    await app.exchange('/a', {
      headers: { messages: '[null, {"message":{}}]', 'x-notification-type': 'info' },
    });
    expect(app.log).toEqual([]);
    expect(warnings().length).toBe(4);
    expect(warnings()[0]).toContain('"messages" is ignored, because it is not JSON');
  });

  it("hears only the app's origin and the listed ones", async () => {
    const warnings = captureWarnings();
    const app = await start(['https://API.example.com/', 'cdn.example.com']);
    for (const host of ['api.example.com', 'api.example.com.example.org', 'cdn.example.com']) {
      await app.exchange(`https://${host}/a`, { headers: notification(host) });
    }
    expect(app.texts()).toEqual(['api.example.com']);
    expect(warnings()).toEqual([jasmine.stringContaining('ignores "cdn.example.com"')]);
  });

  it('puts a message in the place of the generic alert, and withdraws it likewise', async () => {
    const app = await start();
    await app.exchange('/a', {
      status: 503,
      headers: notification('Back at noon'),
      alertKey: 'form',
    });
    expect(shown()).toEqual(['Back at noon']);
    expect(app.state()[0].alertKey).toBe('form');
    await app.exchange('/a', { alertKey: 'form' });
    expect(app.state()).toEqual([]);
  });

  describe("with JHipster's headers", () => {
    const startTranslated = () =>
      startHttpApp({
        features: [
          withHttpErrors(),
          withServerMessages(),
          withTranslator(() => (key, args) => `${key} ${JSON.stringify(args)}`),
        ],
      });
    const taken = { status: 400, body: { title: 'Email is already in use!' } };

    it('gives the translator a key, and its form-encoded argument as param', async () => {
      const app = await startTranslated();
      await app.exchange('/a', {
        headers: {
          'X-my-shopApp-Alert': 'shopApp.book.created',
          'x-my-shopapp-params': 'Caf%C3%A9+%26+C%2B%2B',
        },
      });
      expect(shown()).toEqual(['shopApp.book.created {"param":"Café & C++"}']);
      expect(app.state()[0].alertType).toBe('success');
    });

    it('shows a sentence as it is', async () => {
      const app = await startTranslated();
      await app.exchange('/a', { headers: { 'x-shop-alert': 'Book 5 is <b>saved</b>' } });
      expect(shown()).toEqual(['Book 5 is <b>saved</b>']);
    });

    it("puts an error in the place of the failure's alert", async () => {
      const app = await startTranslated();
      const headers = { 'x-shop-error': 'error.emailexists', 'x-shop-params': 'user' };
      await app.exchange('/a', { ...taken, headers });
      expect(shown()).toEqual(['error.emailexists {"param":"user","entityName":"user"}']);
      expect(app.state()[0].alertType).toBe('danger');
    });

    it('shows no raw key where there is no translator', async () => {
      const app = await start();
      await app.exchange('/a', { headers: { 'x-shop-alert': 'shopApp.bankAccount.created' } });
      await app.exchange('/b', { ...taken, headers: { 'x-shop-error': 'error.emailexists' } });
      expect(app.texts()).toEqual(['Email is already in use!', 'Bank account created']);
    });

    for (const answer of ['error.emailexists', 'translation-not-found[error.emailexists]', '']) {
      it(`shows the body's sentence where the translator gives "${answer}" for the key`, async () => {
        const features = [
          withHttpErrors(),
          withServerMessages(),
          withTranslator(() => () => answer),
        ];
        const app = await startHttpApp({ features });
        await app.exchange('/a', { ...taken, headers: { 'x-shop-error': 'error.emailexists' } });
        expect(shown()).toEqual(['Email is already in use!']);
      });
    }

    it("lets neither a proxy's code nor a success speak for a failure", async () => {
      const app = await start();
      const headers = { 'x-proxy-error': 'ERR_DENIED 0', 'x-shop-alert': 'Saved' };
      await app.exchange('/a', { ...taken, headers });
      expect(shown()).toEqual(['Email is already in use!']);
    });
  });

  it('shows nothing for a silent request', async () => {
    const app = await start();
    await app.exchange('/a', { headers: notification('Hello'), silent: true });
    expect(app.log).toEqual([]);
  });
});
