import type { Page } from '@playwright/test';
import { test as base, expect } from '../support/test';
import { type Desktop, startDesktop } from './desktop';
import { Orca } from './orca';

interface PerWorker {
  desktop: Desktop;
  orca: Orca;
  /** One window serves all tests, since Orca takes seconds to find its way into a new one. */
  window: Page;
}

/**
 * The other browser tests' `test`, in a real window that `orca` listens to. After `open`, focus is
 * on a button "Start here" at the top of the page, and Orca has nothing left to say.
 */
export const test = base.extend<object, PerWorker>({
  desktop: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
    async ({}, use) => {
      const desktop = await startDesktop();
      await use(desktop);
      await desktop.stop();
    },
    { scope: 'worker' },
  ],
  orca: [
    async ({ desktop }, use) => {
      const orca = new Orca(desktop);
      await orca.started();
      await use(orca);
      await orca.stop();
    },
    { scope: 'worker' },
  ],
  window: [
    async ({ playwright, desktop, orca }, use) => {
      const browser = await playwright.chromium.launch({
        executablePath: process.env['CHROME_BIN'],
        headless: false,
        env: desktop.env,
        args: ['--force-renderer-accessibility'],
      });
      const page = await (await browser.newContext({ viewport: null })).newPage();
      await page.setContent(
        '<button style="position: fixed; inset: 0; width: 100%; height: 100%">Welcome</button>',
      );
      // Only a real click takes focus from the address bar. The window may not be on screen yet.
      await expect(async () => {
        await orca.click(
          ...(await page.evaluate(() => [screenX + 100, screenY + outerHeight - 100] as const)),
        );
        await expect(page.getByRole('button')).toBeFocused({ timeout: 1000 });
      }).toPass();
      await use(page);
      await browser.close();
    },
    { scope: 'worker' },
  ],
  context: ({ window }, use) => use(window.context()),
  page: async ({ window }, use) => {
    await use(window);
    await window.unrouteAll();
    await window.context().clearCookies();
  },
  open: async ({ open, page, orca }, use) => {
    await use(async (...scenario) => {
      await open(...scenario);
      // Orca moves focus while it takes in a new page, and nothing tells when it has done so.
      await expect(async () => {
        await orca.hear();
        await page.evaluate(focusNewStartButton);
        await expect.poll(() => orca.speech(), { timeout: 5000 }).toContain('Start here');
        expect(await orca.hear()).not.toMatch(/loading/i);
        expect(await page.evaluate(() => document.activeElement!.id)).toBe('start');
      }).toPass();
    });
  },
});

function focusNewStartButton() {
  const old = document.querySelector('#start');
  const start = Object.assign(document.createElement('button'), {
    id: 'start',
    textContent: 'Start here',
  });
  document.querySelector('main')!.prepend(start);
  start.focus();
  old?.remove();
}

/** How many times `words` occur in `speech`. */
export function timesIn(speech: string, words: string) {
  return speech.split(words).length - 1;
}

export { expect };
