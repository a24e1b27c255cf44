import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Client, Notification, Paginated } from './client';

const pathOf = ({ id }: Notification): string => `/api/notifications/${String(id)}`;

async function list(client: Client): Promise<Notification[]> {
  return (await client.get<Paginated<Notification>>('/api/notifications')).data;
}

export function describeNotifications(url: () => string): void {
  describe('notifications', () => {
    it('names its user in each answer, and refuses a change that was meant for another', async () => {
      const client = await Client.register(url());
      const id = String((await client.get<{ id: number }>('/api/auth/me')).id);
      await client.notify('unread');
      const refused = await client.send('POST', '/api/notifications/read-all?inboxUser=1');
      assert.deepEqual([refused.status, refused.headers.get('x-inbox-user')], [409, id]);
      const counted = await client.send('GET', '/api/notifications/unread-count');
      assert.deepEqual([counted.body, counted.headers.get('x-inbox-user')], [{ count: 1 }, id]);
      const own = await client.send('POST', `/api/notifications/read-all?inboxUser=${id}`);
      assert.equal(own.status, 204);
    });

    it('searches in any case and alphabet, and knows no wildcards', async () => {
      const client = await Client.register(url());
      await client.notify('Özil is 90% done');
      await client.notify('Something else');
      for (const search of ['%C3%B6zil', '%25']) {
        const { data } = await client.get<{ data: unknown[] }>(
          `/api/notifications?search=${search}`,
        );
        assert.equal(data.length, 1, search);
      }
    });

    it('creates, marks and removes, and keeps the unread count', async () => {
      const client = await Client.register(url());
      const unread = (): Promise<unknown> => client.get('/api/notifications/unread-count');
      const first = await client.notify('<b>one</b>');
      const second = await client.notify('two');
      const { id, createdAt } = first;
      assert.deepEqual(first, {
        id,
        type: 'info',
        title: 'Test',
        text: '<b>one</b>',
        link: null,
        createdAt,
        read: false,
      });
      assert.equal(new Date(createdAt).toISOString(), createdAt);
      assert.deepEqual(await list(client), [second, first]);

      assert.deepEqual((await client.send('PATCH', pathOf(first), { read: true })).body, {
        ...first,
        read: true,
      });
      assert.deepEqual(await unread(), { count: 1 });
      await client.send('POST', '/api/notifications/read-all');
      assert.deepEqual(await unread(), { count: 0 });
      await client.send('PATCH', pathOf(first), { read: false });
      assert.deepEqual(await unread(), { count: 1 });

      assert.equal((await client.send('DELETE', pathOf(second))).status, 204);
      assert.deepEqual(await list(client), [first]);
      assert.ok((await client.notify('three')).id > second.id, 'An id was used twice');
    });

    it('validates what it is sent', async () => {
      const client = await Client.register(url());
      const { body } = await client.send('POST', '/api/notifications', {
        type: 'loud',
        text: 'x'.repeat(2001),
      });
      assert.deepEqual(
        body.errors.map(({ field }) => field),
        ['type', 'title', 'text'],
      );
      assert.equal(
        (await client.send('PATCH', pathOf(await client.notify('x')), { read: 'yes' })).status,
        400,
      );
    });

    it("keeps a user from reading or changing another's", async () => {
      const [owner, other] = await Promise.all([Client.register(url()), Client.register(url())]);
      const notification = await owner.notify('private');
      for (const shape of ['', '/cursor', '/typeorm-paginate', '/page-meta', '/elements']) {
        const page = await other.get(
          `/api/notifications${shape}?filter.userId=$eq:1&filter=read=$eq:0 OR read=$eq:1`,
        );
        assert.doesNotMatch(JSON.stringify(page), /"createdAt":/);
      }
      assert.deepEqual(await other.get('/api/notifications/unread-count'), { count: 0 });
      assert.equal((await other.send('PATCH', pathOf(notification), { read: true })).status, 404);
      assert.equal((await other.send('DELETE', pathOf(notification))).status, 404);
      await other.send('POST', '/api/notifications/read-all');
      assert.deepEqual(await list(owner), [notification]);
    });
  });
}
