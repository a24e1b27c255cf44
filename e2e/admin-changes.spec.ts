import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { button } from './support/dialogs';
import { bell, DEMO_USER, notify, openInbox, rowTexts, signIn } from './support/inbox';
import { clickThere, placeOf } from './support/pointer';
import { alertsOn, expect, test } from './support/test';

const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

async function register(page: Page, url: string, name: string) {
  const account = { email: `${randomUUID()}@example.com`, password: 'long enough' };
  const answer = await page.request.post(`${url}/api/auth/register`, {
    data: { ...account, name },
  });
  return { account, path: `${url}/api/users/${(await answer.json()).id}` };
}

async function signInByForm(page: Page, { email, password }: typeof DEMO_USER) {
  await page.locator('form #email').fill(email);
  await page.locator('form #password').fill(password);
  await page.keyboard.press('Enter');
}

/** Signs in as the demo user, and lists only a new user with this name. */
async function listNewUser(page: Page, url: string, name: string) {
  const user = await register(page, url, name);
  await signIn(page, url);
  await page.goto(`${url}/users?search=${user.account.email}`);
  return user;
}

test('a tab follows a sign-out and a sign-in in another', async ({ page, context, demoUrl }) => {
  const { account } = await register(page, demoUrl, 'Second Stoat');
  await signIn(page, demoUrl);
  await page.goto(`${demoUrl}/inbox`);
  await expect(rowTexts(page)).toHaveCount(20);
  const other = await context.newPage();
  await other.goto(demoUrl);

  await button(other, 'Sign out').click();
  await expect(page).toHaveURL(/login\?next=%2Finbox$/);
  await expect(alertsOn(page)).toHaveText(['Your session has ended. Sign in to continue.']);

  await signInByForm(other, account);
  await expect(page.getByRole('banner')).toContainText('Second Stoat');
  await expect(page).toHaveURL(/inbox$/);
  await notify(other, demoUrl, 'For the stoat');
  await expect(bell(page)).toHaveAccessibleName('Inbox, 1 unread');
  await expect(alertsOn(page)).toHaveText(['NewsFor the stoat']);
  await expect(rowTexts(page)).toHaveText(['For the stoat', /session has ended/]);
});

test('a sign-out waits for a deletion behind its Undo, also a slow one', async ({
  page,
  demoUrl,
}) => {
  const { account } = await listNewUser(page, demoUrl, 'Slow Sloth');
  await page.route('**/api/users/*', async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 500));
    await route.continue();
  });
  const statuses: string[] = [];
  page.on('response', (response) => {
    if (/api\/(users|auth\/logout)/.test(response.url()))
      statuses.push(`${response.request().method()} ${response.ok()}`);
  });
  await page.getByRole('button', { name: /Delete.*Slow Sloth/ }).click();
  statuses.length = 0;
  await button(page, 'Sign out').click();

  await expect(page).toHaveURL(/login$/);
  expect(statuses).toEqual(['DELETE true', 'POST true']);
  await expect(alertsOn(page)).toHaveCount(0);
  expect((await page.request.post(`${demoUrl}/api/auth/login`, { data: account })).ok()).toBe(
    false,
  );
});

test('a tab whose cookie was replaced unnoticed marks nothing of the new user', async ({
  page,
  demoUrl,
}) => {
  const { account } = await register(page, demoUrl, 'Quiet Quail');
  await signIn(page, demoUrl);
  await page.goto(demoUrl);
  await openInbox(page);
  await page.request.post(`${demoUrl}/api/auth/login`, { data: account });
  await notify(page, demoUrl, 'For the quail');

  await button(page, 'Mark all read').click();
  await expect(page.locator('app-inbox')).toContainText('your session has expired');
  await expect(rowTexts(page)).toHaveCount(0);
  const counted = await page.request.get(`${demoUrl}/api/notifications/unread-count`);
  expect(await counted.json()).toEqual({ count: 1 });
});

test('a session that ends under the inbox gives one alert, and the login page', async ({
  page,
  demoUrl,
}) => {
  await signIn(page, demoUrl);
  await page.goto(`${demoUrl}/inbox`);
  await expect(rowTexts(page)).toHaveCount(20);
  await page.request.post(`${demoUrl}/api/auth/logout`);
  await expect(page).toHaveURL(/login\?next=%2Finbox$/);
  await expect(alertsOn(page)).toHaveText([/your session has expired/]);
});

test('a 503 from the session check is no sign-out', async ({ page, demoUrl }) => {
  await signIn(page, demoUrl);
  await page.route('**/auth/me', (route) => route.fulfill({ status: 503 }));
  await page.goto(`${demoUrl}/users`);
  await expect(alertsOn(page)).toHaveText([/unavailable/]);
  await expect(page.getByRole('link', { name: 'Sign in' })).toBeHidden();
  await page.unroute('**/auth/me');
  await expect(page.getByRole('rowheader')).toHaveCount(10);
  await expect(alertsOn(page)).toHaveCount(0);
});

