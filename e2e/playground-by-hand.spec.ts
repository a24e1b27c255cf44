import type { Page } from '@playwright/test';
import { freePort } from '../scripts/ports';
import { button } from './support/dialogs';
import { clickThere, placeOf } from './support/pointer';
import { isHit } from './support/senses';
import { alertsOn, expect, test } from './support/test';
import { freezeTime, motionEnded } from './support/toasts';

const backLink = (page: Page) => page.getByRole('link', { name: 'Back to the playground' });

test('Close on the front toast of a burst closes that toast alone', async ({ page, demoUrl }) => {
  await page.goto(demoUrl);
  await button(page, 'A burst of 17').click();
  const front = alertsOn(page).filter({ hasText: 'Row 17' });
  await clickThere(page, await placeOf(front.getByRole('button', { name: 'Close' })));
  await expect(front).toHaveCount(0);
  await expect(button(page, '+11 more')).toBeVisible();
});

test('"Another page" is true of a timed toast, and a kept one lasts one page', async ({
  page,
  demoUrl,
}) => {
  await page.goto(demoUrl);
  await expect(button(page, 'Keep for one page')).toBeVisible();
  const pass = await freezeTime(page);
  await button(page, 'Keep for one page').click();
  await pass(100);
  await expect(page.getByText('unless they are counting down')).toBeVisible();
  await pass(60_000);
  await expect(alertsOn(page)).toHaveText('Registered');
  await page.clock.resume();
  await backLink(page).click();
  await expect(alertsOn(page)).toHaveCount(0);
});

test('an unknown address gives a page that says so', async ({ page, demoUrl }) => {
  await page.goto(`${demoUrl}/no/such/page`);
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  await backLink(page).click();
  await expect(page.getByRole('heading', { name: 'Playground' })).toBeVisible();
});

test('the banner does not hide the focused button', async ({ page, demoUrl }) => {
  await page.goto(demoUrl);
  const pressed = button(page, 'Banner');
  await pressed.evaluate((element) => element.scrollIntoView({ block: 'start' }));
  await pressed.press('Enter');
  await expect(alertsOn(page)).toHaveCount(1);
  await motionEnded(page);
  await expect.poll(() => isHit(pressed)).toBe(true);

  await page.evaluate(() => scrollBy(0, 45));
  await page.keyboard.press('Tab');
  await expect.poll(() => isHit(button(page, 'Another banner'))).toBe(true);
});

test("the dev server's proxy passes a dropped connection on", async ({ demoUrl }) => {
  process.env['API_PORT'] = new URL(demoUrl).port;
  const { default: proxy } = await import('../scripts/proxy.mjs');
  // The Angular CLI hands the file to Vite.
  const { createViteServer } = await import('vitest/node');
  const vite = await createViteServer({
    configFile: false,
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true },
    server: { proxy, host: '127.0.0.1', port: await freePort(), watch: null, ws: false },
  });
  await vite.listen();
  const api = `${vite.resolvedUrls!.local[0]}api`;
  const statusOf = (path: string) =>
    fetch(api + path).then(
      ({ status }) => status,
      () => 'dropped',
    );
  const outcomes = [await statusOf('/health'), await statusOf('/playground/dropped')];
  await vite.close();
  expect(outcomes).toEqual([200, 'dropped']);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 568 } });

  test('a tap outside closes the menu', async ({ page, demoUrl }) => {
    await page.goto(demoUrl);
    await button(page, 'Menu').tap();
    await expect(page.getByRole('navigation')).toBeVisible();
    await page.touchscreen.tap(300, 90);
    await expect(page.getByRole('navigation')).toBeHidden();
  });

  test("an example's inline alert comes into view", async ({ page, demoUrl }) => {
    await page.goto(demoUrl);
    const pressed = button(page, 'Field errors, inline');
    await pressed.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    await pressed.tap();
    await expect(alertsOn(page)).toBeInViewport({ ratio: 0.99 });
  });

  test('the playground does not scroll sideways in German', async ({ page, demoUrl }) => {
    await page.addInitScript(() => localStorage.setItem('ngrx-alerts-demo.language', 'de'));
    await page.goto(demoUrl);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    // The narrower width stands in for a wider font.
    for (const width of [320, 280]) {
      await page.setViewportSize({ width, height: 568 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
});

test('"Poll in the background" works a second time', async ({ page, demoUrl }) => {
  await page.goto(demoUrl);
  for (let round = 0; round < 2; round++) {
    await button(page, 'Poll in the background').click();
    await alertsOn(page).getByLabel('Close').click();
    await expect(alertsOn(page)).toHaveCount(0);
  }
});

test('Reload after "Missing lazy chunk" reaches the page', async ({ page, demoUrl, errors }) => {
  await page.goto(demoUrl);
  await button(page, 'Missing lazy chunk').click();
  await button(page, 'Reload').click();
  await expect(page.getByText('The newer release is here.')).toBeVisible();
  expect(errors.splice(0)).toEqual([expect.stringContaining('an-old-release')]);
  await backLink(page).click();
  await expect(page.getByRole('heading', { name: 'Playground' })).toBeVisible();
});
