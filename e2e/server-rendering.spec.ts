import type { Page } from '@playwright/test';
import type { Alert } from 'ngrx-alerts';
import { freePort, untilServed } from '../scripts/ports';
import { startNode } from '../scripts/processes';
import type { Plan } from './ssr/app';
import { plainAlertsOn, RUNTIME } from './support/runtime-chunk';
import { alertsOn, expect, test as base } from './support/test';

interface Site {
  url(plan: Plan): string;
  /** All that the server has printed. */
  output(): string;
}

const test = base.extend<object, { site: Site }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
    async ({}, use) => {
      const PORT = String(await freePort());
      const origin = `http://127.0.0.1:${PORT}`;
      let output = '';
      const server = startNode(['dist/ssr/server/server.mjs'], {
        env: { PORT },
        onOutput: (text) => (output += text),
      });
      await untilServed(origin, server);
      await use({
        url: (plan) => `${origin}/?plan=${encodeURIComponent(JSON.stringify(plan))}`,
        output: () => output,
      });
      server.kill();
    },
    { scope: 'worker' },
  ],
});

test.afterEach(({ site }) => expect(site.output()).not.toMatch(/error|warn|NG0\d|ngrx-alerts/i));

const HOUR = 3_600_000;
const EVERYWHERE: Alert[] = [
  { message: 'In the <b>banner</b>', duration: HOUR },
  { alertKey: 'form', text: 'In the form', details: ['Name'], actions: [{ label: 'Fix' }] },
  { alertKey: 'form', view: 'greeting', data: 'Ada' },
  { alertKey: 'toast', text: 'Floating', duration: HOUR, countdownBar: true },
];
const TEXTS = [/In the banner/, /Hello, Ada/, /In the form/, /From toastr/, /Floating/];

async function hydrate(page: Page, url: string) {
  const logged: string[] = [];
  page.on('console', (message) => logged.push(message.text()));
  await page.goto(url);
  await expect(page.locator('body')).toHaveAttribute('data-hydrated');
  await expect
    .poll(() => logged.join())
    .toMatch(/Angular hydrated .* 0 component\(s\) were skipped/);
  expect(logged.join()).not.toMatch(/NG0\d/);
}

test.describe('with no scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('the alerts of the render are visible, and no countdown holds it up', async ({
    page,
    site,
  }) => {
    await page.goto(site.url({ alerts: EVERYWHERE, toastr: 'From toastr' }));
    await expect(alertsOn(page)).toHaveText(TEXTS);
    for (const alert of await alertsOn(page).all()) await expect(alert).toBeInViewport();
  });

  test('markup arrives as text', async ({ page, site }) => {
    const markup = '<img src=x onerror=steal()>';
    const alert = {
      message: `<script>steal()</script><b>Bold</b> ${markup} &lt;i&gt;`,
      title: markup,
      text: `</div>${markup}`,
      className: '"><img src=x>',
    };
    await page.goto(site.url({ alerts: [alert] }));

    await expect(page.locator('.alerts-message')).toHaveText('Bold <i>');
    await expect(page.locator('.alerts-title')).toHaveText(markup);
    await expect(page.locator('img, app-alert b, app-alert i, app-alert script')).toHaveCount(0);
  });

  test('each render is in its own language, and waits for a lazy locale', async ({
    page,
    site,
  }) => {
    for (const [language, name] of Object.entries({ ja: '閉じる', de: 'Schließen', fi: 'Close' })) {
      await page.goto(`${site.url({ alerts: [{ text: 'Saved' }] })}&language=${language}`);
      await expect(alertsOn(page).getByRole('button')).toHaveAccessibleName(name);
    }
  });

  test('a request that fails during the render shows its alert', async ({ page, site }) => {
    await page.goto(site.url({ failingRequest: true }));
    await expect(alertsOn(page)).toHaveText([/The report is locked/]);
  });
});

test("hydration keeps the server's nodes, doubles nothing and brings them to life", async ({
  page,
  site,
}) => {
  await page.addInitScript(() =>
    document.addEventListener('readystatechange', () => {
      // The page is parsed, and its module scripts have yet to run.
      if (document.readyState !== 'interactive') return;
      for (const box of document.querySelectorAll('app-alert')) box.toggleAttribute('data-served');
    }),
  );
  await hydrate(page, site.url({ alerts: EVERYWHERE, toastr: 'From toastr' }));

  await expect(alertsOn(page)).toHaveText(TEXTS);
  await expect(page.locator('ssr-root app-alert:not([data-served])')).toHaveCount(0);
  await expect(page.locator('.alerts-count')).toHaveCount(0);
  await expect(page.locator('app-alerts-layer')).toHaveCount(1);
  await expect(page.locator('.alerts-message b')).toHaveText('banner');

  await page.getByRole('button', { name: 'Fix' }).click();
  await expect(alertsOn(page, '[data-key=form]')).toHaveText([/Hello, Ada/]);
});

