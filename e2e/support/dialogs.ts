import type { Page } from '@playwright/test';

export function button(page: Page, name: string) {
  return page.getByRole('button', { name, exact: true });
}

/** The box of the dialog with this name, once it has stopped moving. */
export async function restingBox(page: Page, name: string) {
  const dialog = page.getByRole('dialog', { name });
  await dialog.evaluate((element) =>
    Promise.all(element.getAnimations().map(({ finished }) => finished)),
  );
  return (await dialog.boundingBox())!;
}
