import { withHttpErrors } from 'ngrx-alerts';
import { startHttpApp } from './start-http-app.spec';

const start = () => startHttpApp({ features: [withHttpErrors()] });
const press = (key: string) => document.body.dispatchEvent(new KeyboardEvent('keydown', { key }));

const DEFAULTS = {
  'not saved': /may not have been saved/,
  unreachable: /could not be reached/,
  401: /Sign in to continue/,
  404: /was not found/,
  413: /too large/,
  422: /did not accept/,
  500: /on the server/,
  503: /unavailable/,
};

/** A step is "click", a key, or "METHOD url [body or #topic] > status [the server's sentence]". */
const CASES: [name: string, steps: string[], left: string[]][] = [
  ['a read that succeeds again', ['GET /a > 404', 'GET /a > 200'], []],
  ['a read that succeeds with another query', ['GET /a?q=1 > 404', 'GET /a?q=2 > 200'], []],
  ['a 401 whose request succeeds', ['GET /a > 401', 'GET /a > 200'], []],
  ['a success of another URL', ['GET /a > 404', 'GET /b > 200'], ['404']],
  ['a success of another URL with one topic', ['GET /a #book > 404', 'GET /b #book > 200'], []],
  ['another query with another topic', ['GET /a?q=1 #one > 404', 'GET /a?q=2 #two > 200'], ['404']],
  ['a query in another order', ['PUT /a?x=1&y=2 > 500', 'PUT /a?y=2&x=1 > 200'], []],
  [
    'one act after two posts',
    ['POST /c a > 413', 'POST /c b > 422', 'click', 'POST /c d > 200', 'POST /c e > 200'],
    ['413'],
  ],
  [
    'one of two posts, sent again',
    ['POST /c a > 413', 'POST /c b > 422', 'click', 'POST /c a > 200'],
    ['422'],
  ],
  ['a write and a read with one topic', ['PUT /a #book > 422', 'GET /b #book > 200'], []],
  ['a success of another method', ['PUT /a > 500', 'GET /a > 200'], ['500']],
  ['a delete of another id', ['DELETE /a?id=1 > 422', 'click', 'DELETE /a?id=2 > 200'], ['422']],
  ['a delete of the same id', ['DELETE /a?id=1 > 422', 'DELETE /a?id=1 > 200'], []],
  ['a PUT of something else, with no act', ['PUT /a x > 422', 'PUT /a y > 200'], ['422']],
  ['a retry that fails in another way', ['PUT /a > 503', 'PUT /a > 422'], ['422']],
  ['a poll', ['GET /a > 404', 'GET /a > 404', 'GET /a > 404'], ['404']],
  [
    'three sign-ins',
    [
      'POST /in a > 400 No one',
      'click',
      'POST /in b > 400 No two',
      'click',
      'POST /in c > 400 No two',
    ],
    ['No two'],
  ],
  ['a comment that is posted by a click', ['POST /c > 422', 'click', 'POST /c hi > 200'], []],
  ['a comment that is posted by Enter', ['POST /c > 422', 'Enter', 'POST /c hi > 200'], []],
  ['a POST that is sent again unchanged', ['POST /c hi > 500', 'POST /c hi > 200'], []],
  [
    'three posts in a row',
    ['POST /up a > 413', 'POST /up b > 200', 'POST /up c > 413'],
    ['413 ×2'],
  ],
  ['Shift between two posts', ['POST /up a > 413', 'Shift', 'POST /up b > 200'], ['413']],
  ['a click from before the failure', ['click', 'POST /up a > 413', 'POST /up b > 200'], ['413']],
  ['many requests in one outage', ['GET /a > 503', 'POST /b > 503', 'PUT /c > 503'], ['503']],
  ['an outage with one request left', ['GET /a > 503', 'GET /b > 503', 'GET /a > 200'], ['503']],
  [
    "a poll's 401 after a refused sign-in",
    ['POST /in > 401 Wrong email or password', 'GET /poll > 401'],
    ['401', 'Wrong email or password'],
  ],
  ['reads that were offline', ['GET /a > 0', 'GET /b > 0', 'GET /c > 200'], []],
  ['a QUERY that was offline', ['QUERY /a x > 0', 'GET /c > 200'], []],
  ['an error as the sign of a connection', ['GET /a > 0', 'GET /c > 404'], ['404']],
  ['an answer from another origin', ['GET /a > 0', 'GET //cdn > 200'], ['unreachable']],
  ['a write that was offline', ['GET /a > 0', 'PUT /b > 0', 'GET /c > 200'], ['not saved']],
  ['that write, tried again', ['PUT /b > 0', 'GET /c > 200', 'PUT /b > 200'], []],
  ['an outage from before going offline', ['GET /a > 503', 'GET /b > 0', 'GET /c > 200'], ['503']],
];

