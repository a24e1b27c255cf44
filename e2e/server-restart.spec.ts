import { button } from './support/dialogs';
import { startExampleServer } from './support/example-server';
import { bell, notify, openInbox, rowTexts, signIn } from './support/inbox';
import { alertsOn, test as base, expect } from './support/test';

const test = base.extend<{ database: NodeJS.ProcessEnv }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
  database: ({}, use, info) => {
    info.slow();
    return use({ DATABASE_FILE: info.outputPath('demo.sqlite') });
  },
});

test('a restart gives one alert, which leaves, and what came meanwhile arrives once', async ({
  page,
  database,
}) => {
  let server = await startExampleServer('demo', database);
  const { url, port } = server;
  try {
    await signIn(page, url);
    await page.goto(url);
    await expect(bell(page)).toHaveAccessibleName(/unread/);

    await server.stop();
    await expect(alertsOn(page)).toHaveText([/The connection to the server was lost/]);
    // A database file has one process at a time, and the page does not know this one's port.
    server = await startExampleServer('demo', database);
    await notify(page, server.url, 'Sent while you were away');
    await server.stop();
    await expect(alertsOn(page)).toHaveText([/^\s*The connection to the server was lost/]);

    server = await startExampleServer('demo', { ...database, PORT: port });
    await expect(alertsOn(page)).toHaveText(['NewsSent while you were away']);
    await notify(page, url, 'Sent afterwards');
    await expect(alertsOn(page)).toHaveText([
      'NewsSent while you were away',
      'NewsSent afterwards',
    ]);

    await openInbox(page);
    await expect(rowTexts(page).filter({ hasText: /^Sent / })).toHaveText([
      'Sent afterwards',
      'Sent while you were away',
    ]);
    await button(page, 'Mark all read').press('Enter');
    await expect
      .poll(async () => (await page.request.get(`${url}/api/notifications/unread-count`)).json())
      .toEqual({ count: 0 });
    await page.keyboard.press('Escape');
    await expect(bell(page)).toHaveAccessibleName('Inbox');
  } finally {
    await server.stop();
  }
});

test('a save during an outage is one alert, which changes when the server is back', async ({
  page,
  database,
}) => {
  let server = await startExampleServer('demo', database);
  const { url, port } = server;
  try {
    await signIn(page, url);
    await page.goto(`${url}/users`);
    await button(page, 'Edit Demo User').click();
    await page.getByLabel('Phone').fill('020 7946 0123');

    await server.stop();
    await expect(alertsOn(page)).toHaveText([/Reconnecting…/]);
    await button(page, 'Save').click();
    await expect(alertsOn(page)).toHaveText([/could not be reached/]);

    server = await startExampleServer('demo', { ...database, PORT: port });
    await expect(alertsOn(page)).toHaveText([/The connection is back/]);
    await button(page, 'Save').click();
    await expect(alertsOn(page)).toHaveText(['User updated']);
  } finally {
    await server.stop();
  }
});

test('"Reconnecting…" outlasts a 500 and a navigation', async ({ page, demoUrl }) => {
  await signIn(page, demoUrl);
  await page.route('**/stream*', (route) => route.abort());
  await page.route('**/api/users?*', (route) => route.fulfill({ status: 500 }));
  const link = (name: string) => page.getByRole('navigation').getByRole('link', { name });
  await page.goto(demoUrl);
  await expect(alertsOn(page)).toHaveText([/Reconnecting…/]);
  await link('Users').click();
  await expect(alertsOn(page)).toHaveText([/Something went wrong on the server/]);
  await link('Inbox').click();
  await expect(alertsOn(page)).toHaveText([/Reconnecting…/]);
});
