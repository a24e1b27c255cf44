import type { Page } from '@playwright/test';
import type { Alert, ToastPosition } from 'ngrx-alerts';
import { violationsOn } from './support/axe';
import { alertsOn, expect, test } from './support/test';
import { clickAt, freezeTime, motionEnded, raise, storedTexts } from './support/toasts';

const STAYS = { duration: 0 };
/** Oldest first, and of different heights. */
const FIVE: Alert[] = [
  { text: 'One', alertType: 'info', ...STAYS },
  { text: 'Two', details: ['A', 'B', 'C'] },
  { text: 'Three', alertType: 'warning', actions: [{ label: 'Undo' }] },
  { text: 'Four', details: ['A'] },
  { title: 'Saved', text: 'Five', alertType: 'success', ...STAYS },
];
const ALL = ['One', 'Two', 'Three', 'Four', 'Five'];
const POSITIONS = ['top', 'bottom'].flatMap((edge) =>
  ['left', 'center', 'right', 'full-width'].map((side) => `${edge}-${side}` as ToastPosition),
);

const toast = (page: Page, text: string) => alertsOn(page).filter({ hasText: text });
const count = (page: Page) => page.getByRole('button', { name: /\d notifications/ });

/** The texts that are painted, and that nothing covers. */
async function readable(page: Page) {
  await motionEnded(page);
  return page.locator('app-alert-item:not([inert]) .alerts-text').evaluateAll((texts) =>
    texts
      .filter((text) => {
        const { left, top } = text.getBoundingClientRect();
        const onTop = document.elementFromPoint(left + 8, top + 8) === text;
        return onTop && text.checkVisibility({ opacityProperty: true });
      })
      .map(({ textContent }) => textContent),
  );
}

async function expectReadable(page: Page, ...texts: string[]) {
  await expect.poll(async () => (await readable(page)).sort()).toEqual(texts.sort());
}

async function centreOf(page: Page, text: string) {
  await motionEnded(page);
  const { x, y, width, height } = (await toast(page, text).boundingBox())!;
  return [x + width / 2, y + height / 2] as const;
}

for (const position of POSITIONS) {
  test(`a pile at ${position} shows its newest toast, and all under the pointer`, async ({
    page,
    open,
  }) => {
    await open('collapsed', { position });
    await raise(page, ...FIVE);
    await expectReadable(page, 'Five');
    await expect(count(page)).toHaveText('5 notifications');

    const [front, second, third] = await Promise.all(
      ['Five', 'Four', 'Three'].map(async (text) => (await toast(page, text).boundingBox())!),
    );
    const away = position.startsWith('top') ? 1 : -1;
    expect([second.height, third.height]).toEqual([front.height, front.height]);
    expect([second.y - front.y, third.y - front.y].map(Math.round)).toEqual([10 * away, 20 * away]);
    expect(third.width).toBeLessThan(second.width);

    await page.mouse.move(...(await centreOf(page, 'Five')));
    await expectReadable(page, ...ALL);
    expect(await toast(page, 'Five').boundingBox()).toEqual(front);
    await page.mouse.move(5, 360);
    await expectReadable(page, 'Five');
  });
}

test('crossing the gaps does not close it, as far as "more"', async ({ page, open }) => {
  await open('collapsed', { limit: 3 });
  await raise(page, ...FIVE);
  await expect(count(page)).toHaveText('5 notifications');
  const [x, top] = await centreOf(page, 'Five');
  await page.mouse.move(x, top);
  await expectReadable(page, 'Three', 'Four', 'Five');
  const more = page.getByRole('button', { name: '+2 more' });
  const bottom = (await more.boundingBox())!.y + 10;
  for (let y = top; y < bottom; y += 5) {
    await page.mouse.move(x - 100, y);
    expect(await count(page).count(), `at ${y}`).toBe(0);
  }
  await more.click();
  await expectReadable(page, ...ALL);
});

test('`visible` says how many toasts show, and the edges have their colours', async ({
  page,
  open,
}) => {
  await open('collapsed', { visible: 4 });
  await raise(page, ...FIVE);
  await expectReadable(page, 'Five');
  const painted = await alertsOn(page).evaluateAll((boxes) =>
    boxes
      .filter((box) => box.checkVisibility({ opacityProperty: true }))
      .map((box) => getComputedStyle(box).backgroundColor),
  );
  const [, danger, warning, dangerAgain] = painted;
  expect(painted).toHaveLength(4);
  expect(danger).toBe(dangerAgain);
  expect(danger).not.toBe(warning);
});

test('an inline outlet is no pile', async ({ page, open }) => {
  await open('collapsed');
  await raise(page, { text: 'One', alertKey: 'form' }, { text: 'Two', alertKey: 'form' });
  await expectReadable(page, 'One', 'Two');
});

test('F6 and Tab open it, and it closes when focus leaves', async ({ page, open }) => {
  await open('collapsed');
  await raise(page, ...FIVE);
  await expectReadable(page, 'Five');
  for (const [enter, leave] of [
    ['F6', 'F6'],
    ['Tab', 'Shift+Tab'],
  ]) {
    await page.getByLabel('Name').press(enter);
    await expectReadable(page, ...ALL);
    await page.keyboard.press(leave);
    await expectReadable(page, 'Five');
  }
});

test('a click on a button does not keep it open', async ({ page, open }) => {
  await open('collapsed');
  await raise(page, FIVE[0], { text: 'Five', actions: [{ label: 'Copy', keepOpen: true }] });
  await page.getByRole('button', { name: 'Copy' }).click();
  await expectReadable(page, 'One', 'Five');
  await page.mouse.move(5, 360);
  await expectReadable(page, 'Five');
});

