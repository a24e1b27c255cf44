import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { violationsOn } from './support/axe';
import { button } from './support/dialogs';
import { bell, DEMO_USER, inboxStatus, rows, signIn } from './support/inbox';
import { alertsOn, expect, test } from './support/test';

const names = (page: Page) => page.getByRole('rowheader');
const link = (page: Page, name: string) => page.getByRole('navigation').getByRole('link', { name });

async function submit(page: Page, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values))
    await page.locator(`form #${name}`).fill(value);
  await page.keyboard.press('Enter');
}

test('a new user is turned away, registers, mistypes, signs in and signs out', async ({
  page,
  demoUrl,
}) => {
  const account = { email: `${randomUUID()}@example.com`, password: 'long enough' };
  await page.goto(`${demoUrl}/users?sort=name:ASC`);
  await expect(alertsOn(page)).toHaveText(['Sign in first']);
  expect(await violationsOn(page)).toEqual([]);

  await page.getByRole('link', { name: 'Register' }).click();
  await submit(page, { name: 'Zinc Newt', ...account, password: 'short' });
  await expect(alertsOn(page, 'form')).toContainText('Password must have 8 to 200 characters.');
  await expect(page.getByLabel('Password')).toHaveAttribute('aria-invalid', 'true');
  await submit(page, account);
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await expect(alertsOn(page)).toHaveText(['Registration successful']);

  await submit(page, { ...account, password: 'wrong password' });
  await expect(alertsOn(page, 'form')).toHaveText(['Wrong email or password.']);
  await submit(page, account);
  await expect(page).toHaveURL(/users\?sort=name:ASC$/);
  await expect(page.getByRole('banner')).toContainText('Zinc Newt');

  await link(page, 'Inbox').click();
  await button(page, 'Send me a notification').click();
  await expect(rows(page).first()).toContainText('Hello from the server');
  await button(page, 'Sign out').click();
  await expect(page).toHaveURL(/login$/);
  await bell(page).click();
  await expect(inboxStatus(page)).toHaveText('Nothing here yet.');
});

test('the table pages, sorts and searches on the server, with its state in the URL', async ({
  page,
  demoUrl,
}) => {
  const matchesServer = async (query: string) => {
    const { data } = await (
      await page.request.get(`${demoUrl}/api/users?limit=10&${query}`)
    ).json();
    expect(data.length).toBeGreaterThan(0);
    await expect(names(page)).toHaveText(data.map(({ name }: { name: string }) => name));
  };
  await signIn(page, demoUrl);
  await page.goto(`${demoUrl}/users`);
  await button(page, 'Name').click();
  await expect(page).toHaveURL(/sort=name:ASC$/);
  await button(page, 'Name').click();
  await matchesServer('sortBy=name:DESC');
  await button(page, 'Next page').click();
  await expect(page).toHaveURL(/sort=name:DESC&page=2$/);
  await page.reload();
  await matchesServer('sortBy=name:DESC&page=2');
  expect(await violationsOn(page)).toEqual([]);

  await page.getByRole('searchbox').fill('otter');
  await expect(page).toHaveURL(/sort=name:DESC&search=otter$/);
  await matchesServer('sortBy=name:DESC&search=otter');
  await page.goBack();
  await expect(page.getByRole('searchbox')).toHaveValue('');

  await page.goto(`${demoUrl}/users?page=99`);
  await expect(page.getByRole('status')).toHaveText(/Page (\d) of \1/);
  await expect(names(page).first()).toBeVisible();
});

