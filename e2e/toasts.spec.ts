import { alertsOn, expect, test } from './support/test';

test('a toast floats with no outlet on the page', async ({ page, open }) => {
  await open('toasts');
  await page.evaluate(() => void app.alerts.error('Disk full'));
  await expect(alertsOn(page)).toHaveText(['Disk full']);
});
