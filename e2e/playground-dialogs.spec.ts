import { button, restingBox } from './support/dialogs';
import { alertsOn, expect, test } from './support/test';

test("the storage message's button loads its dialog, titled and sized", async ({
  page,
  demoUrl,
}) => {
  await page.goto(demoUrl);
  await button(page, 'Button that opens a dialog').click();
  await expect(button(page, 'View Instructions')).toBeVisible();
  await Promise.all([
    page.waitForRequest(/chunk-.*\.js/),
    button(page, 'View Instructions').click(),
  ]);
  expect((await restingBox(page, 'Trust the storage certificate')).width).toBe(1120);
  await button(page, 'Got it').click();
  await expect(button(page, 'View Instructions')).toBeFocused();
});

test("the playground shows a dialog's result, and a request's progress", async ({
  page,
  demoUrl,
}) => {
  await page.goto(demoUrl);
  await button(page, 'Side panel').click();
  await page.getByLabel('File name').fill('plan.pdf');
  await page.keyboard.press('Enter');
  await expect(alertsOn(page)).toHaveText(['The result is "plan.pdf".']);

  await page.route('**/slow', () => undefined);
  await button(page, 'Slow request').click();
  await expect(page.getByRole('progressbar', { name: 'Loading' })).toBeVisible();
});

test('a confirmation waits for its work, and shows a failure inside', async ({ page, demoUrl }) => {
  await page.goto(demoUrl);
  await button(page, 'Confirm and wait').click();
  await button(page, 'Confirm').click();
  await expect(alertsOn(page)).toHaveCount(1);
  await expect(alertsOn(page, 'app-confirm-question')).toHaveText([/unavailable/]);
  await button(page, 'Confirm').click();
  await expect(alertsOn(page)).toHaveText(['The result is true.']);
});
