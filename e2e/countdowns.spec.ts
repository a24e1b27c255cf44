import type { Page } from '@playwright/test';
import { alertsOn, expect, test } from './support/test';
import { clickAt, freezeTime, motionEnded, raise, storedTexts } from './support/toasts';

const SAVED = { text: 'Saved', alertType: 'success' } as const;

async function pointAtToast(page: Page) {
  await motionEnded(page);
  const { x, y } = (await alertsOn(page).first().boundingBox())!;
  await page.mouse.move(x + 100, y + 20);
}

async function expectToLast(
  page: Page,
  pass: (ms?: number) => Promise<void>,
  text: string,
  duration: number,
) {
  await pass(duration - 100);
  expect(await storedTexts(page)).toContain(text);
  await pass(200);
  expect(await storedTexts(page)).not.toContain(text);
}

test('the pointer pauses every countdown in its stack, and they go on when it leaves', async ({
  page,
  open,
}) => {
  await open('toasts');
  const pass = await freezeTime(page);
  await raise(
    page,
    SAVED,
    { text: 'Other' },
    { ...SAVED, text: 'Elsewhere', position: 'bottom-left' },
  );
  await pass(2000);
  await pointAtToast(page);
  await pass(60_000);
  expect(await storedTexts(page)).toEqual(['Other', 'Saved']);
  await page.mouse.move(10, 400);
  await expectToLast(page, pass, 'Saved', 3000);
});

test('with pauseOnHover off, the pointer pauses nothing', async ({ page, open }) => {
  await open('toasts', { pauseOnHover: false });
  const pass = await freezeTime(page);
  await raise(page, SAVED);
  await pass();
  await pointAtToast(page);
  await expectToLast(page, pass, 'Saved', 5000);
});

for (const neighbours of [[], [{ text: 'Stays' }]]) {
  test(`a toast times out after one with ${neighbours.length} neighbours was closed under the pointer`, async ({
    page,
    open,
  }) => {
    await open('toasts');
    const pass = await freezeTime(page);
    await raise(page, ...neighbours, { text: 'Closed' });
    await pass();
    await clickAt(page, alertsOn(page).first().getByRole('button'));
    await pass();
    await motionEnded(page);
    await pass();
    await page.mouse.move(10, 400);
    await raise(page, SAVED);
    await expectToLast(page, pass, 'Saved', 5000);
  });
}

test('a toast keeps its time while the tab is hidden', async ({ page, open }) => {
  await open('toasts');
  const pass = await freezeTime(page);
  // A headless browser keeps every tab visible, so the test tells the page what a real one would.
  const setTab = (state: string) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'visibilityState', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, state);
  await raise(page, SAVED);
  await pass(2000);
  await setTab('hidden');
  await pass(60_000);
  await setTab('visible');
  await expectToLast(page, pass, 'Saved', 3000);
});

test('a toast that is raised again while it leaves is shown, and lives its full time', async ({
  page,
  open,
}) => {
  await open('toasts');
  const pass = await freezeTime(page);
  await raise(page, SAVED);
  await pass(4000);
  await page.addStyleTag({ content: '[inert] { --_motion: 1000s }' });
  await clickAt(page, alertsOn(page).getByRole('button'));
  await page.mouse.move(10, 400);
  await pass();
  await expect(page.locator('app-alert-item[inert]')).toHaveCount(1);

  await raise(page, SAVED);
  await pass();
  await motionEnded(page);
  await pass();
  await expect(page.locator('app-alert-item')).toHaveText(['Saved']);
  await expect(page.locator('app-alert-item')).toHaveCSS('opacity', '1');
  await expectToLast(page, pass, 'Saved', 5000);
});

test('a toast stays while DevTools shows the past, and goes on in the present', async ({
  page,
  open,
}) => {
  await open('toasts');
  const pass = await freezeTime(page);
  const jump = (back: number) =>
    page.evaluate((back) => {
      let last = 0;
      app.devtools.liftedState
        .subscribe((log) => (last = log.computedStates.length - 1))
        .unsubscribe();
      app.devtools.jumpToState(last - back);
    }, back);
  await raise(page, SAVED, { text: 'Later' });
  await pass(2000);
  await jump(1);
  await pass(60_000);
  await expect(alertsOn(page)).toHaveText(['Saved']);
  expect(await page.evaluate(() => app.log.length)).toBe(2);
  await jump(0);
  await expectToLast(page, pass, 'Saved', 3000);
});

test('the bar shrinks with no change detection, and stops with the countdown', async ({
  page,
  open,
}) => {
  await open('toasts', { countdownBar: true });
  await raise(page, { ...SAVED, duration: 100_000 });
  const bar = page.locator('.alerts-countdown');
  const width = () => bar.evaluate((each) => each.getBoundingClientRect().width);
  const playState = () => bar.evaluate((each) => each.getAnimations()[0]?.playState);
  await expect.poll(playState).toBe('running');
  await motionEnded(page);

  await page.evaluate('globalThis.checks = 0, void ng.ɵsetProfiler(() => checks++)');
  const before = await width();
  await expect.poll(width).toBeLessThan(before - 2);
  expect(await page.evaluate('checks')).toBe(0);

  await pointAtToast(page);
  await expect.poll(playState).toBe('paused');
  expect(await page.evaluate('checks')).toBeGreaterThan(0);
  expect(await width()).toBeLessThan(before - 2);
});

for (const alertKey of ['toast', 'global']) {
  test(`a form in a view under the key ${alertKey} pauses the countdown, and keeps its text and focus`, async ({
    page,
    open,
  }) => {
    await open('views');
    const pass = await freezeTime(page);
    await raise(page, { id: 'a', view: 'reply', text: 'Question', duration: 5000, alertKey });
    await pass();
    const field = page.getByLabel('Reply');
    await clickAt(page, field);
    await page.mouse.move(10, 500);
    await page.keyboard.type('Half an');
    await pass(60_000);

    await page.evaluate(() =>
      app.store.dispatch({
        type: '[Alert/API] Update Alert',
        id: 'a',
        changes: { text: 'Changed' },
      }),
    );
    for (const text of ['One', 'Two', 'Three']) {
      await raise(page, { text, alertKey });
      await pass(500);
    }
    await page.keyboard.type(' answer');
    await expect(field).toHaveValue('Half an answer');
    await expect(alertsOn(page).last()).toContainText('Changed');
  });
}
