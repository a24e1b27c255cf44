import type { Page } from '@playwright/test';
import type { Outlets } from './fixture/scenarios/strict-csp';
import { plainAlertsOn, RUNTIME } from './support/runtime-chunk';
import { alertsOn, expect, test } from './support/test';
import { raise } from './support/toasts';

const NONCE = 'fixture-nonce';
const MESSAGE = 'A <b>bold</b> <button data-action="dismiss">way out</button>';

/** Serves the fixture as a strict server would, and gives the list of violations. */
async function enforcePolicy(page: Page, fixtureUrl: string, policies: string) {
  const policy = [
    "default-src 'none'",
    'img-src data:',
    `script-src 'nonce-${NONCE}' 'strict-dynamic'`,
    `style-src 'nonce-${NONCE}'`,
    "require-trusted-types-for 'script'",
    `trusted-types ${policies}`,
  ].join('; ');
  await page.route(`${fixtureUrl}/`, async (route) => {
    const body = (await (await route.fetch()).text())
      .replace(/<(script|style|link)\b/g, `<$1 nonce="${NONCE}"`)
      .replace('<fixture-root', `<fixture-root ngCspNonce="${NONCE}"`);
    await route.fulfill({
      body,
      headers: { 'content-type': 'text/html', 'content-security-policy': policy },
    });
  });
  const violations: string[] = [];
  await page.exposeFunction('report', (violation: string) => violations.push(violation));
  await page.addInitScript(() =>
    document.addEventListener('securitypolicyviolation', ({ violatedDirective, sample }) =>
      Reflect.get(window, 'report')(`${violatedDirective}: ${sample}`),
    ),
  );
  return violations;
}

const sanitizeInApp = (page: Page) =>
  page.evaluate(() => (app.root as Outlets).sanitize('<h1>Title</h1>'));

test('every appearance is styled and works, with no violation', async ({
  page,
  open,
  fixtureUrl,
}) => {
  const violations = await enforcePolicy(page, fixtureUrl, 'ngrx-alerts');
  await open('strict-csp');
  for (const alertKey of ['global', 'form', 'toast']) {
    await raise(
      page,
      { alertKey, text: 'Busy', progress: 40, duration: 600_000, countdownBar: true },
      { alertKey, message: MESSAGE },
    );
  }

  await expect(page.locator('app-alert b')).toHaveCount(3);
  await expect(page.locator('app-alerts-layer')).toHaveCSS('pointer-events', 'none');
  for (const scope of ['app-alerts-layer', '[data-key=form]', '[data-key=global]']) {
    await expect(alertsOn(page, scope).first()).not.toHaveCSS(
      'background-color',
      'rgba(0, 0, 0, 0)',
    );
    await alertsOn(page, scope).getByRole('button', { name: 'way out' }).press('Enter');
    await expect(alertsOn(page, scope)).toHaveText([/Busy/]);
  }
  expect(violations).toEqual([]);
});

test('the fallback is styled and works, with no violation', async ({ page, open, fixtureUrl }) => {
  const violations = await enforcePolicy(page, fixtureUrl, 'ngrx-alerts');
  await page.route(RUNTIME, (route) => route.abort());
  await open('strict-csp');
  await raise(page, { message: MESSAGE });
  await expect(plainAlertsOn(page)).toHaveText(['Error: A bold way out']);
  await expect(plainAlertsOn(page)).toHaveCSS('white-space', 'pre-line');
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(plainAlertsOn(page)).toHaveCount(0);
  expect(violations).toEqual([]);
});

test('the other entry points work, with no violation', async ({ page, open, fixtureUrl }) => {
  const violations = await enforcePolicy(page, fixtureUrl, 'ngrx-alerts');
  await open('strict-csp');
  await page.evaluate(() => app.store.dispatch({ type: '[Progress/API] Start Progress', id: 'a' }));
  await expect(page.getByRole('progressbar')).toBeVisible();

  const answer = page.evaluate(() =>
    (app.root as Outlets).dialogs.confirm({ confirmLabel: 'Yes' }),
  );
  await page.getByRole('button', { name: 'Yes' }).click();
  expect(await answer).toBe(true);

  await raise(page, { alertKey: 'form', message: MESSAGE });
  await page.getByRole('button', { name: /^Inbox/ }).click();
  await expect(page.locator('app-inbox')).toContainText('A bold way out');
  expect(violations).toEqual([]);
});

test('a handler in a message is dropped, and at most its parsing is reported', async ({
  page,
  open,
  fixtureUrl,
  errors,
}) => {
  const violations = await enforcePolicy(page, fixtureUrl, 'ngrx-alerts');
  await open('strict-csp');
  await raise(page, { message: '<b onclick="steal()">Bold</b><script>steal()</script>' });

  await expect(page.locator('.alerts-message')).toHaveJSProperty('innerHTML', '<b>Bold</b>');
  // Chromium 156 reports the handler as it parses it, and 147 does not.
  await page.locator('.alerts-message b').click();
  expect(violations.filter((each) => each !== 'script-src-attr: ')).toEqual([]);
  expect(errors.splice(0).filter((each) => !each.includes('inline event handler'))).toEqual([]);
});

for (const first of ['app', 'alerts']) {
  test(`the app's own DOMPurify works beside ours, with the ${first} first`, async ({
    page,
    open,
    fixtureUrl,
  }) => {
    const violations = await enforcePolicy(page, fixtureUrl, 'ngrx-alerts dompurify');
    // The sanitizer follows the runtime, and would otherwise always be first.
    let deliver!: () => void;
    const delivered = new Promise<void>((resolve) => (deliver = resolve));
    await page.route(/sanitize-html/, (route) => delivered.then(() => route.continue()));
    await open('strict-csp');
    if (first === 'app') await sanitizeInApp(page);
    deliver();
    await raise(page, { message: '<h1><b>Title</b></h1>' });

    await expect(page.locator('.alerts-message > b:not([lang])')).toHaveText('Title');
    expect(await sanitizeInApp(page)).toBe('<h1 lang="app">Title</h1>');
    expect(violations).toEqual([]);
  });
}

test('a message shows as its words when the policy is not allowed', async ({
  page,
  open,
  fixtureUrl,
  errors,
}) => {
  const violations = await enforcePolicy(page, fixtureUrl, 'angular');
  await open('strict-csp');
  await raise(page, { message: MESSAGE });

  await expect.poll(() => violations).toContain('trusted-types: ngrx-alerts');
  await expect(alertsOn(page)).toHaveText(['A bold way out']);
  await expect(page.locator('app-alert b')).toHaveCount(0);
  // The browser logs each refusal. Nothing else may be there.
  const logged = errors.splice(0);
  expect(logged.filter((error) => !/Trusted(Type|HTML)/.test(error))).toEqual([]);
});
