import type { Browser } from '@playwright/test';
import { build, readBundle } from './build';
import type { Contender } from './contenders';
import { type OpenApp, taskTimeOf, withApp } from './page';
import { table, verdict } from './table';

const APP: Contender = { app: 'ours-http', name: 'ngrx-alerts with HTTP errors' };
/** In ms. */
const MOST = 100;
const SIZE = 1_000_000;

/** As many parts as make 1 MB. */
function parts(part: (index: number) => string): string[] {
  const all: string[] = [];
  for (let size = 0; size < SIZE; size += all[all.length - 1].length + 1)
    all.push(part(all.length));
  return all;
}

function tree(levels: number): string {
  return levels ? `{"left":${tree(levels - 1)},"right":${tree(levels - 1)}}` : '["is not valid"]';
}

const sentence = (index: number): string => `The value ${index} is not one of those allowed.`;

/** Each is just under the size past which a body is not read at all. */
export const BODIES: Record<string, string> = {
  HTML: `<!doctype html><html>${parts((at) => `<p>${sentence(at)}</p>`).join('\n')}</html>`,
  Text: parts(sentence).join('\n'),
  XML: `<errors>${parts((at) => `<error><field>f${at}</field><message>${sentence(at)}</message></error>`).join('\n')}</errors>`,
  'JSON list': `{"errors":[${parts((at) => `{"field":"lines[${at}].unitPrice","message":"${sentence(at)}"}`).join()}]}`,
  'JSON sentences': `{"message":[${parts((at) => `"lines.${at}.unitPrice must be positive"`).join()}]}`,
  'Wide JSON': `{${parts((at) => `"field_${at}":["${sentence(at)}"]`).join()}}`,
  'Deep JSON': `{"errors":${tree(15).replaceAll('right', 'top')}}`,
};

/** The main thread's CPU time, in ms, from sending a page's first request until its alert is drawn. */
async function costOf(app: OpenApp, body: string): Promise<number> {
  await app.page.route('**/failing', (route) => route.fulfill({ status: 400, body }));
  return taskTimeOf(app, () =>
    app.page.evaluate(async () => {
      // Code that DevTools evaluates directly is not counted as a task.
      await new Promise((resolve) => setTimeout(resolve));
      driver.error('/failing');
      while (!document.querySelector('app-alert'))
        await new Promise((resolve) => setTimeout(resolve, 20));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }),
  );
}

/** What a 400 with each body costs, beside one with a short body. */
export async function errorBodiesTable(browser: Browser, runs: number): Promise<string> {
  await build(APP, 'bare');
  const { folder } = readBundle(APP, 'bare');
  const median = async (body: string): Promise<number> => {
    const times: number[] = [];
    while (times.length < runs)
      times.push(await withApp(browser, folder, (app) => costOf(app, body)));
    return times.sort((a, b) => a - b)[Math.floor(runs / 2)];
  };
  const rows = [['Error body', 'Request to alert', 'At most', 'Result']];
  const short = JSON.stringify({ message: sentence(0) });
  rows.push(['One sentence', `${Math.round(await median(short))} ms`, '', '']);
  for (const [name, body] of Object.entries(BODIES)) {
    const time = await median(body);
    rows.push([`1 MB, ${name}`, `${Math.round(time)} ms`, `${MOST} ms`, verdict(time, MOST)]);
  }
  return table(rows);
}