describe("a failure's life", () => {
  for (const [name, steps, left] of CASES) {
    it(`${name} leaves ${left.join(' and ') || 'nothing'}`, async () => {
      const app = await start();
      for (const step of steps) {
        const [, line, body, topic, status, sentence] =
          /^(\S+ \S+) (?:(\w+) |#(\w+) )?> (\d+) ?(.*)/.exec(step) ?? [];
        if (line) app.send(line, body, { topic }).answer(Number(status), sentence || null);
        else if (step === 'click') document.body.click();
        else press(step);
      }
      const nameOf = (text: string) =>
        Object.entries(DEFAULTS).find(([, words]) => words.test(text))?.[0] ?? text;
      expect(
        app
          .state()
          .map(({ text, count }) => nameOf(String(text)) + (count > 1 ? ` ×${count}` : '')),
      ).toEqual(left);
    });
  }

  it('takes no request that began before the failure for a retry, or for a sign of a connection', async () => {
    const app = await start();
    const early = [app.send('GET /a'), app.send('GET /b')];
    app.send('GET /a').answer(0);
    for (const request of early) request.answer(200);
    expect(app.state().length).toBe(1);
  });

  it('shows a read that fails beside another query of its path, as in a forkJoin', async () => {
    const app = await start();
    const country = app.send('GET /lists?type=country');
    app.send('GET /lists?type=currency').answer(200);
    country.answer(500);
    expect(app.state().length).toBe(1);
  });

  it('raises nothing for a read that fails after a newer one has succeeded', async () => {
    const app = await start();
    const older = [app.send('GET /search?q=a'), app.send('PUT /a', 'x')];
    app.send('GET /search?q=a').answer(200);
    app.send('PUT /a', 'y').answer(200);
    older[0].answer(500);
    older[1].answer(409, 'It was changed.');
    expect(app.texts()).toEqual(['It was changed.']);
  });

  it('keeps a refused upload until the same file goes through, whatever the user clicks', async () => {
    const app = await start();
    const upload = (name: string, status: number) => {
      const form = new FormData();
      form.append('file', new File(['x'], name, { lastModified: 1 }));
      document.body.click();
      app.send('POST /up', form).answer(status);
      return app.state().length;
    };
    expect([upload('a.zip', 413), upload('b.zip', 200), upload('a.zip', 200)]).toEqual([1, 1, 0]);
  });

  it("takes another file for the retry of a form's upload", async () => {
    const app = await start();
    for (const status of [413, 200]) {
      document.body.click();
      app.send('POST /up', new File([], `${status}.zip`), { alertKey: 'form' }).answer(status);
    }
    expect(app.state()).toEqual([]);
  });

  it('does not take a body with a "query" among other members for a GraphQL read', async () => {
    const app = await start();
    app.send('POST /rules', { name: 'Errors', query: '{job="api"}' }).answer(0);
    app.send('GET /ping').answer(200);
    expect<unknown>(app.texts()).toEqual([jasmine.stringMatching(DEFAULTS['not saved'])]);
  });

  it('lets a request with 10 MB in its "query" through', async () => {
    const app = await start();
    const query = `{ find(text: "${'x'.repeat(10_000_000)}") }`;
    expect(app.send('POST /a', { query }).answer(200, { found: 1 })).toEqual({ found: 1 });
  });
});
