import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it, TestContext } from 'node:test';
import { Client, DEMO, Paginated } from './client';
import { openStream, take } from './event-stream';
import { ServerProcess } from './server-process';

const folder = mkdtempSync(join(tmpdir(), 'example-server-'));
after(() => {
  rmSync(folder, { recursive: true });
});

async function start(test: TestContext, env: Record<string, string>): Promise<ServerProcess> {
  const server = await ServerProcess.start(env);
  test.after(() => server.stop('SIGKILL'));
  return server;
}

async function assertStopsPromptly(server: ServerProcess, signal: NodeJS.Signals): Promise<void> {
  const begin = performance.now();
  await server.stop(signal);
  assert.ok(performance.now() - begin < 3000, `${signal} took too long`);
}

describe('the server process', { concurrency: true, timeout: 60_000 }, () => {
  it('stops with a stream open, and keeps logins and rows over a restart', async (test) => {
    const DATABASE_FILE = join(folder, 'data/test.sqlite');
    const first = await start(test, { DATABASE_FILE });
    const client = await Client.signIn(first.url);
    const [ready] = await take(await openStream(client), 1);
    const missed = await client.notify('missed');
    await assertStopsPromptly(first, 'SIGTERM');

    const stored = readFileSync(DATABASE_FILE);
    assert.ok(stored.includes(DEMO.email));
    assert.ok(!stored.includes(DEMO.password) && !stored.includes(client.cookie.split('=')[1]));

    const second = await start(test, { DATABASE_FILE });
    const returning = new Client(second.url, client.cookie);
    assert.equal((await returning.get<Paginated<unknown>>('/api/users')).meta.totalItems, 46);
    assert.equal(
      (await returning.get<Paginated<unknown>>('/api/notifications')).meta.totalItems,
      61,
    );
    const [event] = await take(await openStream(returning, `?lastEventId=${String(ready.id)}`), 1);
    assert.deepEqual(event.data, missed);
    await assertStopsPromptly(second, 'SIGINT');
  });

  it('serves a single-page app and Swagger beside the API, on loopback', async (test) => {
    const STATIC_DIR = mkdtempSync(join(folder, '.app-'));
    writeFileSync(join(STATIC_DIR, 'index.html'), 'the page');
    writeFileSync(join(STATIC_DIR, 'main.js'), 'the script');
    const { url } = await start(test, { STATIC_DIR });
    const text = async (path: string): Promise<string> => (await fetch(url + path)).text();

    assert.equal(new URL(url).hostname, '127.0.0.1');
    assert.equal(await text('/main.js'), 'the script');
    for (const path of ['/', '/users/7?page=2', '/apiary'])
      assert.equal(await text(path), 'the page');
    for (const path of ['/api', '/api/unknown', '/missing.js'])
      assert.equal((await fetch(url + path)).status, 404, path);
    assert.match(await text('/api/docs'), /swagger-ui/);
  });

  it('caps a slow answer at five seconds', async (test) => {
    const { url } = await start(test, {});
    assert.deepEqual(await new Client(url).get('/api/playground/slow?ms=999999'), {
      waitedMs: 5000,
    });
  });

  it('names a setting that is wrong', async () => {
    await assert.rejects(
      ServerProcess.start({ SEED_NOTIFICATIONS: 'many' }),
      /SEED_NOTIFICATIONS must be a whole number/,
    );
  });
});
