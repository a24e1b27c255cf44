import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import { ROOT } from '../../scripts/processes';
import { test as base, expect } from './test';

/** What Angular's service worker needs in order to run, with nothing to cache. */
const MANIFEST = { configVersion: 1, index: '/index.html', hashTable: {}, navigationUrls: [] };

/** Serves the fixture and Angular's service worker, and notes each request to `/api` that arrives. */
class RecordingServer {
  /** Such as "PUT /api/book Bearer new". */
  readonly received: string[] = [];
  status = 204;
  private port = 0;
  private readonly server = createServer(
    (request, response) => void this.answer(request, response),
  );

  get url() {
    return `http://127.0.0.1:${this.port}`;
  }

  async start() {
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
    this.port = (this.server.address() as AddressInfo).port;
  }

  async stop() {
    if (!this.server.listening) return;
    this.server.close().closeAllConnections();
    await once(this.server, 'close');
  }

  private async answer(request: IncomingMessage, response: ServerResponse) {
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
  server: [
    async ({ page }, use) => {
      const server = new RecordingServer();
      await server.start();
      await page.goto(`${server.url}/?scenario=ways-out`);
      await expect(page.getByRole('button', { name: 'Save' })).toBeVisible();
      await use(server);
      await server.stop();
    },
    { auto: true },
  ],
});
