import type { Locator, Page } from '@playwright/test';
import { motionEnded } from './toasts';

export type Place = readonly [x: number, y: number];

/** Where the element is now. A user aims there, and does not look again before the click. */
export async function placeOf(target: Locator): Promise<Place> {
  await target.waitFor();
  await motionEnded(target.page());
  const { x, y, width, height } = (await target.boundingBox())!;
  return [x + width / 2, y + height / 2];
}

/** Moves there, lets the page answer, and clicks. The browser counts the clicks as one run. */
export async function clickThere(page: Page, place: Place, clicks = 1) {
  await page.mouse.move(...place);
  for (let clickCount = 1; clickCount <= clicks; clickCount++) {
    await page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))),
    );
    await motionEnded(page);
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
  }
}
