import type { ToastPosition } from 'ngrx-alerts';
import { alertsOn, expect, test } from './support/test';
import { motionEnded, raise } from './support/toasts';

const POSITIONS = ['top', 'bottom'].flatMap((edge) =>
  ['left', 'center', 'right', 'full-width'].map((side) => `${edge}-${side}` as ToastPosition),
);

for (const [width, height] of [
  [1280, 800],
  [900, 800],
  [360, 740],
]) {
  test(`all eight stacks are in their places at ${width} px, and none covers another`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width, height });
    await open('toasts');
    await raise(page, ...POSITIONS.map((position) => ({ text: position, position })));
    await expect(alertsOn(page)).toHaveCount(8);
    await motionEnded(page);

    const boxes = await alertsOn(page).evaluateAll((all) =>
      all.map((box) => ({
        position: box.textContent!.trim(),
        ...box.getBoundingClientRect().toJSON(),
      })),
    );
    for (const { position, left, right, top, bottom } of boxes) {
      expect(position.startsWith('top') ? bottom <= height / 2 : top >= height / 2, position).toBe(
        true,
      );
      if (/left|width/.test(position)) expect(left, position).toBe(16);
      if (/right|width/.test(position)) expect(right, position).toBe(width - 16);
      if (/center/.test(position)) expect(left + right, position).toBe(width);
      const overlapping = boxes.filter(
        (box) => box.left < right && box.right > left && box.top < bottom && box.bottom > top,
      );
      expect(overlapping.map((box) => box.position)).toEqual([position]);
    }
  });
}

test('a toast outlet stays inside its container', async ({ page, open }) => {
  await open('outlets');
  await raise(page, { text: 'Inside', alertKey: 'panel' });
  await expect(alertsOn(page, '#panel')).toHaveText('Inside');
  await motionEnded(page);
  const panel = (await page.locator('#panel').boundingBox())!;
  const toast = (await alertsOn(page, '#panel').boundingBox())!;
  expect(
    [toast.x - panel.x, panel.y + panel.height - toast.y - toast.height].map(Math.round),
  ).toEqual([17, 17]);
});

test('toasts at the top make room for the banner', async ({ page, open }) => {
  await open('outlets');
  await raise(page, { text: 'Banner', alertKey: 'global' }, { text: 'Toast' });
  await expect(alertsOn(page)).toHaveText(['Banner', 'Toast']);
  await motionEnded(page);
  const banner = (await alertsOn(page).first().boundingBox())!;
  const toast = (await alertsOn(page).last().boundingBox())!;
  expect(toast.y).toBeCloseTo(banner.y + banner.height + 16, 0);
});

test("a single short button sits on the text's row, and others below it", async ({
  page,
  open,
}) => {
  await open('toasts');
  const labels = [[], ['Undo'], ['Undo', 'View'], ['Restore the whole conversation']];
  await raise(
    page,
    ...labels.map((each) => ({ text: 'Archived', actions: each.map((label) => ({ label })) })),
  );
  await expect(alertsOn(page)).toHaveCount(4);
  const [long, two, one, none] = await alertsOn(page).evaluateAll((boxes) =>
    boxes.map(({ clientHeight }) => clientHeight),
  );
  expect(one).toBe(none);
  expect(Math.min(two, long)).toBeGreaterThan(none + 28);
});

test('the page takes clicks everywhere but on a toast', async ({ page, open }) => {
  await open('toasts');
  await raise(page, { text: 'Far away', position: 'bottom-right' });
  await page.getByLabel('Name').click();
  await expect(page.getByLabel('Name')).toBeFocused();
});

for (const [name, viewport] of Object.entries({
  '320 px': { width: 320, height: 568 },
  '200% zoom on a phone in landscape': { width: 320, height: 180 },
  '200% zoom on a laptop': { width: 640, height: 400 },
})) {
  for (const alertKey of ['toast', 'global', 'form']) {
    test(`a long word and 60 lines fit at ${name} under the key ${alertKey}, and Close can be reached`, async ({
      page,
      open,
    }) => {
      await page.setViewportSize(viewport);
      await open('outlets');
      const word = 'W'.repeat(300);
      const lines = Array.from({ length: 60 }, (_, line) => `Line ${line}`).join('\n');
      for (const alert of [
        {
          title: word,
          message: `<code>${word}</code>`,
          details: [word],
          actions: [{ label: word }],
        },
        { text: lines },
        { text: lines, position: 'bottom-center' as const },
      ]) {
        await raise(page, { ...alert, alertKey });
        await expect(alertsOn(page)).toHaveCount(1);
        await motionEnded(page);
        const overflowing = await page.evaluate(() =>
          [
            document.documentElement,
            ...document.querySelectorAll('app-alert-item, app-alert-item *'),
          ]
            .filter(
              (each) =>
                each.getBoundingClientRect().right > innerWidth ||
                (each.matches('html, app-alert') && each.scrollWidth > each.clientWidth),
            )
            .map((each) => each.localName),
        );
        expect(overflowing).toEqual([]);

        const close = alertsOn(page).getByRole('button', { name: 'Close' });
        if (alertKey === 'toast') {
          await page.mouse.move(viewport.width / 2 + 60, viewport.height / 2);
          await page.mouse.wheel(0, 300);
          await expect
            .poll(() =>
              page.locator('app-alert-stack:not([hidden])').evaluate((stack) => stack.scrollTop),
            )
            .toBeGreaterThan(0);
          await expect(close).toBeInViewport({ ratio: 1 });
        }
        await close.click();
        await expect(page.locator('app-alert-item')).toHaveCount(0);
      }
    });
  }
}

