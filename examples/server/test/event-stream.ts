import assert from 'node:assert/strict';
import { Client } from './client';

export interface ServerEvent {
  event: string;
  id: number;
  data: unknown;
}

export type EventStream = AsyncGenerator<ServerEvent, void>;

export async function openStream(
  client: Client,
  query = '',
  headers: Record<string, string> = {},
): Promise<EventStream> {
  const response = await fetch(`${client.url}/api/notifications/stream${query}`, {
    headers: { cookie: client.cookie, ...headers },
    signal: AbortSignal.timeout(10_000),
  });
  assert.match(response.headers.get('content-type') ?? '', /^text\/event-stream/);
  assert.ok(response.body);
  return parse(response.body.pipeThrough(new TextDecoderStream()));
}

export async function take(stream: EventStream, count: number): Promise<ServerEvent[]> {
  const events: ServerEvent[] = [];
  while (events.length < count) {
    const { value } = await stream.next();
    assert.ok(value, 'The stream ended early');
    events.push(value);
  }
  return events;
}

async function* parse(chunks: AsyncIterable<string>): EventStream {
  let rest = '';
  for await (const chunk of chunks) {
    const blocks = (rest + chunk).split('\n\n');
    rest = blocks.pop() ?? '';
    for (const block of blocks) {
      const field = (name: string): string | undefined =>
        new RegExp(`^${name}: (.*)$`, 'm').exec(block)?.[1];
      const data = field('data');
      if (data)
        yield {
          event: field('event') ?? 'message',
          id: Number(field('id')),
          data: JSON.parse(data),
        };
    }
  }
}
