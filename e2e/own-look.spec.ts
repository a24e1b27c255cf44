import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import type { Alert } from 'ngrx-alerts';
import { compile } from 'tailwindcss';
import { violationsOn } from './support/axe';
import { alertsOn, expect, test } from './support/test';
import { raise } from './support/toasts';

const read = (path: string) => readFileSync(path, 'utf8');

const STYLES = {
  Bootstrap: async () => read('node_modules/bootstrap/dist/css/bootstrap.css'),
  Tailwind: async () => {
    const tailwind = await compile(read('node_modules/tailwindcss/index.css'));
    return tailwind.build(read('src/spec-support/recipes/tailwind-look.ts').split(/[\s']+/));
  },
};

const ALERTS = (['success', 'info', 'warning', 'danger'] as const).map((alertType): Alert => ({
  alertType,
  title: `A title for ${alertType}`,
  text: 'Some words.',
  ...(alertType === 'info' && { message: 'See <a href="#help">the guide</a>.', progress: 40 }),
  ...(alertType === 'danger' && { details: ['Name is required'], actions: [{ label: 'Retry' }] }),
  duration: 0,
}));

/** Lists where a part looks different from a plain element with the app's classes and none of ours. */
function differencesIn(box: Locator) {
  return box.evaluate((original) => {
    const plain = original.cloneNode(true) as Element;
    const pairOf = (selector: string) =>
      [original, plain].map((root) => (selector ? root.querySelector(selector) : root));
    const parts = ['icon', 'title', 'text', 'details', 'button', 'close'];
    const pairs = ['', ...parts.map((part) => `.alerts-${part}`)].map(pairOf);
    for (const element of [plain, ...plain.querySelectorAll('*')]) {
      element.classList.remove(...[...element.classList].filter((name) => /^alerts-/.test(name)));
    }
    original.closest('app-alerts, app-alerts-layer, div')!.after(plain);
    const properties = [
      ...['color', 'background-color', 'box-shadow', 'padding', 'list-style-type'],
      ...['border-top', 'border-bottom', 'font-size', 'font-weight', 'font-family', 'line-height'],
    ];
    const differences = pairs.flatMap(([ours, theirs]) =>
      properties.flatMap((name) => {
        const [actual, expected] = [ours, theirs].map(
          (part) => part && getComputedStyle(part).getPropertyValue(name),
        );
        return actual === expected ? [] : `${ours!.className}: ${name} ${actual}, not ${expected}`;
      }),
    );
    plain.remove();
    return differences;
  });
}

for (const [framework, styles] of Object.entries(STYLES)) {
  for (const colorScheme of ['light', 'dark'] as const) {
    for (const piled of [false, true]) {
      test(`${framework}'s classes decide the look in ${colorScheme}, ${piled ? 'piled' : 'not piled'}`, async ({
        page,
        open,
      }) => {
        await page.emulateMedia({ colorScheme });
        await open('own-look', { framework, piled });
        await page.addStyleTag({ content: await styles() });
        await page.locator('html').evaluate((html, to) => {
          html.dataset['bsTheme'] = to;
        }, colorScheme);
        for (const alertKey of ['toast', 'form', 'global']) {
          await raise(page, ...ALERTS.map((alert) => ({ ...alert, alertKey })));
        }
        await expect(alertsOn(page)).toHaveCount(9);
        await expect(page.locator('.alerts-pile-count')).toHaveCount(piled ? 1 : 0);
        expect(await violationsOn(page)).toEqual([]);

        for (const box of await alertsOn(page).or(page.locator('#alone')).all()) {
          await expect(box).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
          expect(await differencesIn(box)).toEqual([]);
        }
        const close = alertsOn(page, 'app-alerts-layer').first().getByLabel('Close');
        await close.focus();
        await expect(close).toHaveCSS('outline-style', 'solid');
        expect(await violationsOn(page)).toEqual([]);
      });
    }
  }
}

test("Tailwind's layout classes win over an unstyled box's own", async ({ page, open }) => {
  await open('own-look', { framework: 'Tailwind' });
  const tailwind = await compile(read('node_modules/tailwindcss/index.css'));
  await page.addStyleTag({ content: tailwind.build(['items-center', 'gap-6', 'absolute']) });
  await raise(page, { text: 'Saved', className: 'items-center gap-6' });
  const close = alertsOn(page).getByLabel('Close');
  await close.evaluate(({ classList }) => classList.add('absolute'));
  await expect(alertsOn(page)).toHaveCSS('display', 'flex');
  await expect(alertsOn(page)).toHaveCSS('align-items', 'center');
  await expect(alertsOn(page)).toHaveCSS('gap', '24px');
  await expect(close).toHaveCSS('position', 'absolute');
});

function animationsOn(page: Page) {
  return page
    .locator('app-alert-item')
    .evaluate((item) => item.getAnimations().map((each) => (each as CSSAnimation).animationName));
}

for (const alertKey of ['toast', 'global']) {
  test(`the app's keyframes bring an alert in and out under the key ${alertKey}`, async ({
    page,
    open,
  }) => {
    await open('host-styles');
    await page.addStyleTag({
      content: `
        :root { --alerts-enter: grow; --alerts-leave: shrink; --alerts-motion: 1000s }
        @keyframes grow { from { scale: 0 } }
        @keyframes shrink { to { scale: 0 } }`,
    });
    await raise(page, { text: 'Saved', alertKey });
    await expect.poll(() => animationsOn(page)).toContain('grow');
    await expect(page.locator('app-alert-item')).toHaveCSS('opacity', '1');

    await page.evaluate(() => app.alerts.clear());
    await expect.poll(() => animationsOn(page)).toContain('shrink');
    await page.evaluate(() => document.getAnimations().forEach((each) => each.finish()));
    await expect(page.locator('app-alert-item')).toHaveCount(0);
  });
}
