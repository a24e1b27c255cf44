import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import type { Requests } from './fixture/scenarios/http';
import { test as base } from './support/test';

export interface Answer {
  status: number;
  headers?: Record<string, string | string[]>;
  body?: string | Buffer;
}

/** A real HTTP server on loopback that gives every request the same answer, or none. */
class ScriptedServer {
  answer?: Answer;
  private port = 0;
  private readonly server = createServer((request, response) => {
    for (const name of ['allow-origin', 'expose-headers'])
      response.setHeader(`access-control-${name}`, '*');
    response.setHeader('cache-control', 'no-store');
    if (this.answer)
      response.writeHead(this.answer.status, this.answer.headers).end(this.answer.body);
    request.resume();
  });

  get url() {
    return `http://127.0.0.1:${this.port}`;
  }

  async start() {
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
    this.port = (this.server.address() as AddressInfo).port;
  }

  async stop() {
    this.server.close();
    this.server.closeAllConnections();
    await once(this.server, 'close');
  }
}

export const test = base.extend<{ server: ScriptedServer }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
  server: async ({}, use) => {
    const server = new ScriptedServer();
    await server.start();
    await use(server);
    await server.stop();
  },
});

/** Sends requests at once from the `http` scenario, and waits until all have ended. */
export async function send(
  page: Page,
  urls: string | string[],
  options: object = {},
  method = 'GET',
) {
  await page.evaluate(
    ({ urls, options, method }) =>
      Promise.all(urls.map((url) => (app.root as Requests).send(url, options, method))),
    { urls: [urls].flat(), options, method },
  );
}
