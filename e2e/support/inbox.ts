import type { Page } from '@playwright/test';
import { expect } from './test';

export const DEMO_USER = { email: 'demo@example.com', password: 'demo-password' };

/** Gives the page the demo user's cookie. */
export async function signIn(page: Page, url: string) {
  await expect(await page.request.post(`${url}/api/auth/login`, { data: DEMO_USER })).toBeOK();
}

export async function notify(page: Page, url: string, text: string) {
  const data = { type: 'warning', title: 'News', text };
  await expect(await page.request.post(`${url}/api/notifications`, { data })).toBeOK();
}

export const bell = (page: Page) => page.locator('app-inbox-button').getByRole('button');
export const rows = (page: Page) => page.getByRole('list', { name: 'Inbox' }).getByRole('listitem');
export const rowTexts = (page: Page) => page.locator('app-inbox .alerts-entry-text');
export const inboxStatus = (page: Page) => page.locator('app-inbox').getByRole('status');

/** Presses the bell, and waits for the page that this loads. */
export async function openInbox(page: Page) {
  await expect(bell(page)).toHaveAccessibleName(/unread/);
  const counted = page.waitForResponse(/unread-count/);
  await bell(page).click();
  await counted;
  await expect(inboxStatus(page)).toHaveText(/shown/);
}
