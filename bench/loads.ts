import { type Contender, TOASTR, TOASTR_5 } from './contenders';
import type { OpenApp } from './page';

export interface Load {
  name: string;
  count: number;
  same?: boolean;
  /** Milliseconds between calls. With none, all happen in one tick. */
  gap?: number;
}

export interface ComparedLoad extends Load {
  /** The peer and setting that this load costs least. */
  beside: Contender;
  /** The most that ours may cost, as a share of that. */
  target: number;
}

export const THOUSAND: ComparedLoad = {
  name: '1,000 different',
  count: 1000,
  beside: TOASTR_5,
  target: 0.15,
};
export const TEN_THOUSAND: Load = { name: '10,000 different', count: 10_000 };

export const LOADS: ComparedLoad[] = [
  { name: 'First alert', count: 1, beside: TOASTR, target: 0.8 },
  THOUSAND,
  { name: '1,000 same', count: 1000, same: true, beside: TOASTR_5, target: 0.15 },
  { name: '100, 20 ms apart', count: 100, gap: 20, beside: TOASTR_5, target: 0.7 },
];

/** Animations, announcements and collection all fall inside this many ms after the next frame. */
const TAIL = 700;

/** The main thread's CPU time for a load, in ms. */
export async function cpuTime({ page, devtools }: OpenApp, load: Load): Promise<number> {
  const taskDuration = async (): Promise<number> => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const before = await taskDuration();
  await page.evaluate(
    async ({ count, same, gap, tail }) => {
      // Code that DevTools evaluates directly is not counted as a task.
      await new Promise((resolve) => setTimeout(resolve));
      for (let index = 0; index < count; index++) {
        driver.error(`Request ${same ? 0 : index} failed`);
        if (gap) await new Promise((resolve) => setTimeout(resolve, gap));
      }
      await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve, tail));
    },
    { ...load, tail: TAIL },
  );
  return (await taskDuration()) - before;
}

/** Whether an alert from the load can be seen. */
export async function isDrawn({ page }: OpenApp, selector: string): Promise<boolean> {
  const drawn = page.locator(selector).filter({ hasText: /Request \d+ failed/, visible: true });
  return (await drawn.count()) > 0;
}

/** How many of 100 alerts, raised 20 ms apart, are ever displayed. Watching costs time, so it has its own run. */
export function countDrawn({ page }: OpenApp, selector: string): Promise<number> {
  return page.evaluate(async (alert) => {
    const seen = new Set<string | undefined>();
    for (let index = 0; index < 100; index++) {
      driver.error(`Request ${index} failed`);
      await new Promise((resolve) => setTimeout(resolve, 20));
      await new Promise(requestAnimationFrame);
      for (const each of document.querySelectorAll(alert)) {
        if (each.checkVisibility()) seen.add(/Request \d+/.exec(each.textContent ?? '')?.[0]);
      }
    }
    seen.delete(undefined);
    return seen.size;
  }, selector);
}

/** Among 100 alerts raised 20 ms apart, the longest wait in ms for a frame that has that one or a newer. */
export function longestWait({ page }: OpenApp, selector: string): Promise<number> {
  return page.evaluate(async (alert) => {
    const raised: number[] = [];
    void (async (): Promise<void> => {
      for (let index = 0; index < 100; index++) {
        raised.push(performance.now());
        driver.error(`Request ${index} failed`);
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    })();
    let longest = 0;
    for (let awaited = 0; awaited < 100;) {
      await new Promise(requestAnimationFrame);
      const drawn = [...document.querySelectorAll(alert)].map(({ textContent }) =>
        Number(/Request (\d+)/.exec(textContent ?? '')?.[1] ?? -1),
      );
      if (awaited < raised.length) longest = Math.max(longest, performance.now() - raised[awaited]);
      if (longest > 10_000) break;
      awaited = Math.max(awaited, ...drawn.map((index) => index + 1));
    }
    return longest;
  }, selector);
}

/** How much the heap grows, in bytes, between 100 and 10,000 alerts that were raised and closed. */
export async function heapGrowth({ page, devtools }: OpenApp): Promise<number> {
  const heapAfter = async (from: number, to: number): Promise<number> => {
    await page.evaluate(
      async ([first, last]) => {
        // Five at a time, so that every one of them is drawn.
        for (let index = first; index < last; index += 5) {
          for (let step = 0; step < 5; step++) driver.error(`Request ${index + step} failed`);
          await new Promise((resolve) => setTimeout(resolve));
          await new Promise((resolve) => setTimeout(resolve));
          driver.clear?.();
        }
      },
      [from, to],
    );
    await page.waitForTimeout(TAIL);
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  };
  const warm = await heapAfter(0, 100);
  return (await heapAfter(100, 10_000)) - warm;
}
