import type { Page } from '@playwright/test';
import { violationsOn } from './support/axe';
import { button } from './support/dialogs';
import { bell, inboxStatus, notify, openInbox, rows, rowTexts, signIn } from './support/inbox';
import { alertsOn, test as base, expect } from './support/test';

const test = base.extend({
  fixtureUrl: async ({ serve }, use) =>
    use(await serve('fixture', { SEED_NOTIFICATIONS: '10000' })),
});

test.beforeEach(({ page, fixtureUrl }) => signIn(page, fixtureUrl));

/** The texts that the server lists first, asked for in one page of its main convention. */
async function onServer(page: Page, limit: number, query = '') {
  const url = new URL(`/api/notifications?limit=${limit}&${query}`, page.url());
  const { data, meta } = await (await page.request.get(url.href)).json();
  if (!query) expect(meta.totalItems).toBeGreaterThan(9900);
  return data.map(({ text }: { text: string }) => text);
}

async function loadMore(page: Page) {
  const before = await rows(page).count();
  await button(page, 'Load more').click();
  await expect.poll(() => rows(page).count()).toBeGreaterThan(before);
}

for (const [paging, path] of [
  ['nestjs-paginate', ''],
  ['cursor', '/cursor'],
  ['nestjs-typeorm-paginate', '/typeorm-paginate'],
  ['page-meta', '/page-meta'],
  ['elements', '/elements'],
]) {
  const options = { paging, listUrl: `/api/notifications${path}` };

  test(`${paging}: rows that arrive or leave between pages skip and double none`, async ({
    page,
    open,
    fixtureUrl,
  }) => {
    await open('inbox', options);
    await openInbox(page);
    await expect(rowTexts(page)).toHaveText(await onServer(page, 20));

    for (const [index, count] of [19, 18].entries()) {
      const removed = page.waitForResponse((response) => response.request().method() === 'DELETE');
      await rows(page)
        .nth(10 + index)
        .getByRole('button', { name: 'Remove' })
        .click();
      await removed;
      await expect(rows(page)).toHaveCount(count);
    }
    await loadMore(page);
    await notify(page, fixtureUrl, `<i>${paging}</i> arrived`);
    await expect(alertsOn(page)).toHaveText([`News<i>${paging}</i> arrived`]);
    await expect(rowTexts(page).first()).toHaveText(`<i>${paging}</i> arrived`);
    await loadMore(page);

    const count = await rows(page).count();
    expect(count).toBeGreaterThanOrEqual(59);
    await expect(rowTexts(page)).toHaveText(await onServer(page, count));
  });

  test(`${paging}: the server filters and searches, down to the last page`, async ({
    page,
    open,
  }) => {
    await open('inbox', options);
    await openInbox(page);
    await page.getByLabel('Type').selectOption('Error');
    await button(page, 'Unread').click();
    const filters = 'filter.type=$eq:danger&filter.read=$eq:false';
    await expect(rowTexts(page)).toHaveText(await onServer(page, 20, filters));

    await page.getByRole('searchbox').fill('invoice 2');
    const found = await onServer(page, 20, `${filters}&search=invoice 2`);
    expect(found.length).toBeGreaterThan(0);
    await expect(rowTexts(page)).toHaveText(found);
    await expect(button(page, 'Load more')).toBeHidden();

    await page.getByRole('searchbox').fill('a&b #');
    await expect(inboxStatus(page)).toHaveText('Nothing matches these filters.');
  });
}

test('an answer in another shape names the missing field', async ({ page, open }) => {
  await open('inbox', { paging: 'elements' });
  await bell(page).click();
  await expect(inboxStatus(page)).toContainText('has no "elements"');
  await expect(button(page, 'Retry')).toBeVisible();
});

test('a change that the server refuses is rolled back, with one alert', async ({ page, open }) => {
  await open('inbox');
  await openInbox(page);
  const before = await rowTexts(page).allTextContents();
  let answer = () => Promise.resolve();
  await page.route(
    /notifications\/\d+$/,
    (route) => void (answer = () => route.fulfill({ status: 403 })),
  );
  const held = page.waitForRequest(/notifications\/\d+$/);

  await rows(page).first().getByRole('button', { name: 'Remove' }).click();
  await held;
  await expect(rowTexts(page)).toHaveText(before.slice(1));
  await answer();
  await expect(rowTexts(page)).toHaveText(before);
  await expect(alertsOn(page)).toHaveText([/The notification was not removed/]);
});

test('it works by keyboard, and focus always has somewhere to go', async ({ page, open }) => {
  await open('inbox');
  await expect(bell(page)).toHaveAccessibleName(/unread/);
  await page.keyboard.press('Tab');
  const counted = page.waitForResponse(/unread-count/);
  await page.keyboard.press('Enter');
  await counted;
  await expect(button(page, 'Unread')).toBeFocused();
  await page.keyboard.press('Space');
  await expect(rowTexts(page)).toHaveText(await onServer(page, 20, 'filter.read=$eq:false'));
  await expect(inboxStatus(page)).toHaveText('20 shown');

  for (let stop = 0; stop < 4; stop++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(rows(page)).toHaveCount(19);
  await expect(rows(page).first().getByRole('button', { name: 'Mark as read' })).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(rows(page)).toHaveCount(18);
  await expect(rows(page).first().getByRole('button', { name: 'Remove' })).toBeFocused();

  await button(page, 'Load more').press('Enter');
  await expect(rows(page).nth(18)).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(bell(page)).toBeFocused();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe is clean on the bell and the panel in ${colorScheme}`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    await open('inbox');
    await expect(bell(page)).toHaveAccessibleName(/unread/);
    expect(await violationsOn(page)).toEqual([]);
    await openInbox(page);
    expect(await violationsOn(page)).toEqual([]);
  });
}

test('a stream that a proxy turned away goes on from where it was', async ({
  page,
  open,
  fixtureUrl,
}) => {
  const { data } = await (await page.request.get(`${fixtureUrl}/api/notifications?limit=1`)).json();
  const ready = `retry: 10\nevent: ready\nid: ${data[0].id}\ndata: {}\n\n`;
  let attempts = 0;
  await page.route('**/stream*', async (route) => {
    if (++attempts === 1) return route.fulfill({ contentType: 'text/event-stream', body: ready });
    if (attempts > 2) return route.continue();
    await notify(page, fixtureUrl, 'Sent behind a 502');
    return route.fulfill({ status: 502 });
  });
  await open('inbox');
  await expect(alertsOn(page)).toHaveText(['NewsSent behind a 502']);
});
