import { join } from 'node:path';
import type { Browser, CDPSession, Page } from '@playwright/test';
import type {} from './driver';

/** The browser's requests are answered from disk, so nothing listens here. */
const ORIGIN = 'http://localhost';

/** Time for start-up, and for what a library does when the page is first idle, in ms. */
const SETTLING_TIME = 600;

export interface OpenApp {
  page: Page;
  devtools: CDPSession;
  /** What the page has thrown. */
  errors: string[];
}

/** Opens a built app in a browser context of its own, so that no cache or compiled code carries over. */
export async function withApp<T>(
  browser: Browser,
  folder: string,
  use: (app: OpenApp) => Promise<T>,
): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  try {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.route('**/*', (route) => {
      const { origin, pathname } = new URL(route.request().url());
      return origin === ORIGIN ? route.fulfill({ path: join(folder, pathname) }) : route.abort();
    });
    await page.goto(`${ORIGIN}/index.html`);
    await page.waitForFunction('globalThis.driver');
    await page.waitForTimeout(SETTLING_TIME);
    return await use({ page, devtools: await page.context().newCDPSession(page), errors });
  } finally {
    await page.close();
  }
}

/** The main thread's CPU time, in ms, that `work` takes. It throws if the page does. */
export async function taskTimeOf(
  { devtools, errors }: OpenApp,
  work: () => Promise<unknown>,
): Promise<number> {
  const taskDuration = async (): Promise<number> => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const before = await taskDuration();
  await work();
  const thrown = errors.find((error) => !error.startsWith('Failed to load resource'));
  if (thrown) throw new Error(thrown);
  return (await taskDuration()) - before;
}
