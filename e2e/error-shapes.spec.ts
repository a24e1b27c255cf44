import { createRequire } from 'node:module';
import { test as testInNode } from '@playwright/test';
import { send, test } from './scripted-server';
import { type Shape, SHAPE_SETS } from './support/error-shapes';
import { expect } from './support/test';

// Node takes the library's source for CommonJS, whose names an ES module cannot import.
const load = createRequire(import.meta.url);
const { readBodyOf } = load('../src/app/state/find-cause');
const { describeError } = load('../src/app/errors/describe-error');

const NEVER = ['[object', 'undefined', '{"', 'Http failure'];
const RESPONSE_TYPES = ['json', 'text', 'blob', 'arraybuffer'] as const;

/** The shapes whose bytes or headers a transport could spoil, and some that are drawn as a list. */
const SENT_TO_A_BROWSER = [
  'Azure Storage',
  'SOAP 1.2 fault',
  'Japanese names',
  'form-encoded OAuth',
  'PHP notice before JSON',
  'Laravel in Spanish',
  'Portuguese title and detail',
  'json-with-bom',
  'json-with-xssi-prefix',
  'empty-body-401',
  'nestjs-message-string-with-html',
  'problem-json-503-retry-after',
];

const bodyOf = (shape: Shape) => (shape.encoding ? '\ufeff' : '') + shape.body;

function faultsOf(shape: Shape, text: string, fields: string[]): string[] {
  const count = (part: string) => text.toLowerCase().split(part.toLowerCase()).length - 1;
  const readsWell =
    text !== '' &&
    shape.mustShow.every(count) &&
    ![...shape.mustNotShow, ...NEVER].some(count) &&
    (shape.mustShowOnce ?? []).every((part) => count(part) === 1) &&
    (!shape.fields || shape.fields.join() === [...new Set(fields)].join());
  return readsWell ? [] : [`${shape.name}: ${text} [${fields}]`];
}

for (const [set, shapes] of Object.entries(SHAPE_SETS)) {
  for (const responseType of RESPONSE_TYPES) {
    testInNode(`the shapes of ${set} read well as ${responseType}`, async () => {
      testInNode.skip(!shapes, `${set} is absent`);
      const faults: string[] = [];
      for (const shape of shapes!) {
        const error = await receive(bodyOf(shape), responseType);
        await readBodyOf({ body: error });
        const headers = new Headers(shape.headers as Record<string, string>);
        const response = { name: 'HttpErrorResponse', status: shape.status, headers, error };
        const { title = '', text, details = [], fields = [] } = describeError(response);
        const paths = fields.map(({ field }: { field: string }) => field);
        faults.push(...faultsOf(shape, [title, text, ...details].join('\n').trim(), paths));
      }
      expect(faults).toEqual([]);
    });
  }
}

for (const backend of ['xhr', 'fetch']) {
  for (const responseType of RESPONSE_TYPES) {
    test(`a body is read over ${backend} as ${responseType}`, async ({ page, open, server }) => {
      const all = Object.values(SHAPE_SETS).flatMap((shapes) => shapes ?? []);
      const shapes = all.filter(({ name }) => SENT_TO_A_BROWSER.includes(name));
      expect(shapes.length).toBeGreaterThan(5);
      await open('http', { backend });
      const faults: string[] = [];
      for (const [index, shape] of shapes.entries()) {
        server.answer = { ...shape, body: bodyOf(shape) };
        await send(page, `${server.url}/${index}`, { responseType });
        const { text, fields } = await page.evaluate(takeAlert);
        faults.push(...faultsOf(shape, text, fields));
      }
      expect(faults).toEqual([]);
    });
  }
}

/** A failure's body as `HttpClient` hands it on. JSON that does not parse stays text. */
async function receive(body: string, type: (typeof RESPONSE_TYPES)[number]): Promise<unknown> {
  if (type === 'blob') return new Response(body).blob();
  if (type === 'arraybuffer') return new Response(body).arrayBuffer();
  const text = await new Response(body).text();
  try {
    return type === 'json' ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** Runs in the page: reads the alert once it is drawn, then clears it and waits until it is gone. */
async function takeAlert() {
  const find = () => document.querySelector<HTMLElement>('app-alert-item:not([inert])');
  const tick = () => new Promise((resolve) => setTimeout(resolve));
  if (app.state().length !== 1) return { text: '', fields: [] };
  const fields = app.state()[0].fields?.map(({ field }) => field) ?? [];
  while (!find()) await tick();
  const text = find()!.innerText;
  app.alerts.clear();
  while (find()) await tick();
  return { text, fields };
}
