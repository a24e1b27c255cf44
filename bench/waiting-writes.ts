import type { Browser } from '@playwright/test';
import { build, readBundle } from './build';
import type { Contender } from './contenders';
import { type OpenApp, taskTimeOf, withApp } from './page';
import { table, verdict } from './table';

const APP: Contender = { app: 'ours-retry', name: 'ngrx-alerts with Retry' };
const MOST = 12;

/** From sending writes to one URL in an outage until Retry has saved them all. */
function costOf(app: OpenApp, count: number): Promise<number> {
  const saveAll = (from: number, to: number): Promise<void> =>
    app.page.evaluate(
      async ([from, to]) => {
        // A named function would need a helper of the compiler's, which the page lacks.
        const retry = 'app-alert-item:not([inert]) .alerts-button';
        await new Promise((resolve) => setTimeout(resolve));
        for (let at = from; at < to; at++) driver.error(`Comment ${at}`);
        while (!document.querySelector(retry)) await new Promise((end) => setTimeout(end, 20));
        document.querySelector<HTMLElement>(retry)!.click();
        while (document.querySelector(retry)) await new Promise((end) => setTimeout(end, 20));
      },
      [from, to],
    );
  // One write comes first, so that the cost of a page's first alert does not hide the growth.
  return saveAll(-1, 0).then(() => taskTimeOf(app, () => saveAll(0, count)));
}

export async function waitingWritesTable(browser: Browser, runs: number): Promise<string> {
  await build(APP, 'bare');
  const { folder } = readBundle(APP, 'bare');
  const median = async (count: number): Promise<number> => {
    const times: number[] = [];
    while (times.length < runs)
      times.push(await withApp(browser, folder, (app) => costOf(app, count)));
    return times.sort((a, b) => a - b)[Math.floor(runs / 2)];
  };
  const [few, many] = [await median(100), await median(1000)];
  const ratio = many / few;
  return table([
    ['Writes that wait for Retry', '100', '1,000', 'Growth', 'At most', 'Result'],
    [
      'Failed, and then saved',
      `${Math.round(few)} ms`,
      `${Math.round(many)} ms`,
      `${ratio.toFixed(1)}×`,
      `${MOST}×`,
      verdict(ratio, MOST),
    ],
  ]);
}
