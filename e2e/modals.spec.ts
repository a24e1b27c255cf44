import type { Page } from '@playwright/test';
import { liveRegions } from './support/senses';
import { alertsOn, expect, test } from './support/test';
import { clickAt, raise, storedTexts } from './support/toasts';

async function closeTopToast(page: Page) {
  await clickAt(page, alertsOn(page).first().locator('.alerts-close'));
}

const press = (page: Page, name: string) => page.getByRole('button', { name }).click();

test('both live regions exist before the first alert, and get three alerts from one tick', async ({
  page,
  open,
}) => {
  await open('toasts');
  expect(await liveRegions(page)).toEqual(['polite', 'assertive']);
  await raise(page, { text: 'One.' }, { text: 'Two.' }, { text: 'Three.', alertType: 'warning' });
  await expect
    .poll(() => liveRegions(page))
    .toEqual(['polite Warning: Three.', 'assertive Error: One. Error: Two.']);
});

for (const kind of ['Native', 'Material']) {
  for (const first of ['dialog', 'toast']) {
    test(`toasts work above a ${kind} dialog when the ${first} came first`, async ({
      page,
      open,
    }) => {
      await open('modals');
      const dialog = page.getByRole('dialog', { name: kind });
      if (first === 'dialog') await press(page, `Open ${kind}`);
      await raise(page, { text: 'Stays' }, { text: 'By key' }, { text: 'By mouse' });
      await expect(alertsOn(page)).toHaveCount(3);
      if (first === 'toast') await press(page, `Open ${kind}`);
      await expect(dialog.getByRole('button').first()).toBeFocused();

      await closeTopToast(page);
      await expect(alertsOn(page)).toHaveText(['By key', 'Stays']);
      await page.keyboard.press('F6');
      await page.keyboard.press('Escape');
      await expect(alertsOn(page)).toHaveText(['Stays']);
      await page.keyboard.press('F6');
      await expect(dialog.getByRole('button').first()).toBeFocused();

      await raise(page, { text: 'Heard', alertType: 'warning' });
      await expect.poll(() => liveRegions(page)).toContain('polite Warning: Heard');
      await expect(dialog).toBeVisible();

      await page.keyboard.press('Escape');
      await expect(dialog).toBeHidden();
      await closeTopToast(page);
      await expect(alertsOn(page)).toHaveText(['Stays']);
    });
  }
}

test('toasts outlive a dialog that is removed while it is open', async ({ page, open }) => {
  await open('modals');
  await press(page, 'Open native');
  await raise(page, { text: 'Stays' });
  await press(page, 'Remove');
  await expect(alertsOn(page)).toBeVisible();
  expect(await liveRegions(page)).toHaveLength(2);
  await closeTopToast(page);
  expect(await storedTexts(page)).toEqual([]);
});

test('toasts follow a second dialog up and back down', async ({ page, open }) => {
  await open('modals');
  await raise(page, { text: 'One' }, { text: 'Two' });
  await press(page, 'Open native');
  await press(page, 'Open second');
  await closeTopToast(page);
  await expect(alertsOn(page)).toHaveText(['One']);
  await press(page, 'Back');
  await closeTopToast(page);
  expect(await storedTexts(page)).toEqual([]);
  await expect(page.getByRole('dialog', { name: 'Native' })).toBeVisible();
});

test('a toast stays above the Material dialog that its own button opened', async ({
  page,
  open,
}) => {
  await open('modals');
  await raise(page, {
    text: 'Stays',
    actions: [{ label: 'Details', name: 'material', keepOpen: true }],
  });
  await press(page, 'Details');
  await expect(page.getByRole('button', { name: 'Inside' })).toBeFocused();
  await closeTopToast(page);
  expect(await storedTexts(page)).toEqual([]);
  await expect(page.getByRole('dialog', { name: 'Material' })).toBeVisible();
});
