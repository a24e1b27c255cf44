import type { Page } from '@playwright/test';
import type { Alert } from 'ngrx-alerts';
import type { ByHand, ByHandOptions } from './fixture/scenarios/by-hand';
import { button } from './support/dialogs';
import { clickThere, placeOf } from './support/pointer';
import { alertsOn, expect, test } from './support/test';
import { motionEnded, raise, storedTexts } from './support/toasts';

const rows = (count: number, alert: Alert = {}): Alert[] =>
  Array.from({ length: count }, (_, index) => ({ text: `Row ${index + 1}`, ...alert }));
const UNDO = { actions: [{ label: 'Undo' }] };

const control = (page: Page, text: string, name: string) =>
  alertsOn(page).filter({ hasText: text }).getByRole('button', { name });
const pile = (page: Page) => page.locator('[data-pile]');
const pagePresses = (page: Page) => page.evaluate(() => (app.root as ByHand).presses());
const actionClicks = (page: Page) =>
  page.evaluate(() => app.log.filter(({ type }) => type.endsWith('Action Clicked')).length);

test.describe('a pile under the pointer', () => {
  for (const options of [
    { position: 'bottom-right' },
    { position: 'bottom-left', newestOnTop: true },
    { position: 'top-right', newestOnTop: false },
    { position: 'center' },
  ] satisfies ByHandOptions[]) {
    test(`keeps its front toast in place with ${JSON.stringify(options)}`, async ({
      page,
      open,
    }) => {
      await open('by-hand', { pile: true, ...options });
      await raise(page, ...rows(17));
      await clickThere(page, await placeOf(control(page, 'Row 17', 'Close')));
      expect(await storedTexts(page)).toEqual(
        rows(16)
          .map(({ text }) => text)
          .reverse(),
      );
    });
  }

  test('keeps it in place on a screen that the open pile overflows', async ({ page, open }) => {
    await page.setViewportSize({ width: 667, height: 240 });
    await open('by-hand', { pile: true, position: 'bottom-right' });
    await raise(page, ...rows(17, UNDO));
    const undo = await placeOf(control(page, 'Row 17', 'Undo'));
    await page.mouse.move(...undo);
    await expect(pile(page)).toHaveAttribute('data-pile', 'open');
    expect((await placeOf(control(page, 'Row 17', 'Undo')))[1]).toBeCloseTo(undo[1], -0.5);
  });

  for (const closed of ['Row 2', 'Row 1']) {
    test(`stays open when ${closed} of 3 is closed, until the pointer leaves`, async ({
      page,
      open,
    }) => {
      await open('by-hand', { pile: true });
      await raise(page, ...rows(3));
      await page.mouse.move(...(await placeOf(control(page, 'Row 3', 'Close'))));
      await expect(pile(page)).toHaveAttribute('data-pile', 'open');
      const [x, y] = await placeOf(control(page, closed, 'Close'));
      await clickThere(page, [x, y]);
      await expect(page.locator('app-alert-item')).toHaveCount(2);
      await page.mouse.move(x - 20, y);
      await motionEnded(page);
      await expect(pile(page)).toHaveAttribute('data-pile', 'open');
      await page.mouse.move(5, 400);
      await expect(pile(page)).toHaveAttribute('data-pile', 'closed');
    });
  }

  test('opens at the first F6 after a click on "more"', async ({ page, open }) => {
    await open('by-hand', { pile: true });
    await raise(page, ...rows(7));
    await page.mouse.move(...(await placeOf(control(page, 'Row 7', 'Close'))));
    await expect(pile(page)).toHaveAttribute('data-pile', 'open');
    await clickThere(page, await placeOf(button(page, '+2 more')));
    await page.mouse.move(5, 400);
    await expect(pile(page)).toHaveAttribute('data-pile', 'closed');
    await page.keyboard.press('F6');
    await expect(pile(page)).toHaveAttribute('data-pile', 'open');
  });
});

test.describe('a double click', () => {
  test.beforeEach(({ open }) => open('by-hand'));

  for (const [name, clicks] of [
    ['Undo', 2],
    ['Undo', 3],
    ['Close', 2],
  ] as const) {
    test(`of ${clicks} clicks on ${name} does not reach the next toast`, async ({ page }) => {
      await raise(page, ...rows(2, UNDO));
      await clickThere(page, await placeOf(control(page, 'Row 2', name)), clicks);
      expect(await storedTexts(page)).toEqual(['Row 1']);
    });
  }

  test('on the last toast does not reach the page', async ({ page }) => {
    await raise(page, ...rows(1));
    await clickThere(page, await placeOf(button(page, 'Close')), 2);
    expect([await storedTexts(page), await pagePresses(page)]).toEqual([[], 0]);
  });

  test("on a dialog's Cancel does not reach the page, and the next click does", async ({
    page,
  }) => {
    await page.evaluate(() => void (app.root as ByHand).dialogs.confirm());
    const cancel = await placeOf(button(page, 'Cancel'));
    await clickThere(page, cancel, 2);
    expect(await pagePresses(page)).toBe(0);
    await clickThere(page, cancel, 2);
    expect(await pagePresses(page)).toBe(2);
  });

  test('on a button that keeps its alert open dispatches once', async ({ page }) => {
    await raise(page, {
      message: '<button data-action="resend">Resend</button>',
      actions: [{ label: 'Copy', keepOpen: true }],
    });
    await clickThere(page, await placeOf(button(page, 'Resend')), 2);
    await clickThere(page, await placeOf(button(page, 'Copy')), 2);
    expect(await actionClicks(page)).toBe(2);
  });

  test("still selects a word, and turns two of the banner's pages", async ({ page }) => {
    await raise(page, { text: 'Reference '.repeat(4) }, ...rows(3, { alertKey: 'global' }));
    await clickThere(page, await placeOf(button(page, 'Next alert')), 2);
    await expect(alertsOn(page, 'app-alerts')).toHaveText('Row 1');
    const [x, y] = await placeOf(page.locator('app-alerts-layer .alerts-text'));
    await clickThere(page, [x - 100, y - 4], 2);
    expect(await page.evaluate(() => String(getSelection()).trim())).toBe('Reference');
  });

  test('does not slow down closing one toast after another', async ({ page }) => {
    await raise(page, ...rows(5));
    const close = await placeOf(control(page, 'Row 5', 'Close'));
    await clickThere(page, close);
    await clickThere(page, close);
    expect(await storedTexts(page)).toHaveLength(3);
    // Of a run that the browser counts as one, only the second click is dropped.
    await clickThere(page, close, 4);
    expect(await storedTexts(page)).toEqual([]);
  });
});

test('a swipe does nothing while DevTools shows the past', async ({ page, open }) => {
  await open('by-hand');
  await raise(page, ...rows(2));
  await page.evaluate(() => app.store.dispatch({ type: '[Test] Later' }));
  await page.evaluate(() =>
    app.devtools.liftedState
      .subscribe(({ computedStates }) =>
        queueMicrotask(() => app.devtools.jumpToState(computedStates.length - 2)),
      )
      .unsubscribe(),
  );
  const [x, y] = await placeOf(alertsOn(page).first().getByLabel('Error'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 150, y, { steps: 5 });
  await page.mouse.up();
  expect(await page.evaluate(() => app.log.at(-1)!.type)).toBe('[Test] Later');
});