test('a user is added, edited with field errors, deleted and brought back', async ({
  page,
  demoUrl,
}) => {
  const email = `${randomUUID()}@example.com`;
  const toast = (text: string) => alertsOn(page).filter({ hasText: text });
  await signIn(page, demoUrl);
  await page.goto(`${demoUrl}/users?search=${email}`);
  await expect(page.getByRole('status')).toHaveText('No users match.');
  await button(page, 'Add user').press('Enter');
  await submit(page, { name: 'Jade Moth', email });
  await expect(toast('User created')).toBeVisible();

  await button(page, 'Edit Jade Moth').press('Enter');
  await submit(page, { email: DEMO_USER.email });
  await expect(alertsOn(page, 'dialog form')).toContainText('This email is already in use.');
  expect(await violationsOn(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await button(page, 'Discard').press('Enter');
  await expect(page.locator('dialog')).toHaveCount(0);
  await button(page, 'Edit Jade Moth').press('Enter');
  await expect(page.getByLabel('Email')).toHaveValue(email);
  await expect(alertsOn(page, 'dialog form')).toHaveCount(0);
  await submit(page, { name: '<b>Jade</b>' });
  await expect(toast('User updated')).toBeVisible();
  await expect(button(page, 'Edit <b>Jade</b>')).toBeFocused();

  await button(page, 'Delete <b>Jade</b>').press('Enter');
  await expect(toast('<b>Jade</b> was deleted.')).toBeVisible();
  await expect(names(page)).toHaveCount(0);
  await expect(page.getByRole('table')).toBeFocused();
  await button(page, 'Undo').click();
  await expect(names(page)).toHaveText(['<b>Jade</b>']);
  await page.reload();
  await expect(names(page)).toHaveText(['<b>Jade</b>']);

  await button(page, 'Delete <b>Jade</b>').click();
  await expect(names(page)).toHaveCount(0);
  const list = `${demoUrl}/api/users?search=${email}`;
  await page.goto('about:blank');
  await expect.poll(async () => (await (await page.request.get(list)).json()).data).toEqual([]);
});

test('an expired login leads to the login page, with its reason, and back', async ({
  page,
  demoUrl,
}) => {
  await signIn(page, demoUrl);
  await page.goto(`${demoUrl}/users`);
  await expect(names(page)).toHaveCount(10);
  await page.context().clearCookies();
  await button(page, 'Next page').click();
  await expect(page).toHaveURL(/login\?next=%2Fusers%3Fpage%3D2$/);
  await expect(alertsOn(page)).toHaveText(['Sign in to continue.']);

  await submit(page, DEMO_USER);
  await expect(page.getByRole('status')).toContainText('Page 2 of');
  await expect(alertsOn(page)).toHaveCount(0);
});

test("a login that expires under a form takes the form's alert to the login page", async ({
  page,
  demoUrl,
}) => {
  await signIn(page, demoUrl);
  await page.goto(`${demoUrl}/users`);
  await button(page, 'Add user').click();
  await expect(names(page)).toHaveCount(10);
  await page.context().clearCookies();
  await submit(page, { name: 'Late Lark' });
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(alertsOn(page)).toHaveText(['Sign in to continue.']);
});

test("a refused deletion is one alert, with the app's title and the server's reason", async ({
  page,
  demoUrl,
}) => {
  await signIn(page, demoUrl);
  await page.goto(`${demoUrl}/users?search=${DEMO_USER.email}`);
  await button(page, 'Delete Demo User').click();
  await expect(alertsOn(page)).toHaveText([
    /^\s*Demo User was not deleted\s*You cannot delete your own account.\s*$/,
  ]);
  await expect(page.getByRole('button', { name: 'Next alert' })).toBeHidden();
  await expect(names(page)).toHaveText(['Demo User']);
});

test('a table that did not load says so once, and loads on Retry', async ({ page, demoUrl }) => {
  await signIn(page, demoUrl);
  await page.route('**/api/users?*', (route) => route.fulfill({ status: 500 }), { times: 1 });
  await page.goto(`${demoUrl}/users`);
  await expect(alertsOn(page)).toHaveText([/Something went wrong on the server/]);
  await button(page, 'Retry').click();
  await expect(names(page)).toHaveCount(10);
  await expect(alertsOn(page)).toHaveCount(0);
});

test('the menu opens, collapses and closes, by pointer and by keyboard', async ({
  page,
  demoUrl,
}) => {
  await page.goto(demoUrl);
  const menu = button(page, 'Menu');
  const label = link(page, 'Users').getByText('Users');
  for (const [toggle, close] of [
    [() => menu.click(), () => menu.dblclick()],
    [() => menu.press('Enter'), () => link(page, 'Users').press('Escape')],
  ]) {
    await expect(label).toBeVisible();
    await toggle();
    await expect(label).toBeHidden();
    await expect(link(page, 'Users')).toBeVisible();
    await close();
    await expect(page.getByRole('navigation')).toBeHidden();
    await expect(menu).toBeFocused();
    await toggle();
  }
});

test('the theme and the language reach the alerts, and outlast a reload', async ({
  page,
  demoUrl,
}) => {
  await page.goto(`${demoUrl}/users`);
  await expect(alertsOn(page)).toHaveCSS('color', 'rgb(26, 29, 36)');
  await button(page, 'Dark theme').click();
  await page.getByLabel('Language').selectOption('de');
  await expect(alertsOn(page)).toHaveText(['Bitte zuerst anmelden']);
  await expect(alertsOn(page)).toHaveCSS('color', 'rgb(236, 238, 242)');

  await page.reload();
  await expect(button(page, 'Dunkles Design')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByLabel('Sprache')).toHaveValue('de');
  await expect(bell(page)).toHaveAccessibleName(/^Posteingang/);
});

test('on a phone the menu leads to each page, and none is wider than the screen', async ({
  page,
  demoUrl,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await signIn(page, demoUrl);
  await page.goto(demoUrl);
  for (const name of ['Users', 'Inbox', 'Playground']) {
    await button(page, 'Menu').click();
    await link(page, name).click();
    await expect(page.getByRole('heading', { name, level: 1 })).toBeVisible();
    await expect(page.getByRole('navigation')).toBeHidden();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
});
