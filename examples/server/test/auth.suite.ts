import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Client, DEMO, User } from './client';

export function describeAuth(url: () => string): void {
  describe('auth', () => {
    it('registers with a message, and then lets the user sign in, in any letter case', async () => {
      const client = new Client(url());
      const account = { name: ' Mint Walrus ', email: 'Mint@Example.com', password: 'long enough' };
      const { status, headers, body } = await client.send<User>(
        'POST',
        '/api/auth/register',
        account,
      );
      assert.equal(status, 201);
      assert.equal(headers.get('x-notification-type'), 'success');
      assert.equal(headers.get('x-notification-body'), 'Registration%20successful');
      assert.deepEqual(Object.keys(body), ['id', 'name', 'email', 'phone', 'createdAt']);
      assert.deepEqual([body.name, body.email], ['Mint Walrus', 'mint@example.com']);
      assert.equal(client.cookie, '');

      const login = await client.send('POST', '/api/auth/login', {
        ...account,
        email: 'MINT@example.com',
      });
      assert.match(login.headers.get('set-cookie') ?? '', /HttpOnly; SameSite=Lax/);
      assert.deepEqual(login.body, body);
      assert.deepEqual(await client.get('/api/auth/me'), body);
    });

    const logIn = (headers: Record<string, string>, body = JSON.stringify(DEMO)) =>
      fetch(`${url()}/api/auth/login`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body,
      });

    it("lets neither a form nor another site's page sign a visitor in", async () => {
      const form = { 'content-type': 'application/x-www-form-urlencoded' };
      for (const refused of [
        await logIn(form, String(new URLSearchParams(DEMO))),
        await logIn({ origin: 'https://other.example' }),
        await logIn({ 'sec-fetch-site': 'same-site' }),
      ]) {
        assert.ok(refused.status === 400 || refused.status === 403);
        assert.equal(refused.headers.get('set-cookie'), null);
      }
      assert.equal((await logIn({ origin: url() })).status, 200);
    });

    it('makes the cookie Secure behind a proxy with HTTPS', async () => {
      const { headers } = await logIn({ 'x-forwarded-proto': 'https' });
      assert.match(headers.get('set-cookie') ?? '', /; Secure/);
    });

    it("ends the browser's old session with a new login, and lets no cache keep who it is", async () => {
      const client = await Client.signIn(url());
      const former = new Client(url(), client.cookie);
      await client.send('POST', '/api/auth/login', DEMO);
      assert.equal((await former.send('GET', '/api/auth/me')).status, 401);
      const { status, headers } = await client.send('GET', '/api/auth/me');
      assert.deepEqual([status, headers.get('cache-control')], [200, 'no-store']);
    });

    it("does not revive a restored user's sessions, nor end those of one who was not deleted", async () => {
      const [admin, client] = [await Client.signIn(url()), await Client.register(url())];
      const path = `/api/users/${String((await client.get<User>('/api/auth/me')).id)}`;
      await admin.send('POST', `${path}/restore`);
      assert.equal((await client.send('GET', '/api/auth/me')).status, 200);
      await admin.send('DELETE', path);
      assert.equal((await admin.send('POST', `${path}/restore`)).status, 200);
      assert.equal((await client.send('GET', '/api/auth/me')).status, 401);
    });

    it('names each invalid field, and attaches no success message', async () => {
      for (const account of [
        undefined,
        { name: ' ', email: 'no', password: 'short' },
        { name: 'a\0', email: '\ud800@example.com', password: 12345678 },
      ]) {
        const { status, headers, body } = await new Client(url()).send(
          'POST',
          '/api/auth/register',
          account,
        );
        assert.equal(status, 400);
        assert.deepEqual(body.errors.map(({ field }) => field).sort(), [
          'email',
          'name',
          'password',
        ]);
        assert.equal(headers.get('x-notification-body'), null);
      }
    });

    it('gives an email to only one of two parallel registrations', async () => {
      const account = { name: 'Twin', email: 'twin@example.com', password: 'long enough' };
      const replies = await Promise.all(
        [1, 2].map(() => new Client(url()).send('POST', '/api/auth/register', account)),
      );
      assert.deepEqual(replies.map(({ status }) => status).sort(), [201, 409]);
    });

    it('answers alike for a wrong password, an unknown email and a user with no password', async () => {
      for (const email of [DEMO.email, 'nobody@example.com', 'amber.falcon@example.com']) {
        const client = new Client(url());
        const { status, body } = await client.send('POST', '/api/auth/login', {
          email,
          password: 'wrong',
        });
        assert.deepEqual(
          [status, body.message, client.cookie],
          [401, 'Wrong email or password.', ''],
        );
      }
    });

    it('forgets the login on the server at logout', async () => {
      const client = await Client.signIn(url());
      const copy = new Client(url(), client.cookie);
      assert.equal((await client.send('POST', '/api/auth/logout')).status, 204);
      assert.equal(client.cookie, 'demo_session=');
      assert.equal((await copy.send('GET', '/api/auth/me')).status, 401);
    });

    it('refuses every users and notifications route without a valid cookie', async () => {
      const { paths } = await new Client(url()).get<{ paths: Record<string, object> }>(
        '/api/docs-json',
      );
      const routes = Object.entries(paths)
        .filter(([path]) => /^\/api\/(users|notifications)/.test(path))
        .flatMap(([path, methods]) =>
          Object.keys(methods).map((method) => [method.toUpperCase(), path.replace('{id}', '1')]),
        );
      assert.equal(routes.length, 17);
      for (const [method, path] of routes) {
        for (const cookie of ['', 'demo_session=unknown']) {
          assert.equal((await new Client(url(), cookie).send(method, path)).status, 401, path);
        }
      }
    });
  });
}
