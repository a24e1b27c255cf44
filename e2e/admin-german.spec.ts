import type { Page } from '@playwright/test';
import { button } from './support/dialogs';
import { signIn } from './support/inbox';
import { alertsOn, expect, test } from './support/test';

// The demo logs an error for a key that has no German, which fails any of these tests. They also
// look for what never met the translator.

const ENGLISH_WORD = /\b(the|is|are|you|your|not|to|and|of|with|this|it|must|try|failed)\b/i;
/** Words that German shares, and the sample user's name. */
const SAME_IN_BOTH = /^(ngrx-alerts|Name|Toasts|Banner|Demo User|[^a-z]*)$/i;

/** All that the page says, less what it marks as another language, and the server's rows. */
function wordsOn(page: Page) {
  return page.locator('body').evaluate((body) =>
    [...body.querySelectorAll('*')]
      .filter(
        (element) =>
          !element.closest('body [lang], tbody, app-inbox li, [aria-live], script, style'),
      )
      .flatMap((element) => [
        ...['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name)),
        ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : '')),
      ])
      .concat(document.title)
      .flatMap((text) => text?.trim() || []),
  );
}

async function expectNoEnglish(page: Page) {
  expect((await wordsOn(page)).filter((text) => ENGLISH_WORD.test(text))).toEqual([]);
}

test.beforeEach(({ page }) =>
  page.addInitScript(() => localStorage.setItem('ngrx-alerts-demo.language', 'de')),
);

test('each page changes all of its words with the language', async ({ page, demoUrl }) => {
  test.slow();
  await signIn(page, demoUrl);
  for (const path of [
    '',
    'users',
    'inbox',
    'login',
    'register',
    'user',
    'playground/beta',
    'playground/next',
    'playground/private',
  ]) {
    await page.goto(`${demoUrl}/${path}`);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    const german = await wordsOn(page);
    await page.getByLabel('Sprache').selectOption('en');
    await expect(page.getByLabel('Language')).toBeVisible();
    const unchanged = (await wordsOn(page)).filter((text) => german.includes(text));
    expect(
      unchanged.filter((text) => !SAME_IN_BOTH.test(text)),
      `/${path}`,
    ).toEqual([]);
  }
});

test("the playground's alerts and dialogs are German, the server's too", async ({
  page,
  demoUrl,
  errors,
}) => {
  test.slow();
  await page.goto(demoUrl);
  await expect(button(page, 'Erfolg')).toBeVisible();
  // These raise nothing, or leave the page and have a test of their own.
  const skipped = /Alle entfernen|Server (fällt|läuft)|Flash/;
  const groups = page.locator('section:has(.examples)').filter({
    hasNot: page.getByRole('heading', {
      name: /^(Navigation|Fortschrittsbalken|Eine Box für sich)$/,
    }),
  });
  const shown = alertsOn(page).or(page.locator('dialog[open]'));
  const examples = await groups
    .locator('.examples button')
    .filter({ hasNotText: skipped })
    .allInnerTexts();
  expect(examples.length).toBeGreaterThan(50);
  for (const name of [...examples, 'Unbekannte URL', 'Fehlender Chunk']) {
    await button(page, name).dispatchEvent('click');
    await expect(shown.first(), name).toBeVisible();
    await expectNoEnglish(page);
    if (await page.locator('dialog[open]').count()) {
      await page.keyboard.press('Escape');
      await expect(alertsOn(page).first()).toBeVisible();
    }
    await button(page, 'Alle entfernen').dispatchEvent('click');
    await expect(shown).toHaveCount(0);
  }
  // Three of the buttons throw on purpose.
  expect(errors.splice(0).filter((error) => error.includes('no German'))).toEqual([]);

  await button(page, 'Knopf für einen Dialog').click();
  await button(page, 'Anleitung öffnen').click();
  await expect(button(page, 'Verstanden')).toBeVisible();
  await expectNoEnglish(page);
  await button(page, 'Verstanden').click();
  await button(page, 'Flash-Meldung').press('Enter');
  await expect(alertsOn(page)).toHaveText(['Ihre E-Mail-Adresse ist bestätigt.']);
});

test("the forms and the server's answers to them are German", async ({ page, demoUrl }) => {
  const problems = alertsOn(page).getByRole('link');
  await page.goto(`${demoUrl}/register`);
  await button(page, 'Registrieren').click();
  await expect(problems).toHaveCount(3);
  await expectNoEnglish(page);

  await signIn(page, demoUrl);
  await page.goto(`${demoUrl}/users?search=demo@`);
  await button(page, 'Demo User bearbeiten').click();
  await page.getByLabel('Telefonnummer').fill('12');
  await button(page, 'Speichern').click();
  await expect(problems).toHaveText(['Die Telefonnummer muss 6 bis 15 Ziffern haben.']);
  await page.getByLabel('Telefonnummer').clear();
  await button(page, 'Speichern').click();
  await expect(alertsOn(page)).toHaveText(['Benutzer geändert']);

  await button(page, 'Demo User löschen').click();
  await expect(alertsOn(page).filter({ hasText: 'Ihr eigenes Konto' })).toBeVisible();
  await page.getByRole('searchbox').fill('Umber Badger');
  await button(page, 'Umber Badger löschen').click();
  await expect(button(page, 'Rückgängig')).toBeVisible();
  await expectNoEnglish(page);
  await button(page, 'Rückgängig').click();
});
