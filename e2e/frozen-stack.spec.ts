import type { Page } from '@playwright/test';
import fc from 'fast-check';
import type { Alert, ToastPosition } from 'ngrx-alerts';
import { button } from './support/dialogs';
import { clickThere, type Place, placeOf } from './support/pointer';
import { isHit } from './support/senses';
import { alertsOn, expect, test } from './support/test';
import { motionEnded, raise, storedTexts } from './support/toasts';

const UNDO = { actions: [{ label: 'Undo' }] };
/** Of different heights, and with their buttons in different places. */
const SHAPES: Alert[] = [
  {},
  UNDO,
  { details: ['A', 'B', 'C'] },
  { details: ['A'], actions: [{ label: 'Undo' }, { label: 'Open' }] },
  { title: 'Title', dismissible: false, ...UNDO },
];
const rows = (count: number, shapeOf = (_at: number): Alert => ({})): Alert[] =>
  Array.from({ length: count }, (_, at) => ({
    id: `row-${at + 1}`,
    text: `Row ${at + 1}`,
    ...shapeOf(at),
  }));
const toast = (page: Page, text: string) =>
  alertsOn(page).filter({ has: page.getByText(text, { exact: true }) });
const close = (page: Page, text: string) => toast(page, text).getByLabel('Close');

const drawn = (page: Page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  });

const change = (page: Page, type: 'Update' | 'Delete', payload: object) =>
  page.evaluate(
    ([type, payload]) => app.store.dispatch({ type: `[Alert/API] ${type} Alert`, ...payload }),
    [type, payload] as const,
  );

/** The page's clock would otherwise end the 2 s of a guard on a slow machine. */
const holdMoments = (page: Page) =>
  page.evaluate(() => {
    const { setTimeout: set } = window;
    Object.assign(window, {
      setTimeout: (work: () => void, ms = 0) => set(work, ms === 2000 ? 1e6 : ms),
    });
  });

/** Names the button that a click would reach, or gives '' for none. */
async function reached(page: Page, place: Place) {
  await drawn(page);
  return page.evaluate(([x, y]) => {
    const control = document.elementFromPoint(x, y)?.closest('app-alerts-layer button');
    const item = control?.closest<HTMLElement>('app-alert-item');
    const name = control?.ariaLabel ?? control?.textContent.replace(/\d+/, '');
    return control ? `${name} ${item?.dataset['alertId']}` : '';
  }, place);
}

for (const pointer of ['mouse', 'touch'] as const) {
  test.describe(`with a resting ${pointer}`, () => {
    test.use({ hasTouch: pointer === 'touch', viewport: { width: 390, height: 844 } });
    const press = (page: Page, place: Place) =>
      pointer === 'touch' ? page.touchscreen.tap(...place) : page.mouse.click(...place);

    for (const seed of [1, 2]) {
      test(`a click reaches what was there, the next × or nothing (seed ${seed})`, async ({
        page,
        open,
      }) => {
        test.slow();
        const shape = fc.nat(SHAPES.length - 1);
        const cases = fc.sample(
          fc.record({
            pile: fc.boolean(),
            position: fc.constantFrom<ToastPosition>('top-right', 'bottom-end', 'center'),
            shapes: fc.array(shape, { minLength: 2, maxLength: 8 }),
            aim: fc.nat(20),
            steps: fc.array(
              fc.tuple(fc.constantFrom('arrive', 'update', 'time out', 'close'), fc.nat(7), shape),
              { minLength: 4, maxLength: 7 },
            ),
          }),
          { seed: seed + (pointer === 'touch' ? 10 : 0), numRuns: 8 },
        );
        for (const { pile, position, shapes, aim, steps } of cases) {
          const story = JSON.stringify({ pile, position, shapes, aim, steps });
          await page.mouse.move(0, 0);
          await open('by-hand', { pile, position });
          await holdMoments(page);
          await raise(page, ...rows(shapes.length, (at) => SHAPES[shapes[at]]));
          const icon = await placeOf(toast(page, `Row ${shapes.length}`).getByLabel('Error'));
          await press(page, icon);
          await drawn(page);
          const buttons = await page.locator('app-alerts-layer button').all();
          const place = await placeOf(buttons[aim % buttons.length]);
          if (pointer === 'mouse') await page.mouse.move(...place);
          else {
            const finger = await page.context().newCDPSession(page);
            const touchPoints = [{ x: place[0], y: place[1] }];
            await finger.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
            await finger.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
          }
          let expected = await reached(page, place);

          for (const [index, [step, at, shape]] of steps.entries()) {
            const id = `row-${(at % shapes.length) + 1}`;
            const isClosing = step === 'close' && expected.startsWith('Close');
            const blank = { title: null, details: null, actions: null };
            if (isClosing) await press(page, place);
            if (step === 'arrive') await raise(page, { text: `New ${index}`, ...SHAPES[shape] });
            if (step === 'time out') await change(page, 'Delete', { id, reason: 'timeout' });
            if (step === 'update')
              await change(page, 'Update', { id, changes: { ...blank, ...SHAPES[shape] } });
            if (isClosing) await drawn(page).then(() => motionEnded(page));
            const now = await reached(page, place);
            if (isClosing) expected = now.startsWith('Close') ? now : '';
            // An empty stack has no layout to keep.
            if (!(await alertsOn(page).count())) break;
            expect([expected, ''], `step ${index} of ${story}`).toContain(now);
          }
        }
      });
    }

    for (const position of ['top-right', 'bottom-right'] as const) {
      test(`a second press at a × never clears the rest, at ${position}`, async ({
        page,
        open,
      }) => {
        await open('by-hand', { pile: true, position });
        await raise(page, ...rows(22, (at) => (at < 17 ? {} : SHAPES[at % 4])));
        await press(page, await placeOf(toast(page, 'Row 22').getByLabel('Error')));
        await expect(page.locator('[data-pile=open]')).toBeVisible();
        const clear = await placeOf(button(page, 'Clear the rest'));
        const place = await placeOf(close(page, 'Row 18'));
        await press(page, place);
        await expect(toast(page, 'Row 18')).toHaveCount(0);
        expect(await placeOf(button(page, 'Clear the rest'))).toEqual(clear);
        await press(page, place);
        expect((await storedTexts(page)).length).toBeGreaterThanOrEqual(20);
      });
    }
  });
}

