import { button } from '../support/dialogs';
import { raise } from '../support/toasts';
import { expect, test, timesIn } from './test';

test("Retry's outcome is heard once, whether it fails or works", async ({ page, open, orca }) => {
  const statuses = [503, 503, 204];
  await page.route('**/api/book', (route) => route.fulfill({ status: statuses.shift() }));
  await open('ways-out');
  await button(page, 'Save').focus();
  await orca.hear('Save');
  await orca.press('Return');
  await orca.hear('unavailable');
  await button(page, 'Retry').focus();
  await orca.hear('Retry');

  await orca.press('Return');
  expect(timesIn(await orca.hear('unavailable'), 'unavailable')).toBe(1);
  await expect(button(page, 'Retry')).toBeFocused();
  await orca.press('Return');
  expect(timesIn(await orca.hear('It worked'), 'It worked')).toBe(1);
});

test('a deadline is heard once, and none of its ticks', async ({ page, open, orca }) => {
  await open('ways-out');
  await raise(page, { text: 'Your session ends.', deadline: Date.now() + 300_000 });
  // Orca logs each tick, so it is not quiet until the alert has gone.
  await expect.poll(() => orca.speech()).toMatch(/session ends.*left/);
  const announced = orca.speech();
  const timeLeft = page.locator('.alerts-time-left');
  for (let tick = 0; tick < 2; tick++) {
    await expect(timeLeft).not.toHaveText((await timeLeft.textContent())!);
  }
  await page.evaluate(() => app.alerts.clear());
  expect(await orca.hear()).toBe(announced);
});
