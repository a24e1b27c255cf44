import type { Page } from '@playwright/test';
import type { Bell, InboxScenario } from './fixture/scenarios/inbox';
import { button } from './support/dialogs';
import { bell, inboxStatus, rowTexts } from './support/inbox';
import { jwtFor, StreamServer } from './support/stream-server';
import { alertsOn, test as base, expect } from './support/test';

interface Fixtures {
  server: StreamServer;
  /** Opens the inbox scenario in a new tab, and waits for its first page. */
  newTab: (options?: InboxScenario) => Promise<Page>;
  signIn: (user: string) => Promise<void>;
}

const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
  server: async ({}, use) => {
    const server = new StreamServer();
    await server.start();
    await use(server);
    await server.stop();
  },
  newTab: ({ context, server, errors }, use) =>
    use(async (options) => {
      const tab = await context.newPage();
      tab.on('pageerror', ({ message }) => errors.push(message));
      await tab.addInitScript((setUp) => (globalThis.scenarioSetUp = setUp), {
        name: 'inbox',
        options,
      });
      await tab.goto(server.url);
      await tab.waitForFunction(() =>
        globalThis.app?.log.some(({ type }) => /Page Loaded/.test(type)),
      );
      return tab;
    }),
  signIn: ({ context, server }, use) =>
    use((value) => context.addCookies([{ name: 'user', value, url: server.url, httpOnly: true }])),
});

async function expectToasts(tabs: Page[], ...texts: string[]) {
  for (const tab of tabs) await expect(alertsOn(tab)).toHaveText(texts);
}

for (const [credentials, options] of Object.entries<(tab: number) => InboxScenario>({
  'a cookie': () => ({}),
  'a JWT each': () => ({ token: jwtFor('a') }),
  'an opaque token each, and the user option': (tab) => ({ token: `a-${tab}`, userId: 'a' }),
})) {
  test(`eight tabs with ${credentials} share one stream, and hand it on`, async ({
    server,
    newTab,
    signIn,
  }) => {
    test.slow();
    await signIn('a');
    const tabs: Page[] = [];
    while (tabs.length < 8) tabs.push(await newTab(options(tabs.length)));
    await expect.poll(server.streams).toEqual(['a']);
    server.notify('a', 'First');
    await expectToasts(tabs, 'First');

    await tabs.shift()!.close();
    server.notify('a', 'Second');
    await expectToasts(tabs, 'Second', 'First');
    await expect.poll(server.streams).toEqual(['a']);

    await bell(tabs[3]).click();
    await button(tabs[3], 'Mark as read').last().press('Enter');
    for (const tab of [tabs[0], tabs[6]]) await expect(bell(tab)).toHaveAccessibleName(/1 unread/);
  });
}

for (const [kind, tokenFor] of Object.entries({ JWTs: jwtFor, 'opaque tokens': String })) {
  test(`nothing crosses between two users with ${kind}`, async ({ server, newTab }) => {
    const tabs: Page[] = [];
    for (const user of 'abab') tabs.push(await newTab({ token: tokenFor(user) }));
    await expect.poll(server.streams).toEqual(['a', 'b']);
    server.notify('a', 'For a');
    server.notify('b', 'For b');
    await expectToasts([tabs[0], tabs[2]], 'For a');
    await expectToasts([tabs[1], tabs[3]], 'For b');
  });
}

test("a tab that takes another user's token leaves the stream to the rest", async ({
  server,
  newTab,
}) => {
  const [first, second] = [await newTab({ token: 'a' }), await newTab({ token: 'a' })];
  await first.evaluate(() => ((app.root as Bell).session.token = 'b'));
  server.endStreams();
  await expect.poll(server.streams).toEqual(['a']);
  await second.evaluate(() => ((app.root as Bell).session.token = 'c'));
  server.endStreams();
  await expect.poll(server.streams).toEqual(['b', 'c']);
  server.notify('c', 'For c');
  server.notify('b', 'For b');
  await expectToasts([second], 'For c');
  await expectToasts([first], 'For b');
});

test("a user who signs in by cookie gets nothing from the former user's tab", async ({
  server,
  newTab,
  signIn,
}) => {
  await signIn('a');
  await newTab();
  await signIn('b');
  const tab = await newTab();
  await expect.poll(server.streams).toEqual(['b']);
  server.notify('a', 'For a');
  server.notify('b', 'For b');
  await expectToasts([tab], 'For b');
});

