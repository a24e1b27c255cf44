import type { Page } from '@playwright/test';
import { alertsOn, expect, test } from './support/test';
import { motionEnded, raise, storedTexts } from './support/toasts';

const TEXT = 'Reference number 4711-0815';

async function toastBox(page: Page) {
  await expect(alertsOn(page)).toHaveCount(1);
  await motionEnded(page);
  return (await alertsOn(page).boundingBox())!;
}

/** The events carry their own times, so the speed does not depend on the machine. */
async function drag(page: Page, x: number, y: number, across: number, down = 0, duration = 1000) {
  const devtools = await page.context().newCDPSession(page);
  const start = Date.now();
  const send = (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', share: number) =>
    devtools.send('Input.dispatchMouseEvent', {
      type,
      x: x + across * share,
      y: y + down * share,
      button: 'left',
      clickCount: 1,
      timestamp: (start + duration * share) / 1000,
    });
  await page.mouse.move(x, y);
  await send('mousePressed', 0);
  for (let step = 1; step <= 10; step++) await send('mouseMoved', step / 10);
  await send('mouseReleased', 1);
}

test('a mouse swipes a toast away', async ({ page, open }) => {
  await open('toasts');
  await raise(page, { text: TEXT });
  const { x, y } = await toastBox(page);
  await drag(page, x + 20, y + 22, 150);
  await expect(page.locator('app-alert-item')).toHaveCount(0);
});

test('swipe: false leaves a dragged toast where it is', async ({ page, open }) => {
  await open('toasts', { swipe: false });
  await raise(page, { text: TEXT });
  const before = await toastBox(page);
  await drag(page, before.x + 20, before.y + 22, 150);
  expect(await toastBox(page)).toEqual(before);
  expect(await storedTexts(page)).toEqual([TEXT]);
});

test('a short drag springs back, and is no tap', async ({ page, open }) => {
  await open('toasts', { tapToDismiss: true });
  await raise(page, { text: TEXT });
  const before = await toastBox(page);
  await drag(page, before.x + 20, before.y + 22, 40);
  expect(await toastBox(page)).toEqual(before);
  await alertsOn(page).click();
  await expect(alertsOn(page)).toHaveCount(0);
});

for (const [position, toEdge] of [
  ['top-right', -1],
  ['bottom-left', 1],
] as const) {
  test(`at ${position}, a short flick dismisses sideways or to the edge, but not away from it`, async ({
    page,
    open,
  }) => {
    await open('toasts', { position });
    for (const [across, down, left] of [
      [30, 0, []],
      [0, 30 * toEdge, []],
      [0, -80 * toEdge, [TEXT]],
    ] as const) {
      await raise(page, { text: TEXT });
      const { x, y } = await toastBox(page);
      await drag(page, x + 20, y + 22, across, down, 40);
      expect(await storedTexts(page), `by ${across}, ${down}`).toEqual(left);
      await expect(page.locator('app-alert-item')).toHaveCount(left.length);
    }
  });
}

test('a drag over the text selects it, and closes nothing', async ({ page, open }) => {
  await open('toasts', { tapToDismiss: true });
  await raise(page, { text: TEXT });
  await toastBox(page);
  const { x, y } = (await page.locator('.alerts-text').boundingBox())!;
  await drag(page, x + 1, y + 10, 240);
  expect(await page.evaluate(() => String(getSelection()))).toBe(TEXT);
  expect(await storedTexts(page)).toEqual([TEXT]);
});

test('a toast that is not dismissible cannot be swiped', async ({ page, open }) => {
  await open('toasts');
  await raise(page, { text: TEXT, dismissible: false });
  const { x, y } = await toastBox(page);
  await drag(page, x + 20, y + 22, 150);
  expect(await storedTexts(page)).toEqual([TEXT]);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 600 } });

  async function slide(page: Page, across: number, down: number) {
    const devtools = await page.context().newCDPSession(page);
    const at = (share: number) => [{ x: 250 + across * share, y: 300 + down * share }];
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
    for (let step = 1; step <= 10; step++) {
      await devtools.send('Input.dispatchTouchEvent', {
        type: 'touchMove',
        touchPoints: at(step / 10),
      });
    }
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  test('a drag to the edge closes a toast that does not scroll', async ({ page, open }) => {
    await open('toasts');
    await raise(page, { text: 'A line\n'.repeat(18) });
    await toastBox(page);
    await slide(page, 0, -150);
    await expect(alertsOn(page)).toHaveCount(0);
  });

  test('a vertical drag scrolls a long toast, and a sideways one closes it', async ({
    page,
    open,
  }) => {
    await open('toasts');
    await raise(page, { text: 'A line\n'.repeat(60) });
    await toastBox(page);
    await slide(page, 0, -150);
    await expect
      .poll(() => page.locator('app-alert-stack').evaluate((stack) => stack.scrollTop))
      .toBeGreaterThan(50);
    await expect(alertsOn(page)).toHaveCount(1);
    await expect(async () => {
      // The first touch may only stop the scroll's momentum.
      await slide(page, -180, 0);
      expect(await storedTexts(page)).toEqual([]);
    }).toPass();
  });
});