test('a screen reader finds every toast of a closed pile', async ({ page, open }) => {
  await open('collapsed', { limit: 4 });
  await raise(page, ...FIVE);
  await expectReadable(page, 'Five');
  const devtools = await page.context().newCDPSession(page);
  const { nodes } = await devtools.send('Accessibility.getFullAXTree');
  const names = nodes.filter(({ ignored }) => !ignored).map(({ name }) => name?.value);
  expect(names).toEqual(expect.arrayContaining([...ALL.slice(1), 'Undo', '+1 more']));
});

for (const media of [
  { colorScheme: 'light' },
  { colorScheme: 'dark' },
  { forcedColors: 'active' },
] as const) {
  test(`axe passes a closed and an open pile with ${JSON.stringify(media)}`, async ({
    page,
    open,
  }) => {
    await page.emulateMedia(media);
    await open('collapsed');
    await raise(page, ...FIVE);
    await expectReadable(page, 'Five');
    expect(await violationsOn(page)).toEqual([]);
    await page.keyboard.press('F6');
    await expectReadable(page, ...ALL);
    expect(await violationsOn(page)).toEqual([]);
  });
}

test('of timed warnings only the front one counts down, so each has its time to be read', async ({
  page,
  open,
}) => {
  await open('collapsed');
  const pass = await freezeTime(page);
  const warning = { alertType: 'warning', duration: 5000 } as const;
  await raise(page, { text: 'Failed' }, { text: 'Old', ...warning }, { text: 'New', ...warning });
  await pass(5100);
  expect(await storedTexts(page)).toEqual(['Old', 'Failed']);
  await pass(4700);
  expect(await storedTexts(page)).toEqual(['Old', 'Failed']);
  await pass(400);
  await expectReadable(page, 'Failed');
  await expect(count(page)).toHaveCount(0);
});

test('the toasts glide as it opens, unless motion is reduced', async ({ page, open }) => {
  await open('collapsed');
  await raise(page, ...FIVE);
  await expectReadable(page, 'Five');
  await page.addStyleTag({ content: 'body { --alerts-motion: 1000s }' });
  const boxAt = async (time: number) => {
    await page.evaluate((time) => {
      for (const animation of document.getAnimations()) animation.currentTime = time;
    }, time);
    const { y, height } = (await toast(page, 'Two').boundingBox())!;
    return { y: Math.round(y), height: Math.round(height) };
  };
  const closed = await boxAt(0);
  await page.keyboard.press('F6');
  await expect(count(page)).toHaveCount(0);
  const [start, middle, end] = [await boxAt(0), await boxAt(200_000), await boxAt(2_000_000)];
  expect(start).toEqual(closed);
  expect(start.y < middle.y && middle.y < end.y).toBe(true);
  expect(start.height < middle.height && middle.height < end.height).toBe(true);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.keyboard.press('F6');
  await expect(count(page)).toHaveCount(1);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

for (const position of ['top-right', 'bottom-left']) {
  test(`at 400% zoom and right to left, each toast at ${position} can be reached`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width: 320, height: 200 });
    await open('collapsed', { position });
    await page.evaluate(() => (document.dir = 'rtl'));
    await raise(page, ...FIVE);
    await expectReadable(page, 'Five');
    await expect(count(page)).toBeInViewport({ ratio: 1 });
    await page.mouse.move(...(await centreOf(page, 'Five')));
    await expect(count(page)).toHaveCount(0);
    expect(await readable(page)).toContain('Five');

    await page.keyboard.press('F6');
    for (let button = 0; button < 6; button++) {
      await page.keyboard.press('Tab');
      await expect(page.locator('button:focus')).toBeInViewport({ ratio: 0.9 });
    }
  });
}

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 667 } });

  test('five toasts cover at most a fifth of the screen', async ({ page, open }) => {
    await open('collapsed');
    await raise(page, ...FIVE);
    await expectReadable(page, 'Five');
    const { height } = (await page.locator('app-alert-stack[data-position]').boundingBox())!;
    expect(height).toBeLessThanOrEqual(667 / 5);
  });

  test('a tap opens it and closes no toast, and a tap elsewhere closes it', async ({
    page,
    open,
  }) => {
    await open('collapsed', { tapToDismiss: true });
    await raise(page, ...FIVE);
    await expectReadable(page, 'Five');
    await page.touchscreen.tap(...(await centreOf(page, 'Five')));
    await expectReadable(page, ...ALL);
    await page.touchscreen.tap(...(await centreOf(page, 'Four')));
    await expectReadable(page, 'One', 'Two', 'Three', 'Five');
    await page.touchscreen.tap(100, 640);
    await expectReadable(page, 'Five');
    await count(page).tap();
    await expectReadable(page, 'One', 'Two', 'Three', 'Five');
  });

  test('Close on the front toast works at once, and leaves it closed', async ({ page, open }) => {
    await open('collapsed');
    await raise(page, ...FIVE);
    await toast(page, 'Five').getByRole('button', { name: 'Close' }).tap();
    await expectReadable(page, 'Four');
    await expect(count(page)).toHaveText('4 notifications');
  });

  test('a pile that a tap opened waits for its reader', async ({ page, open }) => {
    await open('collapsed');
    const pass = await freezeTime(page);
    await raise(page, { text: 'Failed' }, { text: 'Saved', alertType: 'success' });
    await pass();
    await page.touchscreen.tap(...(await centreOf(page, 'Saved')));
    await pass(60_000);
    expect(await storedTexts(page)).toEqual(['Saved', 'Failed']);
    await clickAt(page, page.getByLabel('Name'));
    await pass(5100);
    expect(await storedTexts(page)).toEqual(['Failed']);
  });
});
