import type { DialogsPage } from './fixture/scenarios/dialogs';
import { violationsOn } from './support/axe';
import { button, restingBox } from './support/dialogs';
import { LAUNCH_OPTIONS } from './support/launch-options';
import { alertsOn, expect, test } from './support/test';

// A headless browser hides its scrollbars, and with them any shift of the page.
test.use({ launchOptions: { ...LAUNCH_OPTIONS, ignoreDefaultArgs: ['--hide-scrollbars'] } });

test('focus goes in, goes round with the toasts, and returns', async ({ page, open }) => {
  await open('dialogs');
  await button(page, 'Rename').click();
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await page.evaluate(() => void app.alerts.error('Disk full', { actions: [{ label: 'Retry' }] }));
  await expect(alertsOn(page, 'dialog')).toHaveCount(1);

  const press = async (key: string, times: number) => {
    const visited = [];
    while (visited.length < times) {
      await page.keyboard.press(key);
      const focused = page.locator(':focus');
      visited.push(await focused.evaluate((at) => at.ariaLabel ?? at.textContent.trim()));
    }
    return visited.join();
  };
  expect(await press('Tab', 7)).toBe('Save,Send,Discard,Draft,Retry,Close,Close');
  expect(await press('Shift+Tab', 3)).toBe('Close,Retry,Draft');

  await button(page, 'Retry').click();
  await expect(alertsOn(page)).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Rename')).toBeFocused();
});

test('focus returns to the dialog below, then to a neighbour of a gone opener', async ({
  page,
  open,
}) => {
  await open('dialogs');
  await button(page, 'Rename').click();
  await button(page, 'Discard').click();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Discard')).toBeFocused();
  await page.evaluate(() => (app.root as DialogsPage).hasOpener.set(false));
  await expect(page.locator('section button')).toHaveCount(2);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Delete')).toBeFocused();
});

for (const css of ['', 'body { overflow-x: hidden }', 'html { overflow-y: scroll }']) {
  test(`the page neither scrolls nor shifts behind it, with "${css}"`, async ({ page, open }) => {
    await open('dialogs');
    await page.addStyleTag({ content: `${css} h1 {}` });
    await page.evaluate(() => scrollTo(0, 400));
    const layout = () =>
      page.evaluate(() => {
        const { top, right } = document.querySelector('section')!.getBoundingClientRect();
        return { top, right, scrollY };
      });
    const before = await layout();
    expect(before.right).toBeLessThan(1280);

    await button(page, 'Terms').click();
    await page.mouse.move(5, 300);
    await page.mouse.wheel(0, 500);
    await page.keyboard.press('End');
    const scroller = page.locator('.alerts-dialog-scroller');
    await expect.poll(() => scroller.evaluate((at) => at.scrollTop)).toBeGreaterThan(1000);
    expect(await layout()).toEqual(before);

    await page.keyboard.press('Escape');
    await page.mouse.wheel(0, 500);
    await expect.poll(async () => (await layout()).scrollY).toBe(900);
  });
}

for (const [placement, dir, side] of [
  ['start', 'ltr', 'left'],
  ['end', 'ltr', 'right'],
  ['start', 'rtl', 'right'],
  ['end', 'rtl', 'left'],
]) {
  test(`a panel at the ${placement} of a ${dir} page slides in from the ${side}`, async ({
    page,
    open,
  }) => {
    await open('dialogs', { placement });
    await page.evaluate((value) => (document.dir = value), dir);
    const offset = await page.evaluate(() => {
      void (app.root as DialogsPage).rename();
      return getComputedStyle(document.querySelector('dialog')!).translate;
    });
    expect(offset).toBe(side === 'left' ? '-100%' : '100%');
    const { x, width, height } = await restingBox(page, 'Rename');
    expect(height).toBe(720);
    // Less the scrollbar's gutter.
    expect(side === 'left' ? x : 1280 - x - width).toBeLessThan(20);
  });
}

for (const [backdrop, colour] of [
  ['dim-dark', 'rgba(11, 13, 18, 0.5)'],
  ['dim-light', 'rgba(255, 255, 255, 0.65)'],
  ['transparent', 'rgba(0, 0, 0, 0)'],
]) {
  test(`the ${backdrop} backdrop has its colour, and takes a click`, async ({ page, open }) => {
    await open('dialogs', { placement: 'end', backdrop });
    await button(page, 'Rename').click();
    const dialog = page.locator('dialog');
    expect(await dialog.evaluate((at) => getComputedStyle(at, '::backdrop').backgroundColor)).toBe(
      colour,
    );
    await page.mouse.click(5, 300);
    await expect(dialog).toHaveCount(0);
  });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe is clean on a dialog, a confirm and a panel in ${colorScheme}`, async ({
    page,
    open,
  }) => {
    await page.emulateMedia({ colorScheme });
    await open('dialogs', { placement: 'end' });
    for (const opener of ['Terms', 'Delete', 'Rename']) {
      await button(page, opener).click();
      await expect(page.locator('dialog')).toBeVisible();
      expect(await violationsOn(page)).toEqual([]);
      await page.keyboard.press('Escape');
    }
  });
}
