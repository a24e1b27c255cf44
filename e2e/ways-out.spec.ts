import type { Page } from '@playwright/test';
import type { Shelf } from './fixture/scenarios/ways-out';
import { test } from './support/recording-server';
import { alertsOn, expect } from './support/test';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const get = (page: Page, url: string) =>
  page.evaluate(
    (url) =>
      (app.root as Shelf).http
        .get(url)
        .forEach(() => undefined)
        .catch(() => undefined),
    url,
  );

test('a save during an outage arrives exactly once after Retry, with the refreshed token', async ({
  page,
  server,
}) => {
  await page.evaluate(() => sessionStorage.setItem('token', 'old'));
  await server.stop();
  await button(page, 'Save').click();
  await expect(alertsOn(page)).toHaveText([/could not be reached/]);

  await server.start();
  await page.evaluate(() => sessionStorage.setItem('token', 'new'));
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await button(page, 'Retry').dblclick();
  await expect(page.getByText('Saves: 1')).toBeVisible();
  await expect(alertsOn(page)).toHaveCount(0);
  expect(server.received).toEqual(['PUT /api/book new']);
});

const LEAVING: Record<string, (page: Page) => Promise<unknown>> = {
  closed: (page) => page.close({ runBeforeUnload: true }),
  reloaded: (page) => page.reload(),
  // Playwright keeps every page visible, so this one is simulated.
  hidden: (page) =>
    page.evaluate(() => {
      Object.defineProperty(document, 'visibilityState', { value: 'hidden' });
      document.dispatchEvent(new Event('visibilitychange'));
    }),
};

for (const [how, leave] of Object.entries(LEAVING)) {
  test(`each DELETE arrives once when the tab is ${how} during its Undo, and never after Undo`, async ({
    page,
    server,
  }) => {
    for (let count = 0; count < 3; count++) await button(page, 'Delete').click();
    await alertsOn(page)
      .filter({ hasText: 'book 2' })
      .getByRole('button', { name: 'Undo' })
      .click();
    await expect(alertsOn(page)).toHaveCount(2);
    expect(server.received).toEqual([]);

    await leave(page);
    const deletes = () => server.received.filter((line) => line.startsWith('DELETE')).sort();
    await expect.poll(deletes).toEqual(['DELETE /api/books/1', 'DELETE /api/books/3']);
    // Anything that would send one again has had its chance once the next page has been answered.
    const next = page.isClosed() || how === 'closed' ? await page.context().newPage() : page;
    await next.goto(`${server.url}/?scenario=ways-out`);
    expect(deletes()).toHaveLength(2);
  });
}

test('Copy details fills the real clipboard', async ({ page, context, server }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  server.status = 500;
  await get(page, '/api/books?token=secret');
  await button(page, 'Copy details').click();
  await expect(page.getByText('The details were copied.', { exact: true })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /Z GET \/api\/books 500$/,
  );
});

test("behind Angular's service worker, offline says so and leaves, and a real 504 is a timeout", async ({
  page,
  context,
  server,
}) => {
  await page.evaluate(() =>
    navigator.serviceWorker.register('/ngsw-worker.js').then(() => undefined),
  );
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await get(page, '/api/ping');
  await server.stop();
  await context.setOffline(true);
  await page.waitForFunction(() => !navigator.onLine);
  await get(page, '/api/books');
  await expect(alertsOn(page)).toHaveText([/You are offline/]);

  await server.start();
  await context.setOffline(false);
  await get(page, '/api/ping');
  await expect(alertsOn(page)).toHaveCount(0);
  server.status = 504;
  await get(page, '/api/books');
  await expect(alertsOn(page)).toHaveText([/took too long/]);
});

test('the alert of a failed request does not keep its body alive', async ({ page, server }) => {
  server.status = 413;
  const file = await page.evaluateHandle(async () => {
    const file = new File(['x'], 'large.zip');
    const sending = (app.root as Shelf).http.post('/api/files', file).forEach(() => undefined);
    await sending.catch(() => undefined);
    return new WeakRef(file);
  });
  await expect(alertsOn(page)).toHaveText([/too large/]);
  await expect
    .poll(async () => {
      await page.requestGC();
      return file.evaluate((ref) => !!ref.deref());
    })
    .toBe(false);
});
