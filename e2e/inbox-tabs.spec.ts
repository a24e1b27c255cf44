import type { Page } from '@playwright/test';
import type { Bell, InboxScenario } from './fixture/scenarios/inbox';
import { button } from './support/dialogs';
import { bell, inboxStatus, rowTexts } from './support/inbox';
import { StreamServer } from './support/stream-server';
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

const become = (tab: Page, state: DocumentVisibilityState) =>
  tab.evaluate((value) => {
    Object.defineProperty(document, 'visibilityState', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, state);

test('eight tabs hold three streams, and the one in use is live', async ({ server, newTab }) => {
  test.slow();
  const tabs: Page[] = [];
  while (tabs.length < 8) tabs.push(await newTab({ token: 'a' }));
  await expect.poll(server.streams).toEqual(['a', 'a', 'a']);
  server.notify('a', 'First');
  await expectToasts(tabs.slice(5), 'First');
  // Its own requests are answered too.
  await expect(bell(tabs[0])).toHaveAccessibleName('Inbox, 1 unread');

  await tabs[0].evaluate(() => dispatchEvent(new Event('focus')));
  await expectToasts([tabs[0]], 'First');
  server.notify('a', 'Second');
  await expectToasts([tabs[0]], 'Second', 'First');
  await expect.poll(server.streams).toEqual(['a', 'a', 'a']);

  await bell(tabs[3]).click();
  await button(tabs[3], 'Mark as read').last().press('Enter');
  for (const tab of [tabs[0], tabs[1]]) await expect(bell(tab)).toHaveAccessibleName(/1 unread/);
});

for (const [kind, optionsFor] of Object.entries<(name: string) => InboxScenario>({
  'two users': (token) => ({ token }),
  'two tenants of one user': (tenant) => ({ token: 'same', userId: 'same', tenant }),
})) {
  test(`nothing crosses between ${kind}`, async ({ server, newTab }) => {
    const [a, b] = [await newTab(optionsFor('a')), await newTab(optionsFor('b'))];
    await expect.poll(server.streams).toEqual(['a', 'b']);
    server.notify('a', 'For a');
    server.notify('b', 'For b');
    await expectToasts([a], 'For a');
    await expectToasts([b], 'For b');
  });
}

for (const userId of ['a', undefined]) {
  test(`a change of X-Inbox-User empties and stops the inbox, ${userId ? 'with' : 'without'} the user option`, async ({
    server,
    newTab,
    signIn,
  }) => {
    server.namesUser = true;
    server.notify('a', 'For a');
    server.notify('b', 'For b');
    await signIn('a');
    const former = await newTab({ userId });
    await expect(bell(former)).toHaveAccessibleName('Inbox, 1 unread');
    await signIn('b');
    await bell(former).click();
    await expect(inboxStatus(former)).toContainText('your session has expired');
    await expect(rowTexts(former)).toHaveCount(0);
    await expect.poll(server.streams).toEqual([]);
  });
}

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
  await context.clock.runFor(60_000);
  await expectToasts([tab]);
  expect(server.attempts).toBe(2);
});

test('frozen tabs keep no other from its stream, and catch up', async ({
  server,
  newTab,
  context,
}) => {
  const frozen = [];
  while (frozen.length < 3) {
    const tab = await newTab({ token: 'a' });
    const debug = await context.newCDPSession(tab);
    await debug.send('Debugger.enable');
    await debug.send('Debugger.pause');
    frozen.push({ tab, debug });
  }
  const tab = await newTab({ token: 'a' });
  await expect.poll(() => server.streams().length).toBe(4);
  server.notify('a', 'Live');
  await expectToasts([tab], 'Live');
  for (const { debug } of frozen) await debug.send('Debugger.resume');
  await frozen[0].tab.evaluate(() => document.dispatchEvent(new Event('resume')));
  await expect(bell(frozen[0].tab)).toHaveAccessibleName('Inbox, 1 unread');
});

test('a hidden tab holds no stream, and has the right rows once it is back', async ({
  server,
  newTab,
}) => {
  server.notify('a', 'Old');
  const tab = await newTab({ token: 'a' });
  await expect.poll(server.streams).toEqual(['a']);
  await become(tab, 'hidden');
  await expect.poll(server.streams).toEqual([]);
  await tab.request.patch(`${server.url}/api/notifications/1`, { headers: { authorization: 'a' } });
  server.notify('a', 'While hidden');
  await become(tab, 'visible');
  await expectToasts([tab], 'While hidden');
  await expect(bell(tab)).toHaveAccessibleName('Inbox, 1 unread');
});
