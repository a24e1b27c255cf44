import { after, before } from 'node:test';
import { describeAuth } from './auth.suite';
import { describeNotifications } from './notifications.suite';
import { describePaging } from './paging.suite';
import { describePlayground } from './playground.suite';
import { ServerProcess } from './server-process';
import { describeStream } from './stream.suite';
import { describeUsers } from './users.suite';

// Starting takes longer than most suites run, so they share one server.
let server: ServerProcess;
const url = (): string => server.url;

before(async () => {
  server = await ServerProcess.start({
    SEED_NOTIFICATIONS: '10000',
    DATABASE_URL: process.env.TEST_DATABASE_URL ?? '',
  });
});
after(() => server.stop());

describeAuth(url);
describeUsers(url);
describeNotifications(url);
describePaging(url);
describeStream(url);
describePlayground(url);
