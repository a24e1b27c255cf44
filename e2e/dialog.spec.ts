import type { Page } from '@playwright/test';
import type { DialogsPage } from './fixture/scenarios/dialogs';
import { button, restingBox } from './support/dialogs';
import { alertsOn, expect, test } from './support/test';

const results = (page: Page) => page.evaluate(() => (app.root as DialogsPage).results);
const dialogs = (page: Page) => page.locator('dialog');

const showGuidanceButton = (page: Page) =>
  page.evaluate(() => {
    app.alerts.show({
      message:
        '<button data-action="dialog" data-file="guidance" data-title="CERT.TITLE" data-size="xl">Help</button>',
    });
  });

test.beforeEach(({ open }) => open('dialogs'));

test('a component gets its inputs, and closes with a result', async ({ page }) => {
  await button(page, 'Rename').click();
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('a.txt');
  await page.getByLabel('Name', { exact: true }).fill('b.txt');
  await button(page, 'Save').click();
  await expect.poll(() => results(page)).toEqual(['b.txt']);
  await expect(dialogs(page)).toHaveCount(0);
});

const WAYS_OUT: Record<string, (page: Page) => Promise<unknown>> = {
  Escape: (page) => page.keyboard.press('Escape'),
  'the close button': (page) => button(page, 'Close').click(),
  'the backdrop': (page) => page.mouse.click(5, 300),
  'a navigation': (page) =>
    page.evaluate(() => (app.root as DialogsPage).router.navigateByUrl('/draft')),
};

for (const [way, leave] of Object.entries(WAYS_OUT)) {
  test(`${way} gives no result, and answers a question with no`, async ({ page, open }) => {
    await button(page, 'Rename').click();
    await leave(page);
    await expect.poll(() => results(page)).toEqual([undefined]);

    await open('dialogs');
    await button(page, 'Delete').click();
    await leave(page);
    await expect.poll(() => results(page)).toEqual([false]);
    await expect(dialogs(page)).toHaveCount(0);
  });
}

test('a change of query leaves it open, and Back closes it', async ({ page }) => {
  await button(page, 'Rename').click();
  await page.evaluate(() => (app.root as DialogsPage).router.navigateByUrl('/?sort=name'));
  await expect(page).toHaveURL(/sort=name/);
  await expect(dialogs(page)).toBeVisible();
  await page.goBack();
  await expect(dialogs(page)).toHaveCount(0);
});

test('a dangerous question shows its text as text, and starts on Cancel', async ({ page }) => {
  await button(page, 'Delete').click();
  await expect(page.getByRole('alertdialog', { name: 'Delete?' })).toHaveAccessibleDescription(
    '<b>a.txt</b> will be gone.',
  );
  await expect(button(page, 'Cancel')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(button(page, 'Delete')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(button(page, 'Cancel')).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect.poll(() => results(page)).toEqual([false, true]);
});

test('a guard asks before Back, and the answer decides', async ({ page }) => {
  await button(page, 'Rename').click();
  await page.getByRole('link', { name: 'Draft' }).click();
  await expect(page.getByText('Unsaved draft')).toBeVisible();

  await page.evaluate(() => history.back());
  await expect(button(page, 'Confirm')).toBeFocused();
  await button(page, 'Cancel').click();
  await expect(page).toHaveURL(/draft$/);

  await page.evaluate(() => void (app.root as DialogsPage).router.navigateByUrl('/'));
  await button(page, 'Confirm').click();
  await expect(page.getByText('Unsaved draft')).toBeHidden();
});

test('Escape closes only the top one of dialogs that opened together', async ({ page }) => {
  await page.evaluate(() => {
    const root = app.root as DialogsPage;
    void root.rename();
    void root.remove();
    void root.dialogs.confirm({ title: 'Third' });
  });
  await page.keyboard.press('Escape');
  await expect(dialogs(page)).toHaveCount(2);
  await expect(button(page, 'Cancel')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(dialogs(page)).toHaveCount(1);
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
});

test('a drag between the dialog and the backdrop does not close it', async ({ page }) => {
  await button(page, 'Rename').click();
  const { x, y } = await restingBox(page, 'Rename');
  for (const [from, to] of [
    [x + 40, 5],
    [5, x + 40],
  ]) {
    await page.mouse.move(from, y + 30);
    await page.mouse.down();
    await page.mouse.move(to, y + 30);
    await page.mouse.up();
  }
  await button(page, 'Save').click();
  await expect.poll(() => results(page)).toEqual(['a.txt']);
});

test('a double click on the opener leaves the dialog open', async ({ page }) => {
  await button(page, 'Delete').dblclick();
  await expect(button(page, 'Cancel')).toBeFocused();
  await button(page, 'Confirm').click();
  await expect.poll(() => results(page)).toEqual([true]);
});

test("a request's error shows in the dialog, and is gone the next time", async ({ page }) => {
  await button(page, 'Rename').click();
  await button(page, 'Send').click();
  await expect(alertsOn(page, 'dialog app-alerts')).toHaveCount(1);
  await page.keyboard.press('Escape');
  await button(page, 'Rename').click();
  await expect(button(page, 'Send')).toBeVisible();
  expect(await page.evaluate(() => app.state())).toEqual([]);
});

test("a double click on an alert's button opens one dialog, titled and sized", async ({ page }) => {
  await showGuidanceButton(page);
  await button(page, 'Help').dblclick();
  expect((await restingBox(page, 'Trust the certificate')).width).toBe(1120);
  await expect(dialogs(page)).toHaveCount(1);
  await expect(dialogs(page)).toContainText('Download the certificate.');

  await page.keyboard.press('Escape');
  await expect(button(page, 'Help')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(dialogs(page)).toHaveCount(1);
});

test('a chunk that does not load raises an alert, which offers a reload', async ({ page }) => {
  await page.route(/dialog-lazy-content/, (route) => route.abort());
  await showGuidanceButton(page);
  await button(page, 'Help').click();
  await expect(alertsOn(page).first()).toContainText('The dialog could not be loaded.');
  await expect(dialogs(page)).toHaveCount(0);
  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
});
