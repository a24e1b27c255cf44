import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A real HTTP server on a free loopback port, which it keeps when it is started again. */
export abstract class LoopbackServer {
  private port = 0;
  private readonly server = createServer(
    (request, response) => void this.respond(request, response),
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

  protected abstract respond(request: IncomingMessage, response: ServerResponse): unknown;
}
