import type { Page } from '@playwright/test';
import type { Client, Clients } from './fixture/scenarios/clients';
import { type Answer, test } from './scripted-server';
import { alertsOn, expect } from './support/test';

const json = (status: number, body: object): Answer => ({
  status,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});

const SOLD_OUT = json(422, { message: 'That title is sold out.' });
const CRASH = json(500, { message: 'The pool is empty.' });
const DUPLICATE = json(409, {
  code: '23505',
  details: 'Key (isbn)=(1) already exists.',
  hint: null,
  message: 'duplicate key value violates unique constraint "books_isbn_key"',
});
const RAISED = json(400, {
  code: 'P0001',
  details: null,
  hint: null,
  message: 'The shop is closed today.',
});
const WRONG_PASSWORD = json(400, {
  code: 400,
  error_code: 'invalid_credentials',
  msg: 'Invalid login credentials',
});
const GENERIC = /^Something went wrong\. If/;

const call = (page: Page, client: Client, url: string, aborts = false) =>
  page.evaluate(([client, url, aborts]) => (app.root as Clients).call(client, url, aborts), [
    client,
    url,
    aborts,
  ] as const);

const CASES: [Client, Answer | undefined, string | RegExp, options?: object][] = [
  ['axios', SOLD_OUT, 'That title is sold out.'],
  ['axios', SOLD_OUT, 'The server did not accept the request.', { serverText: false }],
  ['axios', CRASH, /^Something went wrong on the server/],
  [
    'axios',
    { status: 429, headers: { 'retry-after': '120' } },
    /too many requests.*Try again in \d/,
  ],
  ['axios for a Blob', SOLD_OUT, 'That title is sold out.'],
  ['axios with a timeout', undefined, /took too long/],
  ['fetch', SOLD_OUT, 'That title is sold out.'],
  ['fetch', { status: 403 }, /do not have permission/],
  ['Supabase table', DUPLICATE, GENERIC],
  ['Supabase table', DUPLICATE, 'That book exists.', { codes: { 23505: 'That book exists.' } }],
  ['Supabase table', json(401, { code: 'PGRST301', message: 'JWT expired' }), GENERIC],
  [
    'axios',
    json(400, {
      code: 'PGRST204',
      message: "Could not find the 'foo' column of 'books' in the schema cache",
    }),
    /did not accept/,
  ],
  ['Supabase table', RAISED, 'The shop is closed today.'],
  ['Supabase table', RAISED, GENERIC, { serverText: false }],
  ['Supabase throwOnError', DUPLICATE, GENERIC],
  [
    'Supabase throwOnError',
    DUPLICATE,
    'That book exists.',
    { codes: { 23505: 'That book exists.' } },
  ],
  ['Supabase auth', WRONG_PASSWORD, 'Invalid login credentials'],
  [
    'Supabase auth',
    WRONG_PASSWORD,
    'Wrong password.',
    { codes: { invalid_credentials: 'Wrong password.' } },
  ],
  ['Supabase function', SOLD_OUT, 'That title is sold out.'],
];

for (const [client, answer, says, options] of CASES) {
  test(`${client} says "${says}" for ${answer?.status ?? 'no answer'}`, async ({
    page,
    open,
    server,
  }) => {
    await open('clients', options);
    server.answer = answer;
    await call(page, client, server.url);
    await expect(alertsOn(page)).toHaveText([says]);
  });
}

for (const client of [
  'axios',
  'fetch',
  'Supabase table',
  'Supabase auth',
  'Supabase function',
] as const) {
  test(`${client} says that a server that is down could not be reached`, async ({
    page,
    open,
    server,
    errors,
  }) => {
    await open('clients');
    await server.stop();
    await call(page, client, server.url);
    await expect(alertsOn(page)).toHaveText([/could not be reached/]);
    // Supabase logs the failed fetch itself.
    if (client === 'Supabase auth') errors.length = 0;
  });
}

for (const client of ['axios', 'fetch', 'Supabase table'] as const) {
  test(`${client} shows nothing when it is aborted`, async ({ page, open, server }) => {
    await open('clients');
    await call(page, client, server.url, true);
    expect(await page.evaluate(() => app.state())).toEqual([]);
  });
}
