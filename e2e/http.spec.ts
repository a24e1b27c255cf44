import type { Page } from '@playwright/test';
import type { Requests } from './fixture/scenarios/http';
import { send, test } from './scripted-server';
import { alertsOn, expect } from './support/test';

const twenty = (url: string) => Array.from({ length: 20 }, (_, at) => `${url}/item/${at}`);
/** A label is stored as a pair, with its English words first. */
const texts = (page: Page) => page.evaluate(() => app.state().map(({ text }) => [text].flat()[0]));
/** Node.js writes a header one byte for each character. */
const rawUtf8 = (text: string) => Buffer.from(text).toString('latin1');

for (const backend of ['xhr', 'fetch']) {
  test.describe(`over ${backend}`, () => {
    test.beforeEach(({ open, server }) => open('http', { backend, origins: [server.url] }));

    test('twenty parallel 401s give one alert', async ({ page, server }) => {
      server.answer = { status: 401 };
      await send(page, twenty(server.url));
      await expect(alertsOn(page)).toHaveText([/Sign in to continue/]);
    });

    test('a server that is down gives one alert, which leaves when it is back', async ({
      page,
      server,
    }) => {
      await server.stop();
      await send(page, twenty(server.url));
      await expect(alertsOn(page)).toHaveText([/could not be reached/]);
      server.answer = { status: 204 };
      await server.start();
      await send(page, twenty(server.url));
      await expect(alertsOn(page)).toHaveCount(0);
    });

    test('being offline and timing out each have their words', async ({
      page,
      context,
      server,
    }) => {
      await send(page, server.url, { timeout: 50 });
      await expect(alertsOn(page)).toHaveText([/took too long/]);
      await context.setOffline(true);
      await page.waitForFunction(() => !navigator.onLine);
      await send(page, server.url);
      await expect(alertsOn(page)).toHaveText([/You are offline/]);
    });

    test('once any request is answered, an offline read leaves and a write says so', async ({
      page,
      context,
      server,
    }) => {
      server.answer = { status: 204 };
      for (const [method, left] of [
        ['GET', []],
        ['POST', [/may not have been saved/]],
      ] as const) {
        await context.setOffline(true);
        await page.waitForFunction(() => !navigator.onLine);
        await send(page, `${server.url}/book`, {}, method);
        await expect(alertsOn(page)).toHaveText([/You are offline/]);
        await context.setOffline(false);
        await send(page, `${server.url}/other`);
        await expect(alertsOn(page)).toHaveText(left);
      }
    });

    test('a 304 is no failure', async ({ page, server }) => {
      server.answer = { status: 304 };
      await send(page, server.url);
      expect(await page.evaluate(() => app.log)).toEqual([]);
    });

    test('a body that says nothing usable gets a default', async ({ page, server }) => {
      const huge = JSON.stringify({ message: 'Too much', rest: 'x'.repeat(2_000_000) });
      for (const responseType of ['json', 'blob']) {
        for (const body of ['', 'null', '{"message":"Cut of', huge]) {
          server.answer = { status: 400, body };
          await send(page, `${server.url}/${responseType}/${body.length}`, { responseType });
        }
      }
      await expect(alertsOn(page)).toHaveText([/^\s*The server did not accept the request/]);
    });

    test('a 200 that is not JSON says so, and shows none of it', async ({ page, server }) => {
      server.answer = { status: 200, body: 'Welcome to the hotel network' };
      await send(page, server.url);
      expect(await texts(page)).toEqual(['The answer from the server could not be read.']);
    });

    test('no secret of a request reaches the action log', async ({ page, fixtureUrl }) => {
      const secrets = {
        headers: { authorization: 'Bearer secret' },
        body: { pin: 'secret' },
        params: { key: 'secret' },
      };
      // NestJS echoes the URL, with its query, in the body of a 404.
      await send(page, `${fixtureUrl}/api/none?token=secret#secret`, secrets, 'POST');
      await send(page, `${fixtureUrl.replace('//', '//ann:secret@')}/api/none`, secrets, 'POST');
      const log = await page.evaluate(() => app.log);
      const report = {
        failure: expect.objectContaining({ method: 'POST', url: `${fixtureUrl}/api/none` }),
      };
      expect(log.filter((action) => 'failure' in action)).toMatchObject([report, report]);
      expect(JSON.stringify(log)).not.toContain('secret');
    });

    test('a failed request that nobody catches gives one alert', async ({
      page,
      server,
      errors,
    }) => {
      server.answer = { status: 409, body: 'It is taken.' };
      await page.evaluate(
        (url) => void (app.root as Requests).http.get(url).subscribe(),
        server.url,
      );
      await expect.poll(() => errors.length).toBe(1);
      expect(await page.evaluate(() => app.state())).toMatchObject([
        { text: 'It is taken.', count: 1 },
      ]);
      errors.length = 0;
    });

    test('raw UTF-8 and repeated headers arrive whole', async ({ page, server }) => {
      const messages = ['保存しました', 'Voilà 🎉'].map((message) =>
        rawUtf8(JSON.stringify([{ message }])),
      );
      server.answer = {
        status: 204,
        headers: { messages, 'x-notification-body': rawUtf8('Grüße: 100%') },
      };
      await send(page, server.url);
      expect(await texts(page)).toEqual(['Voilà 🎉', '保存しました', 'Grüße: 100%']);
    });
  });
}

for (const [options, answer] of [
  [{ mode: 'no-cors' }, { status: 200, body: 'Hidden' }],
  [{ redirect: 'manual' }, { status: 302, headers: { location: '/next' } }],
] as const) {
  test(`an answer that ${JSON.stringify(options)} hides is no failure, but no answer is`, async ({
    page,
    open,
    server,
  }) => {
    await open('http', { backend: 'fetch' });
    server.answer = answer;
    await send(page, server.url, options);
    expect(await page.evaluate(() => app.log)).toEqual([]);

    await server.stop();
    await send(page, server.url, options);
    await expect(alertsOn(page)).toHaveText([/could not be reached/]);
    await server.start();
  });
}

test('the messages of an origin that is not listed are not heard', async ({
  page,
  open,
  server,
}) => {
  await open('http');
  server.answer = { status: 403, headers: { 'x-notification-body': 'Call this number' } };
  await send(page, server.url);
  expect(await texts(page)).toEqual(['You do not have permission to do this.']);
});

test('flash messages in the served page show as text', async ({ page, open, fixtureUrl }) => {
  const flash = '[{"type":"Warning","title":"Grüße","message":"\\u003cb>100%\\u003c/b>"}]';
  await page.route(`${fixtureUrl}/`, async (route) => {
    const response = await route.fetch();
    const script = `<script type="application/json" id="alerts">${flash}</script>`;
    await route.fulfill({
      response,
      body: (await response.text()).replace('<main>', `${script}<main>`),
    });
  });
  await open('http');
  await expect(alertsOn(page)).toHaveText([/Grüße\s*<b>100%<\/b>/]);
  await expect(alertsOn(page)).toHaveAttribute('data-type', 'warning');
});