test('under the pointer an arrival moves nothing, and it comes to the front afterwards', async ({
  page,
  open,
}) => {
  await open('by-hand', { limit: 3 });
  await raise(page, ...rows(2));
  const place = await placeOf(close(page, 'Row 2'));
  await page.mouse.move(...place);
  await drawn(page);
  await raise(page, { text: 'Third' });
  await expect.poll(() => isHit(close(page, 'Third'))).toBe(true);
  await raise(page, { text: 'Fourth' });
  await expect(button(page, '+1 more')).toBeVisible();
  expect(await placeOf(close(page, 'Row 2'))).toEqual(place);

  await page.mouse.move(5, 400);
  await expect(alertsOn(page)).toHaveText(['Fourth', 'Third', 'Row 2']);
  await expect.poll(() => placeOf(close(page, 'Fourth'))).toEqual(place);
});

test('a toast that shrinks or times out under the pointer keeps its room', async ({
  page,
  open,
}) => {
  await open('by-hand');
  await raise(page, ...rows(3, () => SHAPES[2]));
  const place = await placeOf(close(page, 'Row 1'));
  await page.mouse.move(...place);
  await drawn(page);
  await change(page, 'Update', { id: 'row-3', changes: { details: null } });
  await change(page, 'Delete', { id: 'row-2', reason: 'timeout' });
  await expect(alertsOn(page)).toHaveCount(2);
  expect(await placeOf(close(page, 'Row 1'))).toEqual(place);
  await page.mouse.move(5, 400);
  await expect(page.locator('app-alert-item')).toHaveCount(2);
});

test('one × after another clears a long stack from one place', async ({ page, open }) => {
  await open('by-hand', { pile: true });
  await raise(page, ...rows(8));
  const place = await placeOf(close(page, 'Row 8'));
  for (let left = 7; left >= 0; left--) {
    await clickThere(page, place);
    expect(await storedTexts(page)).toHaveLength(left);
    await drawn(page);
  }
});

test('a pile reopens with its front toast in place after "more"', async ({ page, open }) => {
  await open('by-hand', { pile: true, position: 'bottom-right' });
  await raise(page, ...rows(17));
  const front = await placeOf(close(page, 'Row 17'));
  await page.mouse.move(...front);
  await expect(page.locator('[data-pile=open]')).toBeVisible();
  await clickThere(page, await placeOf(button(page, '+12 more')));
  await expect(alertsOn(page)).toHaveCount(17);
  await page.mouse.move(5, 400);
  await expect(page.locator('[data-pile=closed]')).toBeVisible();
  await motionEnded(page);
  await clickThere(page, front);
  expect((await storedTexts(page))[0]).toBe('Row 16');
});

test("a mouse can click a pile's count, which opens it", async ({ page, open }) => {
  await open('by-hand', { pile: true });
  await raise(page, ...rows(3, () => UNDO));
  const count = button(page, '3 notifications');
  const place = await placeOf(count);
  await page.mouse.move(...place);
  await drawn(page);
  expect(await isHit(count)).toBe(true);
  await clickThere(page, place);
  await expect(page.locator('[data-pile=open]')).toBeVisible();
  expect(await storedTexts(page)).toHaveLength(3);
  await page.mouse.move(5, 400);
  await expect(count).toBeVisible();
});

test('nothing of ours moves the page between pointer down and click', async ({ page, open }) => {
  await open('by-hand');
  const search = button(page, 'Search');
  await page.mouse.move(...(await placeOf(search)));
  await page.mouse.down();
  await raise(page, { text: 'Not saved', alertKey: 'global' });
  await drawn(page);
  await motionEnded(page);
  await page.mouse.up();
  await expect(page.getByLabel('Term')).toBeVisible();
  await expect(alertsOn(page)).toHaveText(['Not saved']);
});