test("a new account's own typos are history, and not unread", async ({ page, demoUrl }) => {
  const account = { email: `${randomUUID()}@example.com`, password: 'long enough' };
  await page.goto(`${demoUrl}/register`);
  await button(page, 'Register').click();
  await expect(alertsOn(page).getByRole('link')).toHaveCount(3);
  await field(page, 'Name').fill('Typo Tern');
  await signInByForm(page, account);
  await expect(alertsOn(page)).toHaveText(['Registration successful']);
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await signInByForm(page, { ...account, password: 'wrong password' });
  await expect(alertsOn(page, 'form')).toHaveText(['Wrong email or password.']);
  await signInByForm(page, account);
  await expect(page.getByRole('banner')).toContainText('Typo Tern');

  await expect(bell(page)).toHaveAccessibleName('Inbox');
  await bell(page).click();
  await expect(rowTexts(page)).toHaveText([
    /Wrong email/,
    /successful/,
    /Password[^]*Name[^]*Email/,
  ]);
});

test("an edit keeps another admin's changes, and reaches the top bar", async ({
  page,
  demoUrl,
}) => {
  const { account, path } = await register(page, demoUrl, 'Old Owl');
  await page.request.post(`${demoUrl}/api/auth/login`, { data: account });
  await page.goto(`${demoUrl}/users?search=${account.email}`);
  await button(page, 'Edit Old Owl').click();
  await page.request.patch(path, { data: { phone: '555.123.4567' } });
  await field(page, 'Name').fill('New Owl');
  await button(page, 'Save').click();
  await expect(page.getByRole('banner')).toContainText('New Owl');
  expect(await (await page.request.get(path)).json()).toMatchObject({ phone: '555.123.4567' });
});

test('what was typed outlasts a click beside the dialog, and the end of the session', async ({
  page,
  demoUrl,
}) => {
  await listNewUser(page, demoUrl, 'Draft Deer');
  await button(page, 'Edit Draft Deer').click();
  await field(page, 'Name').fill('Kept Deer');
  await page.mouse.click(5, 300);
  await button(page, 'Keep editing').click();
  await page.context().clearCookies();
  await button(page, 'Save').click();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await signInByForm(page, DEMO_USER);
  await expect(field(page, 'Name')).toHaveValue('Kept Deer');
  await button(page, 'Save').click();
  await expect(page.getByRole('rowheader')).toHaveText(['Kept Deer']);
});

test("a late refusal of one user does not mark the next user's form", async ({ page, demoUrl }) => {
  await signIn(page, demoUrl);
  await page.goto(`${demoUrl}/users?search=falcon`);
  const held = new Promise<() => Promise<void>>((resolve) => {
    void page.route('**/api/users/*', (route) => resolve(() => route.continue()));
  });
  await button(page, 'Edit Amber Falcon').click();
  await field(page, 'Email').fill(DEMO_USER.email);
  await button(page, 'Save').click();
  const answer = await held;
  await button(page, 'Cancel').click();
  await button(page, 'Edit Teal Falcon').click();
  await expect(field(page, 'Name')).toHaveValue('Teal Falcon');

  await answer();
  await expect(alertsOn(page)).toHaveText([/This email is already in use/]);
  await expect(alertsOn(page, 'form')).toHaveCount(0);
  await expect(field(page, 'Email')).not.toHaveAttribute('aria-invalid', 'true');
});

test('a deletion whose answer was lost is not said to have failed', async ({ page, demoUrl }) => {
  await listNewUser(page, demoUrl, 'Lost Lynx');
  await page.route('**/api/users/*', async (route) => {
    await route.fetch();
    await route.abort();
  });
  await button(page, 'Delete Lost Lynx').click();
  await button(page, 'Close').click();
  await expect(alertsOn(page)).toHaveText([/^\s*Lost Lynx may not have been deleted/]);
  await expect(page.getByRole('rowheader')).toHaveCount(0);
});

test('on a phone each email is shown whole', async ({ page, demoUrl }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await signIn(page, demoUrl);
  await page.goto(`${demoUrl}/users`);
  const emails = page.getByRole('cell', { name: /@/ });
  await expect(emails).toHaveCount(10);
  const cutOff = await emails.evaluateAll(
    (cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).length,
  );
  expect(cutOff).toBe(0);
});