test("where the server names the user, the former user's tab gets nothing either", async ({
  server,
  newTab,
  signIn,
}) => {
  server.namesUser = true;
  server.notify('b', 'Old news');
  await signIn('a');
  const former = await newTab();
  await signIn('b');
  const tab = await newTab();
  await expect.poll(server.streams).toEqual(['b']);
  server.notify('b', 'For b');
  await expectToasts([tab], 'For b');
  await expectToasts([former]);
});

for (const namesUser of [false, true]) {
  test(`with the user option, a tab lets go when another user takes the cookie, ${namesUser ? 'named' : 'not named'} by the server`, async ({
    server,
    newTab,
    signIn,
  }) => {
    server.namesUser = namesUser;
    server.notify('a', 'For a');
    server.notify('b', 'For b');
    await signIn('a');
    const former = await newTab({ userId: 'a' });
    await expect(bell(former)).toHaveAccessibleName('Inbox, 1 unread');
    await signIn('b');
    await newTab({ userId: 'b' });
    await expect(bell(former)).toHaveAccessibleName('Inbox');
    await bell(former).click();
    await expect(inboxStatus(former)).toContainText('your session has expired');
    await expect.poll(server.streams).toEqual(['b']);

    await signIn('a');
    await newTab({ userId: 'a' });
    await expect(rowTexts(former)).toHaveText(['For a']);
  });
}

test('tabs in two languages share their marks', async ({ server, newTab, signIn }) => {
  server.notify('a', 'Unread');
  await signIn('a');
  const [english, german] = [await newTab({ language: 'en' }), await newTab({ language: 'de' })];
  await expect(bell(german)).toHaveAccessibleName('Inbox, 1 unread');
  await bell(english).click();
  await button(english, 'Mark as read').press('Enter');
  await expect(bell(german)).toHaveAccessibleName('Inbox');
});

test('an interceptor renews the token, and then sees no pending request', async ({
  server,
  newTab,
}) => {
  const tab = await newTab({ token: 'a-expired', nextToken: 'a-new' });
  await expect.poll(server.streams).toEqual(['a']);
  server.notify('a', 'Renewed');
  await expectToasts([tab], 'Renewed');
  await expect.poll(() => tab.evaluate(() => (app.root as Bell).session.pending)).toBe(0);
});

test('a 204 stops the stream, with no alert', async ({ server, newTab, context }) => {
  await context.clock.install();
  const tab = await newTab({ token: 'a' });
  await expect.poll(server.streams).toEqual(['a']);
  server.status = 204;
  const stopped = tab.waitForResponse((response) => response.status() === 204);
  server.endStreams();
  await stopped;
  await expect
    .poll(() => tab.evaluate(async () => (await navigator.locks.query()).held))
    .toEqual([]);
  await context.clock.runFor(60_000);
  await expectToasts([tab]);
  expect(server.attempts).toBe(2);
});

test('a tab takes the stream from one that is frozen', async ({ server, newTab, context }) => {
  const frozen = await newTab({ token: 'a' });
  const debug = await context.newCDPSession(frozen);
  await debug.send('Debugger.enable');
  await debug.send('Debugger.pause');
  const tab = await newTab({ token: 'a' });
  await expect.poll(server.streams).toEqual(['a', 'a']);
  server.notify('a', 'Taken over');
  await expectToasts([tab], 'Taken over');
  await debug.send('Debugger.resume');
  await expect.poll(server.streams).toEqual(['a']);
});

test('a tab in view takes the stream from one that freezes later', async ({
  server,
  newTab,
  context,
}) => {
  const [frozen, tab] = [await newTab({ token: 'a' }), await newTab({ token: 'a' })];
  const debug = await context.newCDPSession(frozen);
  await debug.send('Debugger.enable');
  await debug.send('Debugger.pause');
  server.notify('a', 'Taken over');
  await expectToasts([tab], 'Taken over');
});

test('with no Web Locks, a tab holds a stream only while it is in view', async ({
  server,
  newTab,
  context,
}) => {
  await context.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'locks'));
  const tab = await newTab({ token: 'a' });
  const become = (state: string) =>
    tab.evaluate((value) => {
      Object.defineProperty(document, 'visibilityState', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, state);
  await expect.poll(server.streams).toEqual(['a']);
  await become('hidden');
  await expect.poll(server.streams).toEqual([]);
  server.notify('a', 'While hidden');
  await become('visible');
  await expectToasts([tab], 'While hidden');
});
