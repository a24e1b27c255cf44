import type { Locator, Page } from '@playwright/test';
import type { Alert } from 'ngrx-alerts';

/** Raises alerts in one tick. They are toasts, unless they name a key. */
export function raise(page: Page, ...alerts: Alert[]) {
  return page.evaluate((json) => {
    for (const alert of JSON.parse(json)) app.alerts.show({ alertKey: 'toast', ...alert });
  }, JSON.stringify(alerts));
}

export function storedTexts(page: Page) {
  return page.evaluate(() => app.state().map(({ text }) => text as string));
}

/** Waits until nothing enters, leaves or reflows. */
export async function motionEnded(page: Page) {
  await page.evaluate(async () => {
    const moving = () =>
      document
        .getAnimations()
        .filter(
          ({ effect, playState }) =>
            playState === 'running' && Number(effect?.getComputedTiming().endTime) < 1000,
        );
    while (moving().length) await Promise.allSettled(moving().map(({ finished }) => finished));
  });
}

/** Stops the page's clock. Angular needs a moment of it to render, which the result gives as it lets time pass. */
export async function freezeTime(page: Page) {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  return async (duration = 0) => {
    await page.clock.runFor(1);
    await page.clock.runFor(duration);
    await page.clock.runFor(1);
  };
}

/** A click at the element's place, by a mouse that does not care what is on top there. */
export async function clickAt(page: Page, target: Locator) {
  await motionEnded(page);
  const { x, y, width, height } = (await target.boundingBox())!;
  await page.mouse.click(x + width / 2, y + height / 2);
}
