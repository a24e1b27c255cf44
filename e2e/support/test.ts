import { isDeepStrictEqual } from 'node:util';
import { test as base, type BrowserContextOptions, expect, type Page } from '@playwright/test';
import type {} from '../fixture/scenario';
import { startExampleServer } from './example-server';
import { ReusablePage } from './reusable-page';

interface PerTest {
  /** Loads `fixture/scenarios/<name>.ts`, which gets `options`, at `path`. */
  open: (name: string, options?: unknown, path?: string) => Promise<void>;
  /** Uncaught errors and `console.error` calls. Any that a test leaves in here fail it. */
  errors: string[];
  demoUrl: string;
  fixtureUrl: string;
  /** Set it for a page, process and cache that no other test has used or will use. */
  freshPage: boolean;
  /** Playwright's own fixture, which gathers what `test.use` says about the context. */
  _combinedContextOptions: BrowserContextOptions;
}

interface PerWorker {
  /** The URL of an example server, which the worker's tests share if they ask for the same one. */
  serve: (...args: Parameters<typeof startExampleServer>) => Promise<string>;
  /** The pages that earlier tests left for later ones. They close with the browser. */
  sparePages: ReusablePage[];
}

export const test = base.extend<PerTest, PerWorker>({
  serve: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
    async ({}, use) => {
      const servers = new Map<string, ReturnType<typeof startExampleServer>>();
      await use(async (...args) => {
        const key = JSON.stringify(args);
        if (!servers.has(key)) servers.set(key, startExampleServer(...args));
        return (await servers.get(key)!).url;
      });
      for (const server of servers.values()) await (await server).stop();
    },
    { scope: 'worker' },
  ],
  demoUrl: async ({ serve }, use) => use(await serve('demo')),
  fixtureUrl: async ({ serve }, use) => use(await serve('fixture')),
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
  sparePages: [({}, use) => use([]), { scope: 'worker' }],
  freshPage: [false, { option: true }],
  page: async ({ browser, sparePages, freshPage, _combinedContextOptions: options }, use, info) => {
    const index = sparePages.findIndex((spare) => isDeepStrictEqual(spare.options, options));
    const [spare] = freshPage || index < 0 ? [] : sparePages.splice(index, 1);
    const reusable = spare ?? (await ReusablePage.open(browser, options));
    await use(reusable.page);
    if (!freshPage && info.status === 'passed' && (await reusable.reset())) {
      sparePages.push(reusable);
    } else {
      await reusable.close();
    }
  },
  context: ({ page }, use) => use(page.context()),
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
      await page.evaluate(() => appStarted);
    });
  },
});

/** The alerts on screen, without those that are animating out. */
export function alertsOn(page: Page, scope = '') {
  return page.locator(`${scope} app-alert-item:not([inert]) > app-alert`);
}

export { expect };