test('entering and leaving move the neighbours gradually', async ({ page, open }) => {
  await open('toasts');
  await page.addStyleTag({ content: 'body { --alerts-motion: 1000s }' });
  const seek = (share: number) =>
    page.evaluate((share) => {
      for (const animation of document.getAnimations()) animation.currentTime = share * 1_000_000;
    }, share);
  const topsWhileMoving = async () => {
    const tops = [];
    for (const share of [0, 0.3, 1]) {
      await seek(share);
      tops.push(Math.round((await alertsOn(page).last().boundingBox())!.y));
    }
    return tops;
  };
  await raise(page, { text: 'Old' });
  await expect(alertsOn(page)).toHaveCount(1);
  await seek(1);

  await raise(page, { text: 'New' });
  await expect(alertsOn(page)).toHaveCount(2);
  const [start, middle, end] = await topsWhileMoving();
  expect(start === 16 && start < middle && middle < end, `${start} ${middle} ${end}`).toBe(true);

  await alertsOn(page).first().getByRole('button').click();
  await expect(page.locator('app-alert-item[inert]')).toHaveCount(1);
  const back = await topsWhileMoving();
  expect(back[0] === end && end > back[1] && back[1] > back[2], back.join()).toBe(true);
  await expect(page.locator('app-alert-item')).toHaveCount(1);
});

test('with reduced motion nothing moves, and a closed toast still leaves', async ({
  page,
  open,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open('toasts');
  await page.addStyleTag({ content: 'body { --alerts-motion: 1000s }' });
  await raise(page, { text: 'Working', progress: 'indeterminate' });
  await expect(alertsOn(page)).toHaveCount(1);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(page.locator('app-alert-item')).toHaveCount(0);
});

test.describe(() => {
  // Chromium counts the nodes of its whole process.
  test.use({ freshPage: true });

  test('raising and closing 5,000 toasts leaves no node, listener, timer or subscription', async ({
    page,
    open,
  }) => {
    test.slow();
    await page.addInitScript(() => {
      const timers = new Set<number>();
      const { setTimeout: set, clearTimeout: clear } = window;
      Object.assign(window, {
        timers,
        setTimeout: (work: () => void, delay: number) => {
          const id = set(() => (timers.delete(id), work()), delay);
          timers.add(id);
          return id;
        },
        clearTimeout: (id: number) => (timers.delete(id), clear(id)),
      });
    });
    await open('toasts', { countdownBar: true });
    const devtools = await page.context().newCDPSession(page);

    const afterCycling = async (count: number) => {
      const unfinished = await page.evaluate(async (count) => {
        let unfinished = 0;
        for (let index = 0; index < count; index += 5) {
          const refs = [0, 1, 2, 3, 4].map((step) => app.alerts.success(`Toast ${index + step}`));
          for (const { action$ } of refs) {
            unfinished++;
            action$.subscribe({ complete: () => unfinished-- });
          }
          await new Promise((resolve) => refs[4].shown$.subscribe(resolve));
          refs.forEach((ref) => ref.dismiss());
          app.devtools.commit();
        }
        return unfinished;
      }, count);
      await page.waitForFunction(
        '!document.querySelector("app-alert-item") && !timers.size',
        null,
        {
          polling: 'raf',
        },
      );
      await devtools.send('HeapProfiler.collectGarbage');
      await devtools.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
      return {
        nodes,
        jsEventListeners,
        unfinished,
        animations: await page.evaluate(() => document.getAnimations().length),
      };
    };

    const warm = await afterCycling(50);
    const { nodes, ...rest } = await afterCycling(5000);
    // A few nodes of the warm-up may outlive its collection.
    expect(nodes).toBeLessThanOrEqual(warm.nodes);
    expect(rest).toEqual({ jsEventListeners: warm.jsEventListeners, unfinished: 0, animations: 0 });
  });
});
