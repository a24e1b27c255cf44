import type { Page } from '@playwright/test';
import { alertsOn, expect, test } from './support/test';
import { freezeTime, raise, storedTexts } from './support/toasts';

const item = (page: Page, text: string) => page.locator('app-alert-item').filter({ hasText: text });

test('a toast takes no focus, and F6 goes to the toasts and back', async ({ page, open }) => {
  await open('toasts');
  await page.getByLabel('Name').focus();
  await raise(page, { text: 'Old' }, { text: 'New' });
  await expect(alertsOn(page)).toHaveCount(2);
  await expect(page.getByLabel('Name')).toBeFocused();

  await page.keyboard.press('F6');
  await expect(item(page, 'New')).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(item(page, 'Old').getByRole('button', { name: 'Close' })).toBeFocused();
  await page.keyboard.press('F6');
  await expect(page.getByLabel('Name')).toBeFocused();
});

test('closing by keyboard moves focus to a neighbour, and then back to the page', async ({
  page,
  open,
}) => {
  await open('toasts');
  await page.getByLabel('Name').focus();
  await raise(page, { text: 'First' }, { text: 'Second' }, { text: 'Third' });
  await expect(alertsOn(page)).toHaveCount(3);
  for (const key of ['F6', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(item(page, 'First')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(item(page, 'Third')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByLabel('Name')).toBeFocused();
  expect(await storedTexts(page)).toEqual([]);
});

test('focus returns when the app removes the focused toast', async ({ page, open }) => {
  await open('toasts');
  await page.getByLabel('Name').focus();
  await raise(page, { text: 'Gone' });
  await expect(alertsOn(page)).toHaveCount(1);
  await page.keyboard.press('F6');
  await page.evaluate(() => app.alerts.clear());
  await expect(page.getByLabel('Name')).toBeFocused();
});

test('Escape leaves a toast that is not dismissible, and does nothing from the page', async ({
  page,
  open,
}) => {
  await open('toasts');
  await page.getByLabel('Name').focus();
  await raise(page, { text: 'Other' }, { text: 'Locked', dismissible: false });
  await expect(alertsOn(page)).toHaveCount(2);
  for (const key of ['F6', 'Escape', 'Escape']) await page.keyboard.press(key);
  await expect(page.getByLabel('Name')).toBeFocused();
  expect(await storedTexts(page)).toEqual(['Locked', 'Other']);
});

test('focus in the stack pauses its countdowns', async ({ page, open }) => {
  await open('toasts');
  const pass = await freezeTime(page);
  await raise(page, { text: 'Saved', alertType: 'success' });
  await pass();
  await page.keyboard.press('F6');
  await pass(60_000);
  expect(await storedTexts(page)).toEqual(['Saved']);
  await page.keyboard.press('F6');
  await pass(5100);
  expect(await storedTexts(page)).toEqual([]);
});

test("the banner's pager keeps focus, and Close hands it to the next alert", async ({
  page,
  open,
}) => {
  await open('outlets');
  await raise(page, ...['One', 'Two', 'Three'].map((text) => ({ text, alertKey: 'global' })));
  const next = page.getByRole('button', { name: 'Next alert' });
  await next.press('Enter');
  await expect(alertsOn(page)).toHaveText(['Two']);
  await expect(next).toBeFocused();
  await alertsOn(page).getByRole('button', { name: 'Close' }).press('Enter');
  await expect(item(page, 'One')).toBeFocused();
});

test('a link with a javascript: href loses it, and works by mouse, Enter and Space', async ({
  page,
  open,
}) => {
  await open('outlets');
  await raise(page, {
    message: '<a data-action="help" href="javascript:void(0)">Help</a>',
    alertKey: 'form',
  });
  const link = page.getByRole('button', { name: 'Help' });
  await expect(link).not.toHaveAttribute('href');
  await link.click();
  await link.press('Enter');
  await link.press('Space');
  const clicks = await page.evaluate(() =>
    app.log.filter(({ type }) => type.endsWith('Action Clicked')),
  );
  expect(clicks).toHaveLength(3);
});
