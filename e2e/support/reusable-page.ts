import type { Browser, BrowserContextOptions, CDPSession, Page } from '@playwright/test';

/**
 * A page in its own context, which serves one test after another. A new page costs more than most
 * tests do, since its process must compile Angular again. Playwright's `reuseContext` saves little,
 * as it clears the cache, and it lets permissions and history through to the next test.
 */
export class ReusablePage {
  /** A test has changed something that `reset` cannot undo. */
  private spoiled = false;
  private readonly undo: (() => unknown)[] = [];
  private readonly origins = new Set<string>();

  static async open(browser: Browser, options: BrowserContextOptions) {
    const context = await browser.newContext(options);
    const page = await context.newPage();
    return new ReusablePage(page, options, await context.newCDPSession(page));
  }

  private constructor(
    readonly page: Page,
    readonly options: BrowserContextOptions,
    private readonly devtools: CDPSession,
  ) {
    const context = page.context();
    page.on('framenavigated', (frame) => this.origins.add(new URL(frame.url()).origin));
    context.on('page', () => (this.spoiled = true));
    context.on('serviceworker', () => (this.spoiled = true));

    this.spoilOn(context, ['addInitScript', 'exposeBinding', 'exposeFunction']);
    this.spoilOn(context, ['grantPermissions', 'setGeolocation', 'setOffline', 'setStorageState']);
    this.spoilOn(page, ['addLocatorHandler', 'exposeBinding', 'exposeFunction']);
    this.spoilOn(page.clock, ['install', 'pauseAt', 'setFixedTime', 'setSystemTime']);
    this.spoilOn(page.clock, ['fastForward', 'resume', 'runFor']);
    this.spoilOn(page.keyboard, ['down']);
    this.spoilOn(page.mouse, ['down']);
    for (const target of [page, context]) {
      this.spoilOn(target, ['route', 'routeFromHAR', 'routeWebSocket', 'setExtraHTTPHeaders']);
      this.spoilOn(target, ['setDefaultNavigationTimeout', 'setDefaultTimeout']);
      afterCalls(target, ['addListener', 'on', 'once'], ([event, listener]) =>
        this.undo.push(() => (target as Page).off(event as 'close', listener as () => void)),
      );
    }
    afterCalls(context, ['newCDPSession'], (_, session) =>
      this.undo.push(async () => (await (session as Promise<CDPSession>)).detach()),
    );
    afterCalls(page, ['addInitScript'], (_, script) =>
      this.undo.push(async () => (await (script as ReturnType<Page['addInitScript']>)).dispose()),
    );
  }

  /** Makes the page as good as new but for its caches, and tells whether that was possible. */
  async reset(): Promise<boolean> {
    this.origins.delete('null');
    // Only the storage of the current origin can be reached.
    if (this.spoiled || this.page.isClosed() || this.origins.size > 1) return false;
    // It fails on the browser's error page, and when a navigation was still under way.
    await this.clear().catch(() => (this.spoiled = true));
    return !this.spoiled;
  }

  close() {
    return this.page.context().close();
  }

  private async clear() {
    const { page } = this;
    for (const undo of this.undo.splice(0)) await undo();
    // Chromium would hover over whatever the next test draws under the pointer.
    await page.mouse.move(-1, -1);
    await page.evaluate(clearStorage);
    await page.goto('about:blank');
    const { viewport, colorScheme, contrast, forcedColors, reducedMotion } = this.options;
    if (viewport) await page.setViewportSize(viewport);
    await page.emulateMedia({
      media: null,
      colorScheme: colorScheme ?? 'light',
      contrast: contrast ?? 'no-preference',
      forcedColors: forcedColors ?? 'none',
      reducedMotion: reducedMotion ?? 'no-preference',
    });
    await this.devtools.send('Page.resetNavigationHistory');
    await page.context().clearCookies();
    this.origins.clear();
  }

  private spoilOn<T>(target: T, methods: (keyof T)[]) {
    afterCalls(target, methods, () => (this.spoiled = true));
  }
}

function afterCalls<T>(
  target: T,
  methods: (keyof T)[],
  note: (args: unknown[], result: unknown) => void,
) {
  for (const name of methods) {
    const method = target[name] as (...args: unknown[]) => unknown;
    target[name] = ((...args: unknown[]) => {
      const result = method.apply(target, args);
      note(args, result);
      return result;
    }) as T[keyof T];
  }
}

/** Runs in the page. */
async function clearStorage() {
  if ((await indexedDB.databases()).length || (await caches.keys()).length) {
    throw new Error('Only a new context is sure to have no databases.');
  }
  localStorage.clear();
  sessionStorage.clear();
  window.name = '';
}
