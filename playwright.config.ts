import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS } from './e2e/support/launch-options';

export default defineConfig({
  testDir: 'e2e',
  testIgnore: 'screen-reader/**',
  fullyParallel: true,
  forbidOnly: !!process.env['CI'],
  // Tests often wait for an animation, so three workers are needed to keep two cores busy.
  workers: 3,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: { launchOptions: LAUNCH_OPTIONS },
});
