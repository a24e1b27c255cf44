import type { Page } from '@playwright/test';
import { alertsOn, expect, test } from './support/test';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

test.beforeEach(({ page, demoUrl }) => page.goto(demoUrl));

for (const [button, says] of [
  ['400 with a sentence', /The bucket is not empty/],
  ['Field errors, inline', /Email must be a valid address.*Password must have/],
  ['Twenty 401s', /^\s*You are not signed in.*Sign in to continue.\s*$/],
  ['403', /do not have permission/],
  ['404', /was not found/],
  ['429 with Retry-After', /too many requests.\s?Try again in \d+ seconds/],
  [
    '500 with a trace',
    /^\s*Something went wrong on the server. Try again later.\s*Copy details\s*$/,
  ],
  ['503 as a problem', /Down for maintenance.*upgrading the database/],
  ['Dropped connection', /could not be reached/],
  ['Timeout', /took too long/],
  ['Failed download', /This report has expired/],
  ['x-notification headers', /Your café’s profile is 100% complete/],
  ['Message on a failure', /Exports are paused/],
  ['Success text', /The server is up/],
  ['Poll in the background', /Down for maintenance/],
  ['Deadline', /about to end.\s*\d:\d\d left/],
  ['Switch a signal', /Syncing is paused/],
  ['Details for support', /Copy details/],
  ['Guard that redirects', /Sign in first/],
  ['Route with an alert', /Reports are in beta/],
] as const) {
  test(`the playground's "${button}" gives its one alert`, async ({ page }) => {
    await press(page, button);
    await expect(alertsOn(page)).toHaveText([says]);
  });
}

for (const [button, says] of [
  ['Uncaught error', /Something went wrong/],
  ['Unknown URL', /Page not found/],
  ['Missing lazy chunk', /could not be loaded.*Reload/],
] as const) {
  test(`the playground's "${button}" is logged and gives one alert`, async ({ page, errors }) => {
    await press(page, button);
    await expect.poll(() => errors.length).toBe(1);
    await expect(alertsOn(page)).toHaveText([says]);
    await expect(page.getByRole('button', { name: 'Next alert' })).toBeHidden();
    errors.length = 0;
  });
}

test('the alert for a server that is down leaves when it recovers', async ({ page }) => {
  await press(page, 'Server goes down');
  await expect(alertsOn(page)).toHaveText([/unavailable right now/]);
  await press(page, 'Server recovers');
  await expect(alertsOn(page)).toHaveCount(0);
});

test("the playground's Retry saves, and its Undo takes the change back", async ({ page }) => {
  await press(page, 'Save with Retry');
  await press(page, 'Retry');
  await expect(alertsOn(page)).toHaveText(['Your changes were saved.']);
  await press(page, 'Undo that defers');
  await alertsOn(page).getByRole('button', { name: 'Undo' }).click();
  await expect(alertsOn(page).filter({ hasText: 'The draft is back.' })).toBeVisible();
});

test('a link in a message navigates with no page load, which clears it', async ({ page }) => {
  await press(page, 'Link into the app');
  await page.evaluate(() => Reflect.set(window, 'samePage', true));
  await page.getByRole('link', { name: 'Finish it' }).click();
  await expect(page).toHaveURL(/\/user$/);
  await expect(alertsOn(page)).toHaveCount(0);
  expect(await page.evaluate(() => 'samePage' in window)).toBe(true);
});

test('a flash message comes in the served page, and only once', async ({ page }) => {
  await press(page, 'Flash message');
  await expect(alertsOn(page)).toHaveText(['Your email is confirmed.']);
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Playground' })).toBeVisible();
  await expect(alertsOn(page)).toHaveCount(0);
});

test('an upload shows a percentage that rises, and Cancel stops it', async ({ page, demoUrl }) => {
  await page.goto(demoUrl);
  await press(page, 'Upload with Cancel');
  const percent = async () =>
    Number(await alertsOn(page).getByRole('progressbar').getAttribute('value'));
  await expect.poll(percent).toBeGreaterThan(0);
  const first = await percent();
  await expect.poll(percent).toBeGreaterThan(first);

  const aborted = page.waitForEvent('requestfailed');
  await alertsOn(page).getByRole('button', { name: 'Cancel' }).click();
  expect((await aborted).url()).toContain('/upload');
  await expect(alertsOn(page)).toHaveCount(0);
});
