import type { Page } from '@playwright/test';
import type { AccountForm } from './fixture/scenarios/forms';
import { test } from './scripted-server';
import { violationsOn } from './support/axe';
import { addBootstrap } from './support/bootstrap';
import { SHAPE_SETS } from './support/error-shapes';
import { isHit, liveRegions } from './support/senses';
import { expect } from './support/test';

const REJECTED = {
  status: 422,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({
    errors: {
      accepts_terms: ['must be accepted'],
      Email: ['That address already has an account.'],
      plan: ['is not available in your country'],
    },
  }),
};

const STYLES = {
  bootstrap: addBootstrap,
  material: (page: Page) =>
    page.addStyleTag({ path: 'node_modules/@angular/material/prebuilt-themes/azure-blue.css' }),
};

for (const [kit, addStyles] of Object.entries(STYLES)) {
  test(`a long ${kit} form shows a failed submit where the user is`, async ({
    page,
    open,
    server,
  }) => {
    server.answer = REJECTED;
    await open('forms', { url: server.url, kit, gap: 2000 });
    await addStyles(page);
    await page.getByRole('button', { name: 'Save' }).press('Enter');

    const links = page.getByRole('link');
    await expect(links).toHaveText([
      'E-mail: That address already has an account.',
      'Plan is not available in your country',
      'Terms must be accepted',
    ]);
    await expect(page.locator('app-alert-item')).toBeFocused();
    await expect.poll(() => isHit(links.first())).toBe(true);
    expect(await violationsOn(page)).toEqual([]);
    expect((await liveRegions(page)).join()).not.toContain('Terms must be accepted');

    for (const [index, [role, name, message]] of [
      ['textbox', 'E-mail', 'That address already has an account.'],
      ['combobox', 'Plan', 'is not available in your country'],
      ['checkbox', 'Terms', 'must be accepted'],
    ].entries()) {
      await links.nth(index).press('Enter');
      const control = page.getByRole(role as 'textbox', { name });
      await expect(control).toBeFocused();
      await expect(control).toHaveAccessibleDescription(message);
      await expect(control).toHaveAttribute('aria-invalid', 'true');
    }
    await page.keyboard.press('Space');
    await expect(links).toHaveCount(2);
  });
}

test('the summary stays in view when it comes just as a smooth scroll begins', async ({
  page,
  open,
  server,
}) => {
  server.answer = REJECTED;
  await open('forms', { url: server.url, kit: 'bootstrap', gap: 2000 });
  const scrolled = await page.evaluate(async () => {
    const save = document.querySelector('button')!;
    save.focus({ preventScroll: true });
    save.click();
    // The summary is blurred right before it is revealed, which no event tells of.
    await new Promise<void>((resolve) => {
      HTMLElement.prototype.blur = () => {
        scrollTo({ top: 2000, behavior: 'smooth' });
        resolve();
      };
    });
    for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
    return scrollY;
  });
  expect(scrolled).toBe(0);
});

const camelCase = (name: string) =>
  (/[a-z]/.test(name) ? name : name.toLowerCase())
    .replace(/[_ -]+(.)/g, (_all, letter: string) => letter.toUpperCase())
    .replace(/^./, (letter) => letter.toLowerCase());

for (const [set, shapes] of Object.entries(SHAPE_SETS)) {
  test(`each field in ${set} reaches its control in a camelCase form`, async ({
    page,
    open,
    server,
  }) => {
    test.skip(!shapes, `${set} is absent`);
    test.slow();
    await open('forms', { url: server.url });
    const missed: string[] = [];
    let count = 0;
    for (const shape of shapes!) {
      server.answer = { ...shape, body: (shape.encoding ? '\ufeff' : '') + shape.body };
      const fields = await page.evaluate(fieldsOfAnswer);
      const paths = fields.map((field) => field.split('.').map(camelCase));
      const marked = paths.length ? await page.evaluate(markedByAnswer, paths) : [];
      missed.push(...fields.filter((_, index) => !marked[index]).map((f) => `${shape.name}: ${f}`));
      count += fields.length;
    }
    expect(missed).toEqual([]);
    expect(count).toBeGreaterThan(20);
  });
}

/** Runs in the page. */
async function fieldsOfAnswer() {
  app.alerts.clear();
  (app.root as AccountForm).save();
  while (!app.state().length) await new Promise((resolve) => setTimeout(resolve));
  const fields = app.state()[0].fields?.map(({ field }) => field) ?? [];
  app.alerts.clear();
  return fields;
}

/** Runs in the page. */
async function markedByAnswer(paths: string[][]) {
  const root = app.root as AccountForm;
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  root.build(paths);
  await frame();
  root.save();
  while (!app.state().length) await frame();
  await frame();
  return paths.map((path) => !!root.form().get(path)?.errors?.['server']?.length);
}
