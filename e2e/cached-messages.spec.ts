import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import { send } from './scripted-server';
import { alertsOn, test as base, expect } from './support/test';

interface Site {
  url: string;
  /** What the page and `/data` say, and how the browser may store them. */
  message: string;
  cacheControl: string;
  /** The statuses that `/data` was answered with. */
  statuses: number[];
}

// Playwright's own routes turn the browser's cache off, so this is a real server.
const test = base.extend<{ site: Site }>({
  freshPage: true,
  site: async ({ page, fixtureUrl }, use) => {
    const site: Site = { url: '', message: 'Hello', cacheControl: 'no-cache', statuses: [] };
    const server = createServer(async ({ url, method, headers }, response) => {
      response.setHeader('cache-control', site.cacheControl);
      const messages = JSON.stringify([{ message: site.message, timeOut: 0 }]);
      if (url === '/data') {
        const etag = `"${site.message}"`;
        const isSame = method === 'GET' && headers['if-none-match'] === etag;
        site.statuses.push(isSame ? 304 : 200);
        if (isSame) response.writeHead(304, { etag }).end();
        else response.writeHead(200, { etag, messages }).end('{}');
        return;
      }
      const file = await fetch(fixtureUrl + url);
      const script = `<script type="application/json" id="alerts">${messages}</script>`;
      const body = await file.text();
      response.setHeader('content-type', file.headers.get('content-type')!);
      response.end(url === '/?flash' ? body.replace('<main>', `${script}<main>`) : body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    site.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await page.addInitScript(() => (globalThis.scenarioSetUp = { name: 'http' }));
    await use(site);
    server.close();
    server.closeAllConnections();
  },
});

/** The texts of the alerts in the store, which it then clears. */
async function takeTexts(page: Page) {
  await page.waitForFunction(() => 'app' in globalThis);
  return page.evaluate(() => {
    const texts = app.state().map(({ text }) => text);
    app.alerts.clear();
    return texts;
  });
}

test("a header's message does not come again with a 304", async ({ page, site }) => {
  await page.goto(site.url);
  await takeTexts(page);
  const ask = (method: string) => send(page, '/data', {}, method).then(() => takeTexts(page));
  expect([await ask('GET'), await ask('GET')]).toEqual([['Hello'], []]);
  site.message = 'Changed';
  expect([await ask('GET'), await ask('GET')]).toEqual([['Changed'], []]);
  expect([await ask('POST'), await ask('POST')]).toEqual([['Changed'], ['Changed']]);
  expect(site.statuses).toEqual([200, 304, 200, 304, 200, 200]);
});

for (const [cacheControl, what, texts] of [
  ['no-cache', "the stored page's message does not come again", []],
  ['no-store', 'a page that is served anew shows its new message', ['Changed']],
] as const) {
  test(`on Back, ${what}`, async ({ page, site }) => {
    site.cacheControl = cacheControl;
    await page.goto(`${site.url}/?flash`);
    await expect(alertsOn(page)).toHaveText(['Hello']);
    await page.goto(`${site.url}/?other`);
    site.message = 'Changed';
    await page.goBack();
    expect(await takeTexts(page)).toEqual(texts);
  });
}
