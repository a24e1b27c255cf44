import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, join } from 'node:path';
import { ROOT } from '../../scripts/processes';
import { LoopbackServer } from './loopback-server';
import { test as base, expect } from './test';

/** What Angular's service worker needs in order to run, with nothing to cache. */
const MANIFEST = { configVersion: 1, index: '/index.html', hashTable: {}, navigationUrls: [] };

/** Serves the fixture and Angular's service worker, and notes each request to `/api` that arrives. */
class RecordingServer extends LoopbackServer {
  /** Such as "PUT /api/book Bearer new". */
  readonly received: string[] = [];
  status = 204;

  protected async respond(request: IncomingMessage, response: ServerResponse) {
    const { pathname } = new URL(request.url!, this.url);
    await once(request.resume(), 'end');
    if (pathname.startsWith('/api/')) {
      this.received.push(
        [request.method, pathname, request.headers.authorization].join(' ').trim(),
      );
      return response.writeHead(this.status).end();
    }
    if (pathname === '/ngsw.json') return response.end(JSON.stringify(MANIFEST));
    const isScript = pathname.endsWith('.js');
    const folder =
      pathname === '/ngsw-worker.js'
        ? 'node_modules/@angular/service-worker'
        : 'dist/fixture/browser';
    const file = await readFile(join(ROOT, folder, isScript ? basename(pathname) : 'index.html'));
    return response
      .writeHead(200, { 'content-type': isScript ? 'text/javascript' : 'text/html' })
      .end(file);
  }
}

/** Its page has the scenario `ways-out` open, from that server. */
export const test = base.extend<{ server: RecordingServer }>({
  // The scenario writes to storage while its page goes away.
  freshPage: true,
  server: [
    async ({ page }, use) => {
      const server = new RecordingServer();
      await server.start();
      await page.goto(`${server.url}/?scenario=ways-out`);
      await page.evaluate(() => appStarted);
      await expect(page.getByRole('button', { name: 'Save' })).toBeVisible();
      await use(server);
      await server.stop();
    },
    { auto: true },
  ],
});
