import type { Page } from '@playwright/test';
import type { PopupsPage } from './fixture/scenarios/dialog-popups';
import { button } from './support/dialogs';
import { placeOf } from './support/pointer';
import { isHit } from './support/senses';
import { alertsOn, expect, test } from './support/test';
import { motionEnded, raise } from './support/toasts';

const ours = (page: Page) => page.locator('dialog[aria-label=Ours]');
const question = (page: Page) => page.getByRole('alertdialog');
const results = (page: Page) => page.evaluate(() => (app.root as PopupsPage).results);
const choice = (page: Page) =>
  page.getByText('15', { exact: true }).and(page.locator(':not(output):visible'));

test.describe('beside other libraries', () => {
  test.beforeEach(async ({ page, open }) => {
    await open('dialog-popups');
    for (const path of [
      'bootstrap/dist/css/bootstrap',
      '@angular/material/prebuilt-themes/azure-blue',
    ])
      await page.addStyleTag({ path: `node_modules/${path}.css` });
  });

  for (const popup of [
    'Material menu',
    'Material date picker',
    'Material dialog',
    'ng-bootstrap dropdown',
    'ng-bootstrap date picker',
    'ng-bootstrap modal',
  ]) {
    test(`the ${popup} works in a dialog, by key and by click, and then in the next`, async ({
      page,
    }) => {
      for (let round = 0; round < 2; round++) {
        await button(page, 'Popups').click();
        await button(page, popup).click();
        await expect.poll(() => isHit(choice(page))).toBe(true);
        await motionEnded(page);
        await page.keyboard.press('Escape');
        await expect(choice(page)).toBeHidden();

        await button(page, popup).click();
        await choice(page).click();
        await expect(ours(page).locator('output')).toHaveText('15');
        await expect(choice(page)).toBeHidden();
        await button(page, 'Close').click();
        await expect(ours(page)).toHaveCount(0);
      }
    });
  }

  test('a Material dialog below ours stays below, and works afterwards', async ({ page }) => {
    await button(page, 'Material first').click();
    await button(page, 'Popups above').click();
    await button(page, 'Material menu').click();
    await choice(page).click();
    await button(page, 'Close').click();
    await button(page, 'Ask above').click();
    await expect(question(page)).toBeVisible();
    await expect(page.locator('.cdk-overlay-container')).toHaveCount(1);
  });

  test('Escape closes a question, and not the Material dialog below it', async ({ page }) => {
    await button(page, 'Material first').click();
    await button(page, 'Ask above').click();
    await expect(question(page)).toBeVisible();
    await page.keyboard.press('Escape');
    await expect.poll(() => results(page)).toEqual([false]);
    expect(
      await page.evaluate(() => (app.root as PopupsPage).material.openDialogs[0]?.getState()),
    ).toBe(0);
  });

  test('the page scrolls again after an ng-bootstrap modal closed under a question', async ({
    page,
  }) => {
    await button(page, 'ng-bootstrap first').click();
    await button(page, 'Ask above').click();
    await page.evaluate(() => (app.root as PopupsPage).ngb.dismissAll());
    await expect(page.locator('ngb-modal-window')).toHaveCount(0);
    await button(page, 'Cancel').click();
    await expect(question(page)).toHaveCount(0);
    await page.mouse.wheel(0, 200);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  });
});

for (const [key, opener] of [
  ['Enter', 'Asks'],
  ['Escape', 'Asks'],
  ['Enter', 'Ask'],
]) {
  test(`${key}, held on "${opener}", does not answer the question that it opens`, async ({
    page,
    open,
  }) => {
    await open('dialog-popups');
    await page.getByLabel(opener, { exact: true }).or(button(page, opener)).focus();
    for (let repeats = 0; repeats < 4; repeats++) await page.keyboard.down(key);
    await page.keyboard.up(key);
    await expect(button(page, 'Confirm')).toBeFocused();
    expect(await results(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await expect.poll(() => results(page)).toEqual([true]);
  });
}

async function fillNoteOnDraft(page: Page) {
  await page.evaluate(() => (app.root as PopupsPage).router.navigateByUrl('/draft'));
  await button(page, 'Note').click();
  await page.getByLabel('Note').fill('Kept');
}

test('Back leaves a dialog open if a guard refuses the navigation', async ({ page, open }) => {
  await open('dialog-popups');
  await fillNoteOnDraft(page);
  await page.evaluate(async () => {
    const root = app.root as PopupsPage;
    root.mayLeave = false;
    history.back();
    await new Promise((end) => root.router.events.subscribe(({ type }) => type === 2 && end(null)));
  });
  await expect(page).toHaveURL(/draft$/);
  await expect(page.getByLabel('Note')).toHaveValue('Kept');
});

for (const [way, leave] of Object.entries<(page: Page) => Promise<unknown>>({
  Escape: (page) => page.keyboard.press('Escape'),
  Close: (page) => button(page, 'Close').click(),
  'the backdrop': (page) => page.mouse.click(5, 300),
  Back: (page) => page.evaluate(() => history.back()),
})) {
  test(`beforeClose can refuse ${way}`, async ({ page, open }) => {
    await open('dialog-popups', 'guarded');
    await fillNoteOnDraft(page);
    await leave(page);
    await button(page, 'Cancel').click();
    await expect(page.getByLabel('Note')).toHaveValue('Kept');
    await page.keyboard.press('Escape');
    await button(page, 'Confirm').click();
    await expect(ours(page)).toHaveCount(0);
  });
}

test("on a low screen a toast keeps off a dialog's focused field", async ({ page, open }) => {
  await page.setViewportSize({ width: 667, height: 320 });
  await open('dialog-popups');
  await raise(page, { text: 'Not saved', position: 'center' }, { title: 'Not', text: 'sent' });
  await button(page, 'Note').press('Enter');
  await expect(page.getByLabel('Note')).toBeFocused();
  const overlaps = async () => {
    await motionEnded(page);
    const field = (await page.getByLabel('Note').boundingBox())!;
    const toast = (await alertsOn(page).filter({ hasText: 'sent' }).boundingBox())!;
    return toast.y < field.y + field.height && toast.y + toast.height > field.y;
  };
  await expect.poll(overlaps).toBe(false);
});

test("with updateOn: 'blur', the first click on Save after a correction saves", async ({
  page,
  open,
}) => {
  await open('dialog-popups');
  await raise(page, { alertKey: 'form', fields: [{ field: 'email', message: 'is taken' }] });
  await expect(alertsOn(page)).toHaveCount(1);
  await page.getByLabel('Email').fill('free');
  await page.mouse.move(...(await placeOf(button(page, 'Save'))));
  await page.mouse.down();
  await expect.poll(() => page.evaluate(() => app.state().length)).toBe(0);
  await motionEnded(page);
  await page.mouse.up();
  expect(await results(page)).toEqual(['saved']);
  await expect(page.getByText('is taken')).toHaveCount(0);
});

test("with updateOn: 'blur', a save by Enter that fails keeps its summary", async ({
  page,
  open,
}) => {
  await open('dialog-popups');
  await page.getByLabel('Email').fill('typed');
  await page.keyboard.press('Enter');
  await raise(page, { alertKey: 'form', fields: [{ field: 'email', message: 'is taken' }] });
  await expect(page.locator('app-alert-item')).toBeFocused();
  await motionEnded(page);
  expect(await page.evaluate(() => app.state().length)).toBe(1);
});
