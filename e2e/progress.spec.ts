import type { Page } from '@playwright/test';
import type { ProgressPage } from './fixture/scenarios/progress';
import { violationsOn } from './support/axe';
import { button } from './support/dialogs';
import { alertsOn, expect, test } from './support/test';

const bar = (page: Page) => page.getByRole('progressbar', { name: 'Loading' });

function task(page: Page, step: 'start' | 'set' | 'finish', id: string, value = 0) {
  return page.evaluate((it) => (app.root as ProgressPage)[it.step](it.id, it.value), {
    step,
    id,
    value,
  });
}

/** How far the bar reaches, in pixels. */
function reach(page: Page) {
  return bar(page).evaluate(({ children }) =>
    Math.max(...[...children].map((part) => part.getBoundingClientRect().width)),
  );
}

test('work that takes under 150 ms shows no bar', async ({ page, open }) => {
  await page.clock.install();
  await open('progress');
  await page.clock.pauseAt(Date.now() + 60_000);
  await task(page, 'start', 'quick');
  await page.clock.runFor(140);
  await expect(bar(page)).toHaveCount(0);
  await task(page, 'finish', 'quick');
  await page.clock.runFor(200);
  await expect(page.getByRole('heading')).toHaveText('Completed: 1');
  await expect(bar(page)).toHaveCount(0);

  await task(page, 'start', 'slow');
  await page.clock.runFor(200);
  await expect(bar(page)).toHaveCount(1);
});

test('it trickles with no actions, never goes back, and ends with the last task', async ({
  page,
  open,
}) => {
  await open('progress');
  await task(page, 'start', 'a');
  await expect.poll(() => reach(page)).toBeGreaterThan(100);
  await expect(bar(page)).not.toHaveAttribute('aria-valuenow');
  expect(await page.evaluate(() => app.log.length)).toBe(1);
  expect(await violationsOn(page)).toEqual([]);

  const trickled = await reach(page);
  await task(page, 'set', 'a', 1);
  await expect(bar(page)).toHaveAttribute('aria-valuenow', '1');
  expect(await reach(page)).toBeGreaterThanOrEqual(trickled);

  await task(page, 'set', 'a', 95);
  await task(page, 'start', 'b');
  await task(page, 'set', 'b', 10);
  await task(page, 'finish', 'a');
  await expect.poll(() => reach(page)).toBeCloseTo(1280 * 0.95, 0);
  await expect(page.getByRole('heading')).toHaveText('Completed: 0');

  await task(page, 'finish', 'b');
  await expect(page.getByRole('heading')).toHaveText('Completed: 1');
  await expect(bar(page)).toHaveCount(0);
});

test('it leaves with reduced motion too, and grows from the right in RTL', async ({
  page,
  open,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open('progress');
  await page.evaluate(() => (document.dir = 'rtl'));
  await task(page, 'start', 'a');
  await task(page, 'set', 'a', 25);
  expect(await page.locator('.alerts-bar-figure').boundingBox()).toEqual({
    x: 960,
    y: 0,
    width: 320,
    height: 3,
  });
  await task(page, 'finish', 'a');
  await expect(bar(page)).toHaveCount(0);
});

test("it leaves when the app's styles turn all animations off", async ({ page, open }) => {
  await open('progress');
  await page.addStyleTag({ content: '* { animation: none !important }' });
  await task(page, 'start', 'a');
  await expect(bar(page)).toHaveCount(1);
  await task(page, 'finish', 'a');
  await expect(bar(page)).toHaveCount(0);
});

test('each of the six fills has its own colour', async ({ page, open }) => {
  await open('progress');
  await task(page, 'start', 'a');
  const colours = new Set();
  for (const fill of ['primary', 'secondary', 'success', 'info', 'warning', 'danger'] as const) {
    await page.evaluate((name) => (app.root as ProgressPage).fill.set(name), fill);
    await expect(bar(page)).toHaveAttribute('data-type', fill);
    colours.add(
      await page
        .locator('.alerts-bar-figure')
        .evaluate((at) => getComputedStyle(at).backgroundColor),
    );
  }
  expect(colours.size).toBe(6);
});

test('a modal that opens later does not dim it, and toasts still work', async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open('progress');
  await task(page, 'start', 'a');
  await task(page, 'set', 'a', 50);
  await expect(bar(page)).toBeVisible();
  const pixels = () => page.screenshot({ clip: { x: 10, y: 0, width: 20, height: 2 } });
  const undimmed = await pixels();
  await button(page, 'Ask').click();
  await expect(page.getByRole('alertdialog')).toBeVisible();
  expect((await pixels()).equals(undimmed)).toBe(true);

  await page.evaluate(() => void app.alerts.error('Disk full'));
  await alertsOn(page).getByRole('button').click();
  await expect(alertsOn(page)).toHaveCount(0);
});

for (const transfer of ['Download', 'Upload']) {
  test(`a real ${transfer.toLowerCase()} gives rising figures`, async ({ page, open }) => {
    await open('progress');
    await button(page, transfer).click();
    await expect(page.getByRole('heading')).toHaveText('Completed: 1', { timeout: 30_000 });
    const figures = await page.evaluate(() =>
      app.log.flatMap((action) => ('value' in action ? [Number(action.value)] : [])),
    );
    expect(figures.some((figure) => figure > 0 && figure < 100)).toBe(true);
    expect(figures).toEqual([...new Set(figures)].sort((a, b) => a - b));
    await expect(bar(page)).toHaveCount(0);
  });
}
