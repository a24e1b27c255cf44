import type { Page } from '@playwright/test';
import { alertsOn, expect } from '../e2e/support/test';

const NOTE = { id: 1, type: 'warning', text: 'Disk full', createdAt: 1e12, read: false };

/** Plays the server for the trial page. */
export async function answerTrial(page: Page) {
  await page.route('**/api/report', (route) =>
    route.fulfill({ status: 409, json: { message: 'The report is locked' } }),
  );
  await page.route('**/api/user', (route) =>
    route.fulfill({ status: 422, json: { errors: { email: ['That address is taken.'] } } }),
  );
  await page.route(/\/api\/notes\?/, (route) => route.fulfill({ json: { data: [], links: {} } }));
  const body = `retry: 10\nid: 1\ndata: ${JSON.stringify(NOTE)}\n\n`;
  await page.route('**/api/notes/stream', (route) =>
    route.fulfill({ contentType: 'text/event-stream', body }),
  );
  await page.route(/stream\?lastEventId=1/, (route) => route.fulfill({ status: 204 }));
}

/** Uses each entry point on the trial page, as a user would. */
export async function useTrial(page: Page) {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const alertWith = (hasText: string) => alertsOn(page).filter({ hasText });

  await alertWith('Disk full').getByRole('button').press('Enter');
  await expect(alertWith('Row deleted').locator('b')).toHaveText('deleted');
  await press('Undo');
  await expect(page.locator('output')).toHaveText('Restored');
  await expect(alertWith('Row deleted')).toHaveCount(0);

  await press('Request');
  await expect(alertWith('The report is locked')).toBeVisible();
  await press('Toast');
  await expect(page.locator('#toast-container .toast-success')).toHaveText('From toastr');

  await press('Ask');
  await press('Confirm');
  await expect(page.locator('output')).toHaveText('Confirmed');

  await press('Save');
  await expect(page.getByRole('textbox', { name: 'Email' })).toHaveAccessibleDescription(
    /is taken/,
  );

  await press('German');
  await expect(page.getByRole('button', { name: /^Posteingang/ })).toBeVisible();
  await press('Japanese');
  await page.getByRole('button', { name: /^受信トレイ/ }).press('Enter');
  await expect(page.locator('app-inbox')).toContainText('The report is locked');
}
