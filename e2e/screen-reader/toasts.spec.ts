import type { Page } from '@playwright/test';
import { raise, storedTexts } from '../support/toasts';
import { expect, test, timesIn } from './test';

const STAYS = { duration: 0 };
const item = (page: Page, text: string) => page.locator('app-alert-item').filter({ hasText: text });
const start = (page: Page) => page.getByRole('button', { name: 'Start here' });

test('as a control, a plain live region is heard', async ({ page, open, orca }) => {
  await open('toasts');
  await page.evaluate(() => {
    document.querySelector('h1')!.outerHTML = '<p id="plain" aria-live="polite">Before</p>';
  });
  await orca.hear();
  await page.evaluate(() => (document.querySelector('#plain')!.textContent = 'Plain words'));
  await orca.hear('Plain words');
});

test('an alert is heard once, with its type, and takes no focus', async ({ page, open, orca }) => {
  await open('outlets');
  for (const [alert, words] of [
    [{ text: 'Saved', alertType: 'success', ...STAYS }, 'Success: Saved'],
    [
      { title: 'Upload failed', text: 'Too large', alertKey: 'global' },
      'Error: Upload failed. Too large',
    ],
  ] as const) {
    await raise(page, alert);
    expect(await orca.hear(words)).toBe(words);
  }
  await expect(start(page)).toBeFocused();
});

test('a burst is heard whole, once and in order, errors first', async ({ page, open, orca }) => {
  await open('toasts');
  // A busy machine can stall for longer than the pause between the two regions, so it is stretched.
  await page.evaluate(() => {
    const { setTimeout: set } = window;
    Object.assign(window, { setTimeout: (work: () => void, delay = 0) => set(work, delay * 10) });
  });
  await raise(
    page,
    { text: 'One', alertType: 'info', ...STAYS },
    { text: 'Two' },
    { text: 'Three', alertType: 'warning' },
  );
  expect(await orca.hear('Three')).toBe('Error: Two Information: One. Warning: Three');

  await raise(page, ...Array.from({ length: 17 }, (_, index) => ({ text: `Row ${index + 1}` })));
  expect(await orca.hear('more')).toBe('Error: Row 15. Error: Row 16. Error: Row 17. And 14 more');
});

test("a task's start and its outcome are heard, and a repeat is not", async ({
  page,
  open,
  orca,
}) => {
  await open('toasts');
  await raise(page, { id: 'a', text: 'Importing', alertType: 'info', progress: 'indeterminate' });
  await orca.hear('Information: Importing');
  await page.evaluate(() =>
    app.store.dispatch({
      type: '[Alert/API] Update Alert',
      id: 'a',
      changes: { text: 'Import failed', alertType: 'danger', progress: null },
    }),
  );
  expect(await orca.hear('Import failed')).toBe('Error: Import failed');
  await raise(page, { id: 'a', text: 'Import failed' }, { text: 'Later', alertType: 'warning' });
  expect(await orca.hear('Later')).toBe('Warning: Later');
});

test("F6 says a toast's type and its text, and goes back", async ({ page, open, orca }) => {
  await open('toasts');
  await raise(page, { title: 'Upload failed', text: 'Too large' });
  await orca.hear('Too large');
  await raise(page, { text: 'Low on space', alertType: 'warning' });
  await orca.hear('Low on space');

  await orca.press('F6');
  const newest = await orca.hear('Warning', 'Low on space');
  expect(timesIn(newest, 'Low on space')).toBe(1);
  await expect(item(page, 'Low on space')).toBeFocused();

  await orca.press('Escape');
  await orca.hear('Error', 'Upload failed', 'Too large');
  await expect(item(page, 'Too large')).toBeFocused();

  await orca.press('F6');
  await orca.hear('Start here');
  await expect(start(page)).toBeFocused();
});

test('Escape on the last toast says where focus has gone', async ({ page, open, orca }) => {
  await open('toasts');
  await raise(page, { text: 'Too large' });
  await orca.hear('Too large');
  await orca.press('F6');
  await orca.hear('Too large');
  await orca.press('Escape');
  await orca.hear('Start here');
  await expect(start(page)).toBeFocused();
});

test('the keyboard reaches a toast at the back of a pile', async ({ page, open, orca }) => {
  await open('collapsed');
  await raise(
    page,
    { text: 'Deleted', alertType: 'info', actions: [{ label: 'Undo' }] },
    { text: 'Not sent', alertType: 'warning' },
  );
  await orca.hear('Deleted');
  await orca.press('F6');
  await orca.hear('Warning: Not sent');
  await expect(page.locator('[data-pile=open]')).toBeVisible();
  await orca.press('Tab');
  await orca.hear('Close');
  await orca.press('Tab');
  await orca.hear('Undo');
  await orca.press('Return');
  await orca.hear('Not sent');
  expect(await storedTexts(page)).toEqual(['Not sent']);
});

for (const kind of ['native', 'Material']) {
  test(`a toast is heard and reached over a ${kind} dialog`, async ({ page, open, orca }) => {
    await open('modals');
    await page
      .getByRole('button', { name: `Open ${kind}` })
      .evaluate((opener: HTMLElement) => opener.click());
    const inside = page.getByRole('dialog').getByRole('button').first();
    await expect(inside).toBeFocused();
    await orca.hear();

    await raise(page, { text: 'Not saved' });
    expect(timesIn(await orca.hear('Error: Not saved'), 'Not saved')).toBe(1);
    await orca.press('F6');
    await orca.hear('Error', 'Not saved');
    await orca.press('Escape');
    await expect.poll(() => storedTexts(page)).toEqual([]);
    await orca.hear();
    await expect(inside).toBeFocused();
  });
}