test('a double click on a bin deletes one user, whom the count leaves out at once', async ({
  page,
  demoUrl,
}) => {
  const name = `Twin ${randomUUID()}`;
  for (const twin of 'AB') await register(page, demoUrl, `${name} ${twin}`);
  await signIn(page, demoUrl);
  await page.goto(`${demoUrl}/users?search=${name}`);
  await clickThere(page, await placeOf(button(page, `Delete ${name} B`)), 2);
  await expect(page.getByRole('rowheader')).toHaveText([`${name} A`]);
  await expect(page.getByText('1 in all')).toBeVisible();
});

test('deleting a user who is gone already is no failure', async ({ page, demoUrl }) => {
  const { path } = await listNewUser(page, demoUrl, 'Gone Gull');
  await button(page, 'Delete Gone Gull').click();
  await page.request.delete(path);
  const listed = page.waitForResponse(/users\?/);
  await button(page, 'Close').click();
  await listed;
  await expect(alertsOn(page)).toHaveCount(0);
  await expect(page.getByRole('rowheader')).toHaveCount(0);
});

test('a deletion during an outage gives one alert, and keeps the rows', async ({
  page,
  demoUrl,
}) => {
  await listNewUser(page, demoUrl, 'Outage Oryx');
  await button(page, 'Delete Outage Oryx').click();
  await page.route('**/api/users**', (route) => route.abort());
  await page.route('**/api/users/*', (route) => route.abort());
  const listed = page.waitForEvent('requestfailed', (request) => request.method() === 'GET');
  await button(page, 'Close').click();
  await listed;
  await expect(page.getByRole('rowheader')).toHaveText(['Outage Oryx']);
  await expect(alertsOn(page)).toHaveText([/may not have been deleted/]);
  await expect(button(page, 'Next alert')).toHaveCount(0);
});

test('after a save whose answer was lost, the list is loaded again', async ({ page, demoUrl }) => {
  await listNewUser(page, demoUrl, 'Before Bat');
  await page.route('**/api/users/*', async (route) => {
    await route.fetch();
    await route.abort();
  });
  await button(page, 'Edit Before Bat').click();
  await field(page, 'Name').fill('After Bat');
  await button(page, 'Save').click();
  await expect(page.locator('tbody th')).toHaveText(['After Bat']);
});

test('a table whose Retry alert was closed can still be loaded', async ({ page, demoUrl }) => {
  await signIn(page, demoUrl);
  await page.route('**/api/users?*', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto(`${demoUrl}/users`);
  await button(page, 'Close').click();
  await button(page, 'Load again').click();
  await expect(page.getByRole('rowheader')).toHaveCount(10);
});

test('what is typed during a slow save stays, and an abandoned save holds up no other', async ({
  page,
  demoUrl,
}) => {
  await listNewUser(page, demoUrl, 'Slow Snail');
  const answers: (() => Promise<void>)[] = [];
  await page.route('**/api/users/*', (route) => void answers.push(() => route.continue()));
  const save = async (name: string) => {
    const count = answers.length;
    await field(page, 'Name').fill(name);
    await button(page, 'Save').click();
    await expect.poll(() => answers.length).toBe(count + 1);
  };
  await button(page, 'Edit Slow Snail').click();
  await save('Abandoned');
  await button(page, 'Cancel').click();
  await button(page, 'Edit Slow Snail').click();
  await save('Saved Snail');
  await field(page, 'Phone').fill('020 7946 0123');
  await answers[1]();
  await expect(page.locator('tbody th')).toHaveText(['Saved Snail']);
  await expect(field(page, 'Phone')).toHaveValue('020 7946 0123');

  await page.keyboard.press('Escape');
  await button(page, 'Discard').click();
  await expect(page.locator('dialog')).toHaveCount(0);
});

test('Back after signing in does not show the login form', async ({ page, demoUrl }) => {
  await page.goto(demoUrl);
  await page.getByRole('banner').getByRole('link', { name: 'Sign in' }).click();
  await signInByForm(page, DEMO_USER);
  await expect(page.getByRole('heading', { name: 'Users' })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'Playground' })).toBeVisible();
});

test('a notification leads to the user that it is about', async ({ page, demoUrl }) => {
  await signIn(page, demoUrl);
  await page.goto(demoUrl);
  await openInbox(page);
  await page.getByRole('link', { name: 'Review requested' }).first().click();
  await expect(page.getByRole('rowheader')).toHaveText(['Teal Otter']);
});

test('a 401 on a mark leads to the login page', async ({ page, demoUrl }) => {
  await signIn(page, demoUrl);
  await page.goto(`${demoUrl}/inbox`);
  await expect(rowTexts(page)).toHaveCount(20);
  await page.context().clearCookies();
  await button(page, 'Mark all read').click();
  await expect(page).toHaveURL(/login\?next=%2Finbox$/);
  await expect(alertsOn(page)).toHaveText([/Sign in to continue/]);
});
