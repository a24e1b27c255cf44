import type { Page } from '@playwright/test';

/** The fixture and the server-rendered app name their chunks. */
export const RUNTIME = /\/runtime-[^/]*\.js$/;

/** Keeps the runtime from arriving, and gives the function that lets it through. */
export async function holdRuntime(page: Page) {
  let deliver!: () => void;
  const delivered = new Promise<void>((resolve) => (deliver = resolve));
  await page.route(RUNTIME, (route) => delivered.then(() => route.continue()));
  return deliver;
}

/** What the fallback says, one entry for each alert. */
export function plainAlertsOn(page: Page) {
  return page.locator('app-alerts-fallback').getByRole('alert');
}
