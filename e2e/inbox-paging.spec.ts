import type { Page } from '@playwright/test';
import { button } from './support/dialogs';
import { bell, inboxStatus, rowTexts } from './support/inbox';
import { test as base, expect } from './support/test';

const test = base.extend({
  fixtureUrl: async ({ serve }, use) =>
    use(await serve('fixture', {}, 'dist/test/stock-libraries.js')),
});

const OPTIONS = { url: '/api/notes', pageSize: 5, streamUrl: false, unreadCountUrl: false };
const downFrom = (first: number, last = 1) =>
  Array.from({ length: first - last + 1 }, (_, index) => first - index);

/** Seven in a row have the same time, so every page ends in a tie. Each third one is read. */
async function add(page: Page, url: string, ids: number[]) {
  const data = ids.map((id) => ({
    id,
    text: String(id),
    createdAt: Date.UTC(2020, 0, 1, Math.floor(id / 7)),
    read: id % 3 === 0,
  }));
  await expect(await page.request.post(`${url}/api/notes`, { data })).toBeOK();
}

async function remove(page: Page, url: string, ids: number[] | 'all') {
  await expect(await page.request.delete(`${url}/api/notes/${String(ids)}`)).toBeOK();
}

const listedIds = async (page: Page) => (await rowTexts(page).allTextContents()).map(Number);

/** Presses "Load more" until it is gone, and calls `between` before each press. */
async function loadAll(page: Page, between?: (press: number) => Promise<unknown>) {
  for (let press = 0; ; press++) {
    await expect(inboxStatus(page)).toHaveText(/shown/);
    if (await button(page, 'Load more').isHidden()) return listedIds(page);
    await between?.(press);
    const answered = page.waitForResponse(/\/api\//);
    await button(page, 'Load more').click();
    await answered;
  }
}

test.beforeEach(async ({ page, fixtureUrl }) => {
  await remove(page, fixtureUrl, 'all');
  await add(page, fixtureUrl, downFrom(40));
});

for (const [paging, query, sortBy] of [
  ['nestjs-paginate', '', 'id'],
  ['nestjs-paginate', '', 'createdAt'],
  ['cursor', '', 'id'],
  ['cursor', '', 'createdAt'],
  ['nestjs-typeorm-paginate', '', 'id'],
  ['nestjs-typeorm-paginate', '?totals=off', 'id'],
  ['page-meta', '', 'id'],
  ['elements', '', 'createdAt'],
]) {
  const options = { ...OPTIONS, paging, sortBy, listUrl: `/api/${paging}${query}` };

  test(`${paging}${query} by ${sortBy}: rows that come and go elsewhere lose and repeat none`, async ({
    page,
    open,
    fixtureUrl: url,
  }) => {
    await open('inbox', options);
    await bell(page).click();
    const meanwhile = [
      () => remove(page, url, [39]),
      () => add(page, url, downFrom(47, 41)),
      () =>
        Promise.all([remove(page, url, [...downFrom(47, 40), 38, 37, 1]), add(page, url, [48])]),
      () => Promise.all([remove(page, url, [36]), add(page, url, [49])]),
    ];
    const ids = await loadAll(page, async (press) => meanwhile[press]?.());
    // With no stream, a row that is new or gone shows so at the next load.
    expect(ids.filter((id) => id <= 40)).toEqual(downFrom(40, 2));
    expect(ids).toEqual([...new Set(ids)]);
  });

  test(`${paging}${query} by ${sortBy}: lists all that is unread`, async ({ page, open }) => {
    await open('inbox', options);
    await bell(page).click();
    await button(page, 'Unread').click();
    await expect(rowTexts(page)).toHaveText(['40', '38', '37', '35', '34']);
    expect(await loadAll(page)).toEqual(downFrom(40).filter((id) => id % 3));
  });
}

test('a cursor that does not move on is named, and not taken for the end', async ({
  page,
  open,
}) => {
  const listUrl = '/api/cursor-by-time';
  await open('inbox', { ...OPTIONS, paging: 'cursor', sortBy: 'createdAt', listUrl });
  await bell(page).click();
  await expect(inboxStatus(page)).toHaveText('5 shown');
  await button(page, 'Load more').click();
  await expect(inboxStatus(page)).toContainText('It needs a sort column of unique whole numbers.');
});
