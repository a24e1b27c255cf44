import type { Migrated } from './fixture/scenarios/toastr';
import { alertsOn, expect, test } from './support/test';
import { clickAt, freezeTime, motionEnded, storedTexts } from './support/toasts';

test('a real pointer holds a toast, which then has its extendedTimeOut', async ({ page, open }) => {
  await open('toastr', { progressBar: true });
  const pass = await freezeTime(page);
  await page.evaluate(() => void (app.root as Migrated).toastr.error('Not saved', 'Invoice'));
  await pass();
  await motionEnded(page);

  // From the icon to the text: moving inside the toast is no leaving.
  await page.locator('.alerts-icon').hover();
  await page.getByText('Not saved', { exact: true }).hover();
  await pass(20_000);
  await page.mouse.move(0, 500);
  await pass(900);
  expect(await storedTexts(page)).toEqual(['Not saved']);
  await pass(200);
  expect(await storedTexts(page)).toEqual([]);
});

test('a real click emits onTap, and lets the next toast of the queue in', async ({
  page,
  open,
}) => {
  await open('toastr', { maxOpened: 1, disableTimeOut: true });
  await page.evaluate(() => {
    const { toastr } = app.root as Migrated;
    toastr.info('First').onTap.subscribe(() => (document.title = 'Tapped'));
    toastr.info('Second');
  });
  await expect(alertsOn(page)).toHaveText(['First']);

  await clickAt(page, alertsOn(page));
  await expect(alertsOn(page)).toHaveText(['Second']);
  await expect(page).toHaveTitle('Tapped');
});
