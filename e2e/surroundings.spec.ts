import type { Page } from '@playwright/test';
import type { ByHand } from './fixture/scenarios/by-hand';
import { button } from './support/dialogs';
import { isHit } from './support/senses';
import { alertsOn, expect, test } from './support/test';
import { clickAt, motionEnded, raise, storedTexts } from './support/toasts';

const THREE = ['One', 'Two', 'Three'].map((text) => ({ title: text, text: 'It failed.' }));
const newestClose = (page: Page) => alertsOn(page).filter({ hasText: 'Three' }).getByRole('button');

for (const [position, pile] of [
  ['bottom-right', true],
  ['bottom-center', false],
  ['top-right', false],
] as const) {
  for (const first of ['dialog', 'toasts']) {
    test(`toasts at ${position} keep off a confirm's buttons when the ${first} came first`, async ({
      page,
      open,
    }) => {
      await page.setViewportSize({ width: 667, height: 320 });
      await open('by-hand', { position, pile });
      await page.addStyleTag({ content: 'body { --alerts-inset: 56px 0 52px }' });
      if (first === 'toasts') await raise(page, ...THREE);
      await page.evaluate(
        () => void (app.root as ByHand).dialogs.confirm({ text: 'It is final.' }),
      );
      if (first === 'dialog') await raise(page, ...THREE);
      await expect(alertsOn(page)).toHaveCount(3);
      await motionEnded(page);

      const buttons = [
        button(page, 'Cancel'),
        button(page, 'Confirm'),
        page.locator('.alerts-dialog-header button'),
        newestClose(page),
      ];
      await expect.poll(() => Promise.all(buttons.map(isHit))).toEqual([true, true, true, true]);

      await page.keyboard.press('Escape');
      await expect
        .poll(() => page.locator('app-toast-stacks').boundingBox())
        .toEqual({ x: 0, y: 56, width: 667, height: 212 });
    });
  }
}

test('a bottom toast stays above the virtual keyboard', async ({ page, open }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open('by-hand', { position: 'bottom-center' });
  await raise(page, { text: 'Not saved' });
  for (const height of [360, 667]) {
    await page.evaluate((value) => {
      Object.defineProperty(visualViewport, 'height', { value, configurable: true });
      visualViewport!.dispatchEvent(new Event('resize'));
    }, height);
    await expect
      .poll(() => alertsOn(page).evaluate((box) => Math.round(box.getBoundingClientRect().bottom)))
      .toBe(height - 16);
  }
});

test('a toast stays inside a pinch-zoomed view', async ({ page, open }) => {
  await open('by-hand', { position: 'bottom-right' });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
  await raise(page, { text: 'Not saved' });
  const corner = (box: Element) => {
    const { right, bottom } = box.getBoundingClientRect();
    return [right, bottom].map(Math.round);
  };
  await expect.poll(() => alertsOn(page).evaluate(corner)).toEqual([640 - 16, 360 - 16]);
});

test("an outlet's toasts are not printed, and its banner is", async ({ page, open }) => {
  await open('outlets');
  await raise(page, { text: 'Inside', alertKey: 'panel' }, { text: 'Floats' });
  await raise(page, { text: 'Banner', alertKey: 'global' });
  await expect(alertsOn(page)).toHaveCount(3);
  await page.emulateMedia({ media: 'print' });
  await expect(alertsOn(page).filter({ visible: true })).toHaveText(['Banner']);
});

test('an error that arrives in a view transition stays in the banner', async ({ page, open }) => {
  await open('by-hand', { failsInTransition: true });
  await expect(page).toHaveTitle('Arrived');
  await expect(alertsOn(page, 'alerts-banner')).toHaveText('Not loaded');
});

test('toasts work above a modal popover that has an autofocus input', async ({ page, open }) => {
  await open('by-hand');
  await raise(page, { text: 'Stays' }, { text: 'Goes' });
  await button(page, 'Search').click();
  await expect(page.getByLabel('Term')).toBeFocused();
  await expect(page.locator('#search > app-alerts-layer:popover-open')).toBeAttached();
  await clickAt(page, button(page, 'Close').first());
  expect(await storedTexts(page)).toEqual(['Stays']);
  await expect(page.getByLabel('Term')).toBeVisible();
});
