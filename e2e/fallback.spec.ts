import type { Page } from '@playwright/test';
import { send, test } from './scripted-server';
import { button } from './support/dialogs';
import { holdRuntime, plainAlertsOn, RUNTIME } from './support/runtime-chunk';
import { alertsOn, expect } from './support/test';
import { raise } from './support/toasts';

const LOCKED = { status: 423, body: '{ "message": "The book is locked." }' };
const DEFAULT_WORDS = 'Error: The server did not accept the request.';

test.use({ freshPage: true });

const reportsOn = (page: Page) =>
  page.evaluate(() => app.log.filter(({ type }) => type.includes('Request Failed')).length);

async function setOffline(page: Page, offline: boolean) {
  await page.context().setOffline(offline);
  await page.waitForFunction((offline) => navigator.onLine !== offline, offline);
}

for (const [when, script] of [
  ['when the app is idle', ''],
  ['in a browser that never is', 'window.requestIdleCallback = () => 0'],
]) {
  test(`the runtime and the sanitizer load ${when}, and then serve offline`, async ({
    page,
    open,
    server,
  }) => {
    await page.addInitScript(script);
    const sanitizer = page.waitForResponse(/sanitize-html/);
    await open('late-runtime');
    // The end of the response is too early: going offline can still fail the module.
    await page.evaluate((url) => import(url).then(() => null), (await sanitizer).url());
    await setOffline(page, true);

    await raise(page, { message: '<b>Bold</b>' });
    await expect(page.locator('.alerts-message b')).toHaveText('Bold');
    await send(page, server.url);
    await expect(alertsOn(page, 'app-alerts')).toHaveText([/You are offline/]);
  });
}

test('a slow chunk is waited for a second, and its alert then takes the place of the plain one', async ({
  page,
  open,
  server,
}) => {
  const deliver = await holdRuntime(page);
  await page.clock.install();
  await open('late-runtime');
  await page.clock.pauseAt(Date.now() + 60_000);
  server.answer = LOCKED;
  await send(page, server.url);
  await page.clock.runFor(900);
  await expect(page.locator('app-alerts-fallback')).toHaveCount(0);

  await page.clock.resume();
  await expect(plainAlertsOn(page)).toHaveText([DEFAULT_WORDS]);
  deliver();
  await expect(alertsOn(page)).toHaveText(['The book is locked.']);
  await expect(page.locator('app-alerts-fallback')).toHaveCount(0);
  expect(await reportsOn(page)).toBe(1);
});

test('after a deploy has taken the chunks away, a failed page offers to reload', async ({
  page,
  open,
  errors,
}) => {
  await page.route(RUNTIME, (route) => route.fulfill({ status: 404 }));
  await page.route('**/chunk-of-*', (route) => route.fulfill({ status: 404 }));
  await open('late-runtime');
  await page.getByRole('link', { name: 'Reports' }).click();
  await expect(plainAlertsOn(page)).toHaveText([/The page could not be loaded/]);

  const reloaded = page.waitForRequest((request) => request.isNavigationRequest());
  await button(page, 'Reload').click();
  expect((await reloaded).url()).toMatch(/\/gone$/);
  // Angular reports the failed import itself.
  await page.close();
  errors.length = 0;
});

test('a chunk that fails is asked for again while an alert shows', async ({ page, open }) => {
  await page.route(RUNTIME, (route) => route.abort());
  await open('late-runtime');
  await raise(page, { text: 'Not saved' });
  await expect(plainAlertsOn(page)).toHaveText(['Error: Not saved']);
  await page.unroute(RUNTIME);
  await expect(alertsOn(page)).toHaveText(['Not saved']);
});

test('offline before the chunk has come, a failure shows plainly, and in full once online', async ({
  page,
  open,
  server,
}) => {
  await page.route(RUNTIME, (route) => route.abort('internetdisconnected'));
  await open('late-runtime');
  await setOffline(page, true);
  await page.unroute(RUNTIME);
  await send(page, server.url, {}, 'PUT');
  await expect(plainAlertsOn(page)).toHaveText([/You are offline/]);

  await setOffline(page, false);
  await expect(alertsOn(page)).toHaveText([/Check your connection/]);
  await expect(plainAlertsOn(page)).toHaveCount(0);
  expect(await reportsOn(page)).toBe(1);
});

test('the fallback takes clicks over a modal, and stays when that closes', async ({
  page,
  open,
}) => {
  await page.route(RUNTIME, (route) => route.abort());
  await open('late-runtime');
  await raise(page, { text: 'First' }, { text: 'Second' });
  await expect(plainAlertsOn(page)).toHaveCount(2);
  await button(page, 'Edit').click();
  await button(page, 'Close').first().click();
  await button(page, 'Done').click();
  await expect(plainAlertsOn(page)).toHaveText(['Error: Second']);
  await expect(plainAlertsOn(page)).toBeInViewport();
});
