import type { DialogsPage } from '../fixture/scenarios/dialogs';
import type { ProgressPage } from '../fixture/scenarios/progress';
import { button } from '../support/dialogs';
import { bell, rows, signIn } from '../support/inbox';
import { raise } from '../support/toasts';
import { expect, test, timesIn } from './test';

test('a dangerous confirm is read, and Enter cancels it', async ({ page, open, orca }) => {
  await open('dialogs');
  await button(page, 'Delete').focus();
  await orca.hear('Delete');
  await raise(page, { text: 'Old news' });
  await orca.hear('Old news');

  await orca.press('Return');
  expect(await orca.hear('Delete?', 'will be gone')).not.toContain('Old news');
  await expect(button(page, 'Cancel')).toBeFocused();
  await orca.press('Return');
  await expect.poll(() => page.evaluate(() => (app.root as DialogsPage).results)).toEqual([false]);
  await orca.hear();
  await expect(button(page, 'Delete')).toBeFocused();
});

test("a failed form's summary is read once, as an error", async ({ page, open, orca }) => {
  const json = { errors: { email: ['That address is taken.'] } };
  await page.route('**/accounts', (route) => route.fulfill({ status: 422, json }));
  await open('forms', { url: '/accounts', kit: 'bootstrap' });
  await button(page, 'Save').focus();
  await orca.hear('Save');

  await orca.press('Return');
  expect(timesIn(await orca.hear('Error', 'address is taken'), 'address is taken')).toBe(1);
  await expect(page.locator('app-alert-item')).toBeFocused();
  await orca.press('Tab');
  await orca.hear('link');
  await orca.press('Return');
  await orca.hear('E-mail', 'invalid', 'address is taken');
  await expect(page.getByLabel('E-mail')).toBeFocused();
});

test('the bell says what is unread, and opens the inbox', async ({
  page,
  open,
  orca,
  fixtureUrl,
}) => {
  await signIn(page, fixtureUrl);
  await open('inbox');
  await expect(bell(page)).toHaveAccessibleName(/unread/);
  await orca.press('Tab');
  await orca.hear(/\d+ unread/);
  await orca.press('Return');
  await expect(rows(page).first()).toBeVisible();
  // Orca 43 may open a native dialog in silence.
  await orca.hear();
  await expect(page.locator('dialog :focus')).toBeVisible();
  await rows(page).first().getByRole('button', { name: 'Mark as read' }).focus();
  await orca.hear('Mark as read');
  await orca.press('Tab');
  await orca.hear('Remove');
  await orca.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  await orca.hear();
  await expect(bell(page)).toBeFocused();
});

test('a progress bar with no figure is not heard as a percentage', async ({ page, open, orca }) => {
  await open('progress');
  await page.evaluate(() => (app.root as ProgressPage).start('a'));
  await expect(page.getByRole('progressbar')).toBeVisible();
  const started = await orca.hear();
  await page.evaluate(() => (app.root as ProgressPage).finish('a'));
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  expect(started + (await orca.hear())).not.toContain('percent');

  await page.evaluate(() => (app.root as ProgressPage).start('b'));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await orca.hear();
  await page.evaluate(() => (app.root as ProgressPage).set('b', 40));
  await orca.hear('40 percent');
});
