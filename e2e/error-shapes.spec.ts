import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/processes';
import { type Answer, send, test } from './scripted-server';
import { expect } from './support/test';

interface Shape extends Answer {
  name: string;
  body: string;
  encoding?: 'utf8-bom';
  mustShow: string[];
  mustNotShow: string[];
}

const NEVER = ['[object', 'undefined', '{"', 'Http failure'];
const SHARED = join(ROOT, '../shared/http-errors.json');

/** The project's own shapes are model-written, after what each named system sends. */
const SETS: Record<string, Shape[] | undefined> = {
  own: readFileSync(join(ROOT, 'e2e/error-shapes.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)),
  shared: existsSync(SHARED) ? JSON.parse(readFileSync(SHARED, 'utf8')) : undefined,
};

for (const [set, shapes] of Object.entries(SETS)) {
  for (const backend of ['xhr', 'fetch']) {
    for (const responseType of ['json', 'text', 'blob', 'arraybuffer']) {
      test(`the ${set} error shapes read well over ${backend} as ${responseType}`, async ({
        page,
        open,
        server,
      }) => {
        test.skip(!shapes, '../shared/http-errors.json is absent');
        test.slow();
        await open('http', { backend });
        const faults: string[] = [];
        for (const [index, shape] of shapes!.entries()) {
          server.answer = { ...shape, body: (shape.encoding ? '\ufeff' : '') + shape.body };
          await send(page, `${server.url}/${index}`, { responseType });
          const text = await page.evaluate(takeVisibleText);
          const has = (part: string) => text.toLowerCase().includes(part.toLowerCase());
          if (!text || !shape.mustShow.every(has) || [...shape.mustNotShow, ...NEVER].some(has)) {
            faults.push(`${shape.name}: ${text}`);
          }
        }
        expect(faults).toEqual([]);
      });
    }
  }
}

/** Runs in the page: reads the alert once it is drawn, then clears it and waits until it is gone. */
async function takeVisibleText() {
  const find = () => document.querySelector<HTMLElement>('app-alert-item:not([inert])');
  const tick = () => new Promise((resolve) => setTimeout(resolve));
  if (app.state().length !== 1) return '';
  while (!find()) await tick();
  const text = find()!.innerText;
  app.alerts.clear();
  while (find()) await tick();
  return text;
}
