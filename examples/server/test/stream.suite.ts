import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Client, Notification } from './client';
import { openStream, ServerEvent, take } from './event-stream';

const eventOf = (data: Notification): ServerEvent => ({ event: 'message', id: data.id, data });

export function describeStream(url: () => string): void {
  describe('the notification stream', () => {
    it("starts with ready, and then carries this user's notifications only", async () => {
      const [client, other] = await Promise.all([Client.register(url()), Client.register(url())]);
      const stream = await openStream(client);
      assert.deepEqual(await take(stream, 1), [{ event: 'ready', id: 0, data: {} }]);
      await other.notify('not yours');
      const mine = await client.notify('two\n\nlines, é');
      assert.deepEqual(await take(stream, 1), [eventOf(mine)]);
      assert.deepEqual(await take(await openStream(client), 1), [
        { event: 'ready', id: mine.id, data: {} },
      ]);
    });

    it('resumes after the header, else after the query parameter', async () => {
      const client = await Client.register(url());
      const [first, second] = [await client.notify('one'), await client.notify('two')];
      assert.deepEqual(
        await take(await openStream(client, '?lastEventId=0'), 2),
        [first, second].map(eventOf),
      );
      const resumed = await openStream(client, '?lastEventId=0', {
        'last-event-id': String(first.id),
      });
      assert.deepEqual(await take(resumed, 1), [eventOf(second)]);
    });

    it('replays a long backlog in order', async () => {
      const events = await take(
        await openStream(await Client.signIn(url()), '?lastEventId=9000'),
        1000,
      );
      assert.deepEqual(
        events.map(({ id }) => id),
        Array.from({ length: 1000 }, (_, index) => 9001 + index),
      );
    });

    it('loses and doubles nothing that is created while it connects', async () => {
      const client = await Client.register(url());
      const burst = (): Promise<Notification[]> =>
        Promise.all(Array.from({ length: 20 }, () => client.notify('burst')));
      const [early, stream, late] = await Promise.all([
        burst(),
        openStream(client, '?lastEventId=0'),
        burst(),
      ]);
      const created = [...early, ...late, await client.notify('last')].sort((a, b) => a.id - b.id);
      assert.deepEqual(await take(stream, created.length), created.map(eventOf));
    });

    it('refuses an id that is no number, and is not muted by one from the future', async () => {
      const client = await Client.register(url());
      assert.equal(
        (await client.send('GET', '/api/notifications/stream?lastEventId=abc')).status,
        400,
      );
      const stream = await openStream(client, '?lastEventId=99999999999');
      const notification = await client.notify('still heard');
      assert.deepEqual(await take(stream, 1), [eventOf(notification)]);
    });

    it('ends at a logout, with no arrival or heartbeat to wake it', async () => {
      const client = await Client.register(url());
      const response = await fetch(`${url()}/api/notifications/stream?lastEventId=0`, {
        headers: { cookie: client.cookie },
        // Well before the next heartbeat.
        signal: AbortSignal.timeout(10_000),
      });
      await client.send('POST', '/api/auth/logout');
      assert.doesNotMatch(await response.text(), /data:/);
    });

    it('sends nothing more after a logout', async () => {
      const credentials = { name: 'Two Tabs', email: 'tabs@example.com', password: 'long enough' };
      await new Client(url()).send('POST', '/api/auth/register', credentials);
      const [here, elsewhere] = await Promise.all(
        [1, 2].map(() => Client.signIn(url(), credentials)),
      );
      const stream = await openStream(here, '?lastEventId=0');
      await here.send('POST', '/api/auth/logout');
      await elsewhere.notify('too late');
      assert.equal((await stream.next()).done, true);
    });
  });
}
