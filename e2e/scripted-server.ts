import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Page } from '@playwright/test';
import type { Requests } from './fixture/scenarios/http';
import { LoopbackServer } from './support/loopback-server';
import { test as base } from './support/test';

export interface Answer {
  status: number;
  headers?: Record<string, string | string[]>;
  body?: string | Buffer;
}

/** Gives every request the same answer, or none. */
class ScriptedServer extends LoopbackServer {
  answer?: Answer;

  protected respond(request: IncomingMessage, response: ServerResponse) {
    for (const name of ['allow-origin', 'allow-methods', 'expose-headers'])
      response.setHeader(`access-control-${name}`, '*');
    response.setHeader('cache-control', 'no-store');
    response.setHeader(
      'access-control-allow-headers',
      request.headers['access-control-request-headers'] ?? '*',
    );
    if (request.method === 'OPTIONS') response.end();
    else if (this.answer)
      response.writeHead(this.answer.status, this.answer.headers).end(this.answer.body);
    request.resume();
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
