import type { Page } from '@playwright/test';
import { send, test } from './scripted-server';
import { alertsOn, expect } from './support/test';

const READER = /\/reader-[^/]*\.js$/;
const LOCKED = { status: 423, body: '{ "message": "The book is locked." }' };
const DEFAULT_WORDS = 'The server did not accept the request.';

const neverIdle = (page: Page) => page.addInitScript('window.requestIdleCallback = () => 0');

test('the reader loads once when the app is idle, and alerts then come with their errors', async ({
  page,
  open,
  server,
}) => {
  const downloads: string[] = [];
  page.on('request', (request) => READER.test(request.url()) && downloads.push(request.url()));
  const loaded = page.waitForResponse(READER);
  await open('late-reader');
  await page.evaluate((url) => import(url).then(() => null), (await loaded).url());

  server.answer = LOCKED;
  await send(page, server.url);
  expect(await page.evaluate(() => app.state()[0].text)).toBe('The book is locked.');
  expect(downloads).toHaveLength(1);
});

test('the caller does not wait for the reader, and the alert does', async ({
  page,
  open,
  server,
}) => {
  let deliver!: () => void;
  const delivered = new Promise<void>((resolve) => (deliver = resolve));
  await page.route(READER, (route) => delivered.then(() => route.continue()));
  await page.clock.install();
  await open('late-reader');
  await page.clock.pauseAt(Date.now() + 60_000);

  server.answer = LOCKED;
  await send(page, server.url);
  expect(await page.evaluate(() => app.log)).toEqual([]);
  deliver();
  await expect.poll(() => page.evaluate(() => app.state()[0]?.text)).toBe('The book is locked.');
});

for (const [trouble, handle] of [
  ['cannot load', 'abort'],
  ['never arrives', undefined],
] as const) {
  test(`the status's default words show when the reader ${trouble}`, async ({
    page,
    open,
    server,
  }) => {
    await page.route(READER, (route) => handle && route[handle]());
    await open('late-reader');
    server.answer = LOCKED;
    await send(page, server.url);
    await expect(alertsOn(page)).toHaveText([DEFAULT_WORDS]);
  });
}

test('an offline request has its alert with no reader, and a later failure fetches it', async ({
  page,
  open,
  server,
}) => {
  await neverIdle(page);
  await open('late-reader');
  await page.context().setOffline(true);
  await page.waitForFunction(() => !navigator.onLine);
  await send(page, server.url);
  await expect(alertsOn(page)).toHaveText([/You are offline/]);

  await page.context().setOffline(false);
  await page.waitForFunction(() => navigator.onLine);
  server.answer = LOCKED;
  await send(page, server.url);
  await expect(alertsOn(page)).toHaveText(['The book is locked.']);
});

test("the interceptor alone reports a failure in the server's words", async ({
  page,
  open,
  server,
}) => {
  await open('late-reader', { hasFeature: false });
  server.answer = LOCKED;
  await send(page, server.url);
  await expect
    .poll(() => page.evaluate(() => app.log))
    .toMatchObject([{ failure: { status: 423, text: 'The book is locked.' } }]);
});