test('the client has the last word when the two sides raise different alerts', async ({
  page,
  site,
}) => {
  const keys = ['global', 'form', 'toast'];
  const serverAlerts = [...EVERYWHERE, { text: 'Second in the banner' }];
  const clientAlerts = keys.map((alertKey) => ({ alertKey, title: `Client ${alertKey}` }));
  await hydrate(page, site.url({ serverAlerts, clientAlerts }));

  await expect(alertsOn(page)).toHaveText(keys.map((key) => `Client ${key}`));
  await expect(page.locator('.alerts-pager')).toHaveCount(0);
});

test('an alert that only the server raised leaves with hydration', async ({ page, site }) => {
  await hydrate(page, site.url({ serverAlerts: EVERYWHERE }));
  await expect(alertsOn(page)).toHaveCount(0);
});

for (const trouble of ['slow', 'gone']) {
  test(`hydration neither doubles nor drops an alert when the runtime is ${trouble}`, async ({
    page,
    site,
  }) => {
    let deliver!: () => void;
    const delivered = new Promise<void>((resolve) => (deliver = resolve));
    await page.route(RUNTIME, (route) =>
      trouble === 'gone' ? route.abort() : delivered.then(() => route.continue()),
    );
    await hydrate(page, site.url({ alerts: EVERYWHERE }));
    await expect(plainAlertsOn(page)).toHaveCount(3);
    await expect(alertsOn(page)).toHaveCount(0);

    deliver();
    if (trouble === 'gone') await page.unroute(RUNTIME);
    await expect(alertsOn(page)).toHaveCount(EVERYWHERE.length);
    await expect(plainAlertsOn(page)).toHaveCount(0);
  });
}

test('an alert that only the client raises shows', async ({ page, site }) => {
  await hydrate(page, site.url({ clientAlerts: EVERYWHERE }));
  await expect(alertsOn(page)).toHaveCount(EVERYWHERE.length);
  for (const alert of await alertsOn(page).all()) await expect(alert).toBeVisible();
});

test('a request that fails on both sides shows once', async ({ page, site }) => {
  await hydrate(page, site.url({ failingRequest: true }));
  await expect(alertsOn(page)).toHaveText(['The report is locked']);
});

for (const [cache, transferCache] of Object.entries({
  on: true,
  off: false,
  'keeping the header': { includeHeaders: ['x-notification-body'] },
})) {
  for (const kind of ['flash', 'standing', 'failing']) {
    test(`a ${kind} message on a GET of the render shows once, with the transfer cache ${cache}`, async ({
      page,
      site,
    }) => {
      const url = `/api/notice/${kind}/${crypto.randomUUID()}`;
      await hydrate(page, site.url({ get: { url, transferCache } }));
      await expect(alertsOn(page)).toHaveText(['Prices change </script> today']);
      await expect(page.locator('.alerts-count')).toHaveCount(0);
    });
  }
}

test('the same message after hydration is a new one', async ({ page, site }) => {
  await hydrate(page, site.url({ get: { url: '/api/notice/standing', transferCache: true } }));
  await alertsOn(page).getByRole('button').click();
  await expect(alertsOn(page)).toHaveCount(0);
  await page.getByRole('button', { name: 'Load' }).click();
  await expect(alertsOn(page)).toHaveText([/Prices change/]);
});

test("the inbox's stream holds up neither side, and its bell fills in on the client", async ({
  page,
  site,
}) => {
  const stream = page.waitForResponse('**/inbox/stream');
  await hydrate(page, site.url({}));
  await stream;
  await expect(page.getByRole('button', { name: 'Inbox, 7 unread' })).toHaveCount(1);
});

test('renders that overlap share no alerts', async ({ request, site }) => {
  const users = ['user-1', 'user-2', 'user-3', 'user-4'];
  const namesIn = async (plan: Plan) => {
    const html = await (await request.get(site.url(plan))).text();
    return html.match(/(?<=>\s*)user-\d/g) ?? [];
  };
  const pages = await Promise.all(
    users.map((user) => namesIn({ alerts: [{ text: user }], toastr: user, busy: 300 })),
  );

  expect(pages).toEqual(users.map((user) => [user, user]));
  expect(await namesIn({})).toEqual([]);
});