for (const dir of ['ltr', 'rtl']) {
  test(`start and end follow a ${dir} page, and cover no other stack`, async ({ page, open }) => {
    await open('by-hand');
    const positions = ['top-start', 'top-end', 'top-right', 'bottom-start', 'bottom-end'] as const;
    await raise(page, ...positions.map((position) => ({ text: position, position })));
    await page.evaluate((to) => (document.dir = to), dir);
    for (const position of positions) {
      const [x] = await placeOf(toast(page, position));
      expect(await isHit(close(page, position))).toBe(true);
      if (position !== 'top-right')
        expect(x < 640).toBe(position.endsWith('start') === (dir === 'ltr'));
    }
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 664 } });

  test("the banner's Next stays in place whatever each alert's height", async ({ page, open }) => {
    await open('by-hand');
    await raise(page, ...rows(3, (at) => ({ ...SHAPES[at], alertKey: 'global' })));
    const next = await placeOf(button(page, 'Next alert'));
    for (const text of ['Row 2', 'Row 1']) {
      await clickThere(page, next);
      await expect(toast(page, text)).toBeVisible();
      expect(await placeOf(button(page, 'Next alert'))).toEqual(next);
    }
  });

  test('a page scrolls on until its last button is above the toasts', async ({ page, open }) => {
    await open('by-hand', { position: 'bottom-right' });
    await page.locator('fixture-root').evaluate((root) => {
      root.insertAdjacentHTML(
        'beforeend',
        '<p style="height: 60rem"></p><button style="width: 100%; height: 3rem">Last</button>',
      );
    });
    const heightOfPage = () => page.evaluate(() => document.documentElement.scrollHeight);
    const before = await heightOfPage();
    await raise(page, ...rows(2));
    await expect(alertsOn(page)).toHaveCount(2);
    await motionEnded(page);
    await page.evaluate(() => scrollTo(0, 1e6));
    await expect.poll(() => isHit(button(page, 'Last'))).toBe(true);
    await page.evaluate(() => app.alerts.clear());
    await expect.poll(heightOfPage).toBe(before);
  });
});

test("Escape in a toast's field keeps what was typed", async ({ page, open }) => {
  await open('by-hand');
  await raise(page, { text: 'Hello', view: 'reply' });
  await page.getByLabel('Reply').fill('On my way');
  await page.keyboard.press('Escape');
  await expect(page.getByLabel('Reply')).not.toBeFocused();
  await expect(page.getByLabel('Reply')).toHaveValue('On my way');
  expect(await storedTexts(page)).toEqual(['Hello']);
});

test('"Clear the rest" spares what arrived while the pointer was on it', async ({ page, open }) => {
  await open('by-hand', { limit: 2 });
  await raise(page, ...rows(3));
  const place = await placeOf(button(page, 'Clear the rest'));
  await page.mouse.move(...place);
  await drawn(page);
  await raise(page, { text: 'Unseen' });
  await expect(button(page, '+2 more')).toBeVisible();
  await clickThere(page, place);
  expect(await storedTexts(page)).toEqual(['Unseen', 'Row 3', 'Row 2']);
  await expect(toast(page, 'Unseen')).toBeVisible();
});

for (const [where, alertKey, before] of [
  ['an inline outlet', 'form', 1],
  ['an empty stack', 'toast', 0],
] as const) {
  test(`a button that arrives in ${where} takes no click from a resting pointer`, async ({
    page,
    open,
  }) => {
    await open('dialog-popups');
    const alert = (text: string) => ({ id: text, text, alertKey, ...UNDO });
    await raise(page, alert('Old'));
    const place = await placeOf(button(page, 'Undo'));
    if (!before) await change(page, 'Delete', { id: 'Old' });
    await expect(page.locator('app-alert-item')).toHaveCount(before);
    await page.mouse.move(...place);
    await holdMoments(page);
    await raise(page, alert('New'));
    await expect(page.locator('app-alert-stack:hover')).toBeVisible();
    await motionEnded(page);
    await drawn(page);
    await page.mouse.down();
    await page.mouse.up();
    expect(await storedTexts(page)).toContain('New');
    await toast(page, 'New')
      .getByRole('button', { name: 'Undo' })
      .hover({ force: true, position: { x: 4, y: 4 } });
    await clickThere(page, place);
    expect(await storedTexts(page)).not.toContain('New');
  });
}

test('the last toast, closed by a click, leaves nothing over the page', async ({ page, open }) => {
  await open('by-hand');
  await raise(page, { text: 'Saved', alertType: 'success' });
  await close(page, 'Saved').click();
  await expect(page.locator('app-alert-item')).toHaveCount(0);
});

test('a pointer that comes and goes within one frame leaves no stack frozen', async ({
  page,
  open,
}) => {
  await open('by-hand');
  await raise(page, ...rows(2));
  await page.locator('app-alert-stack[data-position]').evaluate((stack) => {
    const { x: clientX, y: clientY } = stack.firstElementChild!.getBoundingClientRect();
    for (const type of ['pointerenter', 'pointermove', 'pointerleave'])
      stack.dispatchEvent(new PointerEvent(type, { clientX, clientY }));
  });
  await expect(page.locator('[data-frozen]')).toHaveCount(0);
});
