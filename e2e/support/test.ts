import { test as base, expect, type Page } from '@playwright/test';
import type {} from '../fixture/scenario';
import { startExampleServer } from './example-server';

interface PerTest {
  /** Loads `fixture/scenarios/<name>.ts`, which gets `options`, at `path`. */
  open: (name: string, options?: unknown, path?: string) => Promise<void>;
  /** Uncaught errors and `console.error` calls. Any that a test leaves in here fail it. */
  errors: string[];
}

interface PerWorker {
  demoUrl: string;
  fixtureUrl: string;
}

function served(built: 'demo' | 'fixture') {
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
  return async ({}, use: (url: string) => Promise<void>) => {
    const server = await startExampleServer(built);
    await use(server.url);
    await server.stop();
  };
}

export const test = base.extend<PerTest, PerWorker>({
  demoUrl: [served('demo'), { scope: 'worker' }],
  fixtureUrl: [served('fixture'), { scope: 'worker' }],
  errors: [
    async ({ page }, use) => {
      const errors: string[] = [];
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => {
        // The browser logs each failed request itself.
        const isOurs = !message.text().startsWith('Failed to load resource');
        if (message.type() === 'error' && isOurs) errors.push(message.text());
      });
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
  open: async ({ page, fixtureUrl }, use) => {
    await use(async (name, options, path = '/') => {
      await page.addInitScript((setUp) => (globalThis.scenarioSetUp = setUp), { name, options });
      await page.goto(fixtureUrl + path);
      await expect.poll(() => page.evaluate(() => 'app' in globalThis)).toBe(true);
    });
  },
});

/** The alerts on screen, without those that are animating out. */
export function alertsOn(page: Page, scope = '') {
  return page.locator(`${scope} app-alert-item:not([inert]) > app-alert`);
}

export { expect };
