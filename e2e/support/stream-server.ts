import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { ROOT } from '../../scripts/processes';
import { LoopbackServer } from './loopback-server';

interface Note {
  id: number;
  user: string;
  type: string;
  text: string;
  createdAt: number;
  read: boolean;
}

/** The tenant, a token up to its dash, or the cookie `user`. */
function userOf({ headers }: IncomingMessage): string | undefined {
  const token = String(headers['x-tenant'] ?? headers.authorization ?? '').replace('Bearer ', '');
  if (!token) return /user=(\w+)/.exec(headers.cookie ?? '')?.[1];
  return token.endsWith('-expired') ? undefined : token.split('-')[0];
}

/** Serves the fixture and an inbox over HTTP/1.1, and tells who holds a stream. */
export class StreamServer extends LoopbackServer {
  /** How many times a stream was asked for. */
  attempts = 0;
  /** Answers in place of a stream. */
  status?: number;
  namesUser = false;

  private readonly notes: Note[] = [];
  private readonly open = new Map<ServerResponse, string>();

  /** The user of each open stream. */
  streams = () => [...this.open.values()].sort();

  notify(user: string, text: string) {
    // A warning's toast stays.
    const note = {
      id: this.notes.length + 1,
      user,
      type: 'warning',
      text,
      createdAt: Date.now(),
      read: false,
    };
    this.notes.push(note);
    for (const [stream, owner] of this.open) if (owner === user) this.send(stream, note);
  }

  endStreams() {
    for (const stream of this.open.keys()) stream.end();
    this.open.clear();
  }

  protected async respond(request: IncomingMessage, response: ServerResponse) {
    const { pathname } = new URL(request.url!, this.url);
    if (!pathname.startsWith('/api/')) return this.serveFile(pathname, response);
    const user = userOf(request);
    const own = this.notes.filter((note) => note.user === user);
    const last = pathname.split('/').at(-1);
    if (last === 'stream') this.attempts++;
    if (!user) return response.writeHead(401).end();
    if (this.namesUser) response.setHeader('x-inbox-user', user);
    if (last === 'stream') return this.stream(request, response, user, own);
    if (request.method === 'PATCH') own.find(({ id }) => id === Number(last))!.read = true;
    const count = own.filter(({ read }) => !read).length;
    return response.end(JSON.stringify({ count, data: own.reverse(), meta: { totalPages: 1 } }));
  }

  private stream(request: IncomingMessage, response: ServerResponse, user: string, own: Note[]) {
    if (this.status) return void response.writeHead(this.status).end();
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('retry: 50\n\n');
    const lastId = request.headers['last-event-id'];
    if (!lastId) response.write(`event: ready\nid: ${own.at(-1)?.id ?? 0}\ndata: {}\n\n`);
    for (const note of own) if (note.id > Number(lastId)) this.send(response, note);
    this.open.set(response, user);
    response.on('close', () => this.open.delete(response));
  }

  private send(stream: ServerResponse, note: Note) {
    stream.write(`id: ${note.id}\ndata: ${JSON.stringify(note)}\n\n`);
  }

  private async serveFile(path: string, response: ServerResponse) {
    const file = join(ROOT, 'dist/fixture/browser', path === '/' ? 'index.html' : path);
    response.setHeader('content-type', path === '/' ? 'text/html' : 'text/javascript');
    response.end(await readFile(file).catch(() => ''));
  }
}
