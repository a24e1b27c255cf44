import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base } from '../e2e/support/test';

/** `home` is an empty folder, which is kept if the test fails. */
export const test = base.extend<{ home: string }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
  home: async ({}, use) => {
    const home = mkdtempSync(join(tmpdir(), 'ngrx-alerts-'));
    await use(home);
    if (test.info().status === test.info().expectedStatus) rmSync(home, { recursive: true });
    else console.log(`The app is kept in ${home}`);
  },
});
