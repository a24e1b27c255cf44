import type { Page } from '@playwright/test';
import { button } from './support/dialogs';
import { startExampleServer } from './support/example-server';
import { bell, notify, openInbox, rowTexts, signIn } from './support/inbox';
import { alertsOn, test as base, expect } from './support/test';

/** An example server whose data outlasts it. */
interface Restartable {
  /** Where the page finds it. */
  url: string;
  stop(): Promise<void>;
  /** Gives its URL, which the page does not know if it starts on another port. */
  start(where?: 'on another port'): Promise<string>;
}

/** The server that stops also serves the page's chunks. */
const runtimeLoaded = (page: Page) => expect(page.locator('app-alerts-layer')).toBeAttached();

const test = base.extend<{ server: Restartable }>({
  server: async ({ page }, use, info) => {
    info.slow();
    const database = { DATABASE_FILE: info.outputPath('demo.sqlite') };
    let running = await startExampleServer('demo', database);
    const { url, port } = running;
    await signIn(page, url);
    await use({
      url,
      stop: () => running.stop(),
      async start(where) {
        running = await startExampleServer('demo', where ? database : { ...database, PORT: port });
        return running.url;
      },
    });
    await running.stop();
  },
});

test('a restart gives one alert, which leaves, and what came meanwhile arrives once', async ({
  page,
  server,
}) => {
  const { url } = server;
  await page.goto(url);
  await expect(bell(page)).toHaveAccessibleName(/unread/);
  await runtimeLoaded(page);

  await server.stop();
  await expect(alertsOn(page)).toHaveText([/The connection to the server was lost/]);
  // A database file has one process at a time, and the page does not know this one's port.
  await notify(page, await server.start('on another port'), 'Sent while you were away');
  await server.stop();
  await expect(alertsOn(page)).toHaveText([/^\s*The connection to the server was lost/]);

  await server.start();
  await expect(alertsOn(page)).toHaveText(['NewsSent while you were away']);
  await notify(page, url, 'Sent afterwards');
  await expect(alertsOn(page)).toHaveText(['NewsSent while you were away', 'NewsSent afterwards']);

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
});

test('a save during an outage is one alert, which changes when the server is back', async ({
  page,
  server,
}) => {
  const { url } = server;
  await page.goto(`${url}/users`);
  await button(page, 'Edit Demo User').click();
  await page.getByLabel('Phone').fill('020 7946 0123');
  await runtimeLoaded(page);

  await server.stop();
  await expect(alertsOn(page)).toHaveText([/Reconnecting…/]);
  await button(page, 'Save').click();
  await expect(alertsOn(page)).toHaveText([/could not be reached/]);

  await server.start();
  await expect(alertsOn(page)).toHaveText([/may not have been saved/]);
  await button(page, 'Save').click();
  await expect(alertsOn(page)).toHaveText(['User updated']);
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
