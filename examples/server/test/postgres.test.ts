import assert from 'node:assert/strict';
import { it } from 'node:test';
import { DataSource } from 'typeorm';
import { Client, Notification, Paginated } from './client';
import { ServerProcess } from './server-process';

const url = process.env.TEST_DATABASE_URL;
const skip = !url && 'TEST_DATABASE_URL names no PostgreSQL database';

it(
  'opens a database of 0.3 with its rows, and pages by cursor past id 214,748',
  { skip },
  async (test) => {
    // The other tests use the given database meanwhile.
    const admin = await new DataSource({ type: 'postgres', url }).initialize();
    await admin.query('CREATE DATABASE of_the_last_release');
    await admin.destroy();
    const DATABASE_URL = (url ?? '').replace(/\/\w+(?=\?|$)/, '/of_the_last_release');
    await (await ServerProcess.start({ DATABASE_URL })).stop();

    const database = await new DataSource({ type: 'postgres', url: DATABASE_URL }).initialize();
    await database.query(`
    DROP TABLE migrations;
    ALTER TABLE notifications ALTER COLUMN id TYPE integer, DROP COLUMN link;
    ALTER SEQUENCE notifications_id_seq AS integer RESTART 300061;
    UPDATE notifications SET id = id + 300000`);
    await database.destroy();

    const server = await ServerProcess.start({ DATABASE_URL });
    test.after(() => server.stop());
    const client = await Client.signIn(server.url);
    assert.equal((await client.notify('new')).id, 300_061);
    const ids: number[] = [];
    for (let path: string | undefined = '/api/notifications/cursor'; path;) {
      const page: Paginated<Notification> = await client.get(path);
      ids.push(...page.data.map(({ id }) => id));
      path = page.links.next;
    }
    assert.deepEqual(
      ids,
      Array.from({ length: 61 }, (_, at) => 300_061 - at),
    );
  },
);
