import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { Client, Notification, Paginated } from './client';

const idsOf = (rows: Notification[]): number[] => rows.map(({ id }) => id);

const CONVENTIONS = [
  { path: '', rows: 'data', size: 'limit', filter: 'filter.type=$eq:danger&filter.read=$eq:false' },
  {
    path: '/cursor',
    rows: 'data',
    size: 'limit',
    filter: 'filter.type=$eq:danger&filter.read=$eq:false',
  },
  { path: '/typeorm-paginate', rows: 'items', size: 'limit', filter: 'type=danger&read=false' },
  { path: '/page-meta', rows: 'data', size: 'take', filter: 'type=danger&read=false' },
  { path: '/elements', rows: 'elements', size: 'pageSize', filter: 'type=danger&read=false' },
];

export function describePaging(url: () => string): void {
  describe('paging through 10,000 notifications', () => {
    let demo: Client;
    const get = <T = Paginated<Notification>>(path: string): Promise<T> =>
      demo.get(`/api/notifications${path}`);
    before(async () => {
      demo = await Client.signIn(url());
    });

    for (const { path, rows, size, filter } of CONVENTIONS) {
      it(`caps, searches and filters /api/notifications${path}`, async () => {
        const load = async (query: string): Promise<Notification[]> =>
          (await get<Record<string, Notification[]>>(`${path}?${query}`))[rows];
        const capped = await load(`${size}=5000`);
        assert.deepEqual([capped.length, capped[0].id, capped[99].id], [100, 10_000, 9901]);
        const found = await load(`search=INVOICE&${filter}`);
        assert.equal(found.length, 20);
        assert.ok(
          found.every(
            ({ type, read, text }) => type === 'danger' && !read && text.includes('invoice'),
          ),
        );
      });
    }

    it('stays within bounds for a negative limit and an absurd page', async () => {
      for (const limit of ['-1', '-5', '0', 'abc'])
        assert.equal((await get(`?limit=${limit}`)).data.length, 20);
      assert.deepEqual((await get(`?page=${'9'.repeat(30)}`)).data, []);
    });

    it('sorts by allowed columns only, and settles ties by id', async () => {
      assert.deepEqual(idsOf((await get('?sortBy=id:ASC&limit=2&page=2')).data), [3, 4]);
      assert.deepEqual(idsOf((await get('?sortBy=text:ASC&limit=2')).data), [10_000, 9999]);
      const tied = idsOf((await get('?sortBy=type:DESC')).data);
      assert.deepEqual(
        tied,
        tied.toSorted((a, b) => b - a),
      );
    });

    it('refuses a filter or an adapter parameter that it does not know', async () => {
      for (const query of [
        '?filter.read=$eq:maybe',
        '?filter.type=$ilike:a',
        '/elements?sortCol=userId',
        '/page-meta?take=-5',
        '/typeorm-paginate?type=loud',
      ]) {
        assert.equal((await demo.send('GET', `/api/notifications${query}`)).status, 400, query);
      }
    });

    it('follows cursor links, with their search and filter, past a row that arrives meanwhile', async () => {
      const client = await Client.register(url());
      const expected: number[] = [];
      for (const text of ['a', 'b', 'c']) {
        expected.unshift((await client.notify(`R&D #1 ${text}`)).id);
        await client.notify('Roadmap');
      }
      const seen: number[] = [];
      let next: string | undefined =
        '/api/notifications/cursor?limit=2&search=R%26D%20%231&filter.read=$eq:false';
      while (next && seen.length < 10) {
        const page: Paginated<Notification> = await client.get(next);
        seen.push(...idsOf(page.data));
        next = page.links.next;
        await client.notify('R&D #1 late');
      }
      assert.deepEqual(seen, expected);
    });

    it('answers in the shape of nestjs-typeorm-paginate', async () => {
      const route = '/api/notifications/typeorm-paginate';
      const { items, ...rest } = await get<{ items: Notification[] }>(
        '/typeorm-paginate?page=3334&limit=3',
      );
      assert.deepEqual(idsOf(items), [1]);
      assert.deepEqual(rest, {
        meta: {
          totalItems: 10_000,
          itemCount: 1,
          itemsPerPage: 3,
          totalPages: 3334,
          currentPage: 3334,
        },
        links: {
          first: `${route}?limit=3`,
          previous: `${route}?page=3333&limit=3`,
          next: '',
          last: `${route}?page=3334&limit=3`,
        },
      });
    });

    it('answers in the page-meta shape', async () => {
      const { data, meta } = await get('/page-meta?page=2&take=2&order=ASC');
      assert.deepEqual(idsOf(data), [3, 4]);
      assert.deepEqual(meta, {
        page: 2,
        take: 2,
        itemCount: 10_000,
        pageCount: 5000,
        hasPreviousPage: true,
        hasNextPage: true,
      });
    });

    it('answers in the elements shape', async () => {
      const { elements, ...rest } = await get<{ elements: Notification[] }>(
        '/elements?pageNumber=1&pageSize=2&sortCol=createdAt&sortDir=asc',
      );
      assert.deepEqual(idsOf(elements), [1, 2]);
      assert.deepEqual(rest, {
        totalElements: 10_000,
        totalPages: 5000,
        current: 1,
        next: 2,
        previous: null,
      });
    });
  });
}
