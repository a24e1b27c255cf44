import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { Client, DEMO, Paginated, User } from './client';

export function describeUsers(url: () => string): void {
  describe('users', () => {
    let demo: Client;
    const list = (query: string): Promise<Paginated<User>> => demo.get(`/api/users?${query}`);
    before(async () => {
      demo = await Client.signIn(url());
    });

    it('pages, sorts and searches', async () => {
      const { data, meta } = await list('search=FALCON&sortBy=name:DESC&limit=2&page=2');
      assert.deepEqual(
        data.map(({ name }) => name),
        ['Silver Falcon', 'Ochre Falcon'],
      );
      assert.equal(meta.totalItems, 9);
    });

    it('sorts and searches with no regard to case or accents, and knows no wildcards', async () => {
      const names = ['Ärger', 'bob', 'Øystein', 'Özil', 'Straße 100%', 'Zed', 'Жанна'];
      for (const [index, name] of [...names].reverse().entries()) {
        await demo.send('POST', '/api/users', { name, email: `${String(index)}@letters.example` });
      }
      const found = async (search: string): Promise<string[]> => {
        const { data } = await list(`sortBy=name:ASC&search=${encodeURIComponent(search)}`);
        return data.map(({ name }) => name);
      };
      assert.deepEqual(await found('@letters.'), names);
      for (const search of ['özil', 'OZIL']) assert.deepEqual(await found(search), ['Özil']);
      for (const search of ['%', 'STRASSE']) assert.deepEqual(await found(search), ['Straße 100%']);
      assert.deepEqual(await found('жанна'), ['Жанна']);
      for (const search of ['_', '!', '\\']) assert.deepEqual(await found(search), []);

      const [zed] = (await list('search=zed')).data;
      await demo.send('PATCH', `/api/users/${String(zed.id)}`, { name: 'Ábel' });
      assert.equal((await found('@letters.'))[0], 'Ábel');
    });

    it("frees a deleted user's email, and then refuses to restore them", async () => {
      const user = { name: 'Moss Wren', email: 'wren@example.com' };
      const path = `/api/users/${String((await demo.send<User>('POST', '/api/users', user)).body.id)}`;
      await demo.send('DELETE', path);
      assert.equal((await demo.send('POST', '/api/users', user)).status, 201);
      const { status, body } = await demo.send('POST', `${path}/restore`);
      assert.deepEqual([status, body.errors[0].field], [409, 'email']);
    });

    it('keeps both of two changes that are made at once to different fields', async () => {
      const changes = [{ name: 'Rose Finch' }, { phone: '020 7946 0999' }, {}];
      await Promise.all(changes.map((each) => demo.send('PATCH', '/api/users/3', each)));
      const { name, phone } = await demo.get<User & { phone: string }>('/api/users/3');
      assert.deepEqual([name, phone], ['Rose Finch', '020 7946 0999']);
    });

    it('neither shows, sorts nor filters by the password hash', async () => {
      const page = await list(
        'select=passwordHash&sortBy=passwordHash:DESC&filter.passwordHash=$null',
      );
      assert.deepEqual(page.data, (await list('')).data);
      assert.deepEqual(Object.keys(page.data[0]), ['id', 'name', 'email', 'phone', 'createdAt']);
    });

    it('creates and updates, each with its message', async () => {
      const created = await demo.send<User>('POST', '/api/users', {
        id: 1,
        name: 'Rust Crab',
        email: 'crab@example.com',
      });
      assert.equal(created.headers.get('x-notification-body'), 'User%20created');
      assert.notEqual(created.body.id, 1);

      const path = `/api/users/${String(created.body.id)}`;
      const updated = await demo.send('PATCH', path, { name: 'Coral Crab' });
      assert.equal(updated.headers.get('x-notification-body'), 'User%20updated');
      assert.deepEqual(await demo.get(path), { ...created.body, name: 'Coral Crab' });
    });

    it('takes a phone number or none, and refuses anything else', async () => {
      for (const phone of ['+44 (0)20 7946-0123', '555.123.4567', '(+49) 30 / 123456', '']) {
        assert.equal(
          (await demo.send<{ phone: string }>('PATCH', '/api/users/2', { phone })).body.phone,
          phone,
        );
      }
      for (const phone of ['12', 'call me', null, 2079460123]) {
        const { status, body } = await demo.send('PATCH', '/api/users/2', { phone });
        assert.deepEqual([status, body.errors[0].field], [400, 'phone']);
      }
    });

    it('refuses a taken email and a null name as field errors', async () => {
      const taken = await demo.send('PATCH', '/api/users/2', { email: DEMO.email });
      assert.deepEqual([taken.status, taken.body.errors[0].field], [409, 'email']);
      assert.equal(taken.headers.get('x-notification-body'), null);
      const empty = await demo.send('PATCH', '/api/users/2', { name: null });
      assert.deepEqual([empty.status, empty.body.errors[0].field], [400, 'name']);
    });

    it('does not let an update touch the password', async () => {
      const changes = { password: 'something else', passwordHash: 'a:b' };
      assert.equal((await demo.send('PATCH', '/api/users/1', changes)).status, 200);
      assert.equal((await new Client(url()).send('POST', '/api/auth/login', DEMO)).status, 200);
    });

    it('deletes with no message, locks the user out, and restores', async () => {
      const other = await Client.register(url());
      const user = await other.get<User>('/api/auth/me');
      const path = `/api/users/${String(user.id)}`;

      const deleted = await demo.send('DELETE', path);
      assert.deepEqual([deleted.status, deleted.headers.get('x-notification-type')], [204, null]);
      assert.equal((await demo.send('GET', path)).status, 404);
      assert.deepEqual((await list(`search=${user.email}&withDeleted=true`)).data, []);
      assert.equal((await other.send('GET', '/api/auth/me')).status, 401);

      const restored = await demo.send('POST', `${path}/restore`);
      assert.equal(restored.headers.get('x-notification-body'), 'User%20restored');
      assert.deepEqual((await list(`search=${user.email}`)).data, [user]);
    });

    it('refuses to delete the signed-in user', async () => {
      assert.equal((await demo.send('DELETE', '/api/users/1')).status, 409);
    });

    it('answers 404 for an id that is unknown or is no id', async () => {
      for (const id of ['9999', 'abc', '1.5', '99999999999']) {
        for (const method of ['GET', 'PATCH', 'DELETE']) {
          assert.equal(
            (await demo.send(method, `/api/users/${id}`)).status,
            404,
            `${method} ${id}`,
          );
        }
        assert.equal((await demo.send('POST', `/api/users/${id}/restore`)).status, 404);
      }
    });
  });
}
