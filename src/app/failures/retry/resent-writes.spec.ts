import { provideLocationMocks } from '@angular/common/testing';
import { HttpErrorResponse } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { alertContext, withAlertRouting, withHttpErrors } from 'ngrx-alerts';
import { throwError } from 'rxjs';
import { shown } from '../../../spec-support/screen';
import { startHttpApp } from '../start-http-app.spec';

const RETRY = { retry: true };
const NOT_SAVED = 'One of your changes may not have been saved.';
const statusOf = (end: unknown) => (end as { status: number }).status;

const start = (...inner) => startHttpApp({ features: [withHttpErrors()] }, ...inner);

describe('a write that a newer one has overtaken', () => {
  for (const [name, options, left] of [
    ['a warning', {}, [NOT_SAVED]],
    ['nothing, with a topic', { topic: 'book' }, []],
  ] as const) {
    it(`is not offered again if it fails last, and leaves ${name}`, async () => {
      const app = await start();
      const first = app.send('PUT /a', 'v1', { ...RETRY, ...options });
      app.send('PUT /a', 'v2', { ...RETRY, ...options }).answer(200);
      expect(statusOf(first.answer(504))).toBe(504);
      await app.settle();
      expect<unknown>(shown()).toEqual(left);
    });
  }

  for (const [name, end] of Object.entries({
    succeeds: (later) => later.answer(200),
    'gets no answer': (later) => later.answer(0),
    'is cancelled': (later) => later.subscription.unsubscribe(),
  })) {
    it(`loses its Retry when an autosave ${name}, and is not dropped in silence`, async () => {
      const app = await start();
      const title = app.send('PATCH /a', { title: 'New' }, RETRY);
      title.answer(503);
      document.body.click();
      end(app.send('PATCH /a', { price: 5 }, { background: true }));
      await app.settle();
      expect([title.ends.map(statusOf), shown()]).toEqual([[503], [NOT_SAVED]]);
    });
  }

  it('waits for the outcome of the newer one, and goes if that is refused', async () => {
    const app = await start();
    app.send('PUT /a', 'v1', RETRY).answer(503);
    const later = app.send('PUT /a', 'v2', { silent: true });
    await app.press('Retry');
    expect(app.answerAll(200)).toEqual([]);
    later.answer(422);
    expect(app.answerAll(200)).toEqual(['v1']);
  });

  it('waits for a newer one that is still under way, although a copy of that was refused', async () => {
    const app = await start();
    const first = app.send('PUT /a', 'v1', RETRY);
    const slow = app.send('PUT /a', 'v2', RETRY);
    app.send('PUT /a', 'v2', RETRY).answer(409);
    first.answer(0);
    await app.press('Retry');
    slow.answer(200);
    expect(app.answerAll(200)).toEqual([]);
  });

  it('is no POST that was sent beside it', async () => {
    const app = await start();
    const first = app.send('POST /files', 'a', RETRY);
    app.send('POST /files', 'b', RETRY).answer(200);
    first.answer(503);
    await app.press('Retry');
    expect(app.answerAll(200)).toEqual(['a']);
  });

  it("gives its caller the newer one's outcome if the two are equal, and goes only once", async () => {
    const app = await start();
    const posts = [1, 2].map(() => {
      const post = app.send('POST /comments', 'Hi', RETRY);
      post.answer(503);
      return post;
    });
    await app.press('Retry');
    expect([app.answerAll(200), app.answerAll(200)]).toEqual([['Hi'], []]);
    expect([posts.map(({ ends }) => ends), app.state()]).toEqual([[['done'], ['done']], []]);
  });
});

describe('Retry', () => {
  it('sends the writes of one URL one at a time, in the order in which they first left', async () => {
    const app = await start();
    const writes = ['v1', 'v2'].map((body) => app.send('PUT /a', body, RETRY));
    for (const { answer } of writes.reverse()) answer(503);
    await app.press('Retry');
    expect([app.answerAll(200), app.answerAll(200), app.state()]).toEqual([['v1'], ['v2'], []]);
  });

  it('sends both comments that were posted in an outage', async () => {
    const app = await start();
    for (const body of ['First', 'Second']) {
      document.body.click();
      app.send('POST /comments', body, RETRY).answer(0);
    }
    await app.press('Retry');
    expect([app.answerAll(200), app.answerAll(200)]).toEqual([['First'], ['Second']]);
  });

  class Draft {
    text = 'Hi';
  }
  const form = () => {
    const data = new FormData();
    data.append('text', 'Hi');
    return data;
  };
  const BODIES: Record<string, [() => unknown, (body) => unknown, (body) => unknown]> = {
    'an object': [
      () => ({ at: new Date(0), tags: ['Hi'] }),
      ({ tags }) => tags.pop(),
      ({ at, tags }) => at.getDate() && tags[0],
    ],
    'an instance': [() => new Draft(), (body) => (body.text = ''), ({ text }) => text],
    FormData: [form, (body) => body.delete('text'), (body) => body.get('text')],
    URLSearchParams: [
      () => new URLSearchParams('text=Hi'),
      (body) => body.delete('text'),
      (body) => body.get('text'),
    ],
    bytes: [
      () => new TextEncoder().encode('Hi').buffer,
      (body) => new Uint8Array(body).fill(0),
      (body) => new TextDecoder().decode(body),
    ],
  };
  for (const [name, [make, clear, read]] of Object.entries(BODIES)) {
    it(`sends ${name} as it was at first`, async () => {
      const app = await start();
      const body = make();
      const { answer } = app.send('POST /a', body, RETRY);
      clear(body);
      answer(503);
      await app.press('Retry');
      expect(app.answerAll(200).map(read)).toEqual(['Hi']);
    });
  }

  it('sends the XSRF token of now, and to no other origin', async () => {
    const cookie = spyOnProperty(Document.prototype, 'cookie').and.returnValue('XSRF-TOKEN=old');
    const app = await start();
    for (const url of ['/a', 'https://other.example/a'])
      app.send(`PUT ${url}`, 'x', RETRY).answer(503);
    cookie.and.returnValue('XSRF-TOKEN=new');
    await app.press('Retry');
    const tokens = app.server
      .match(() => true)
      .map(({ request }) => request.headers.get('X-XSRF-TOKEN'));
    expect(tokens).toEqual(['new', null]);
  });

  it('outlasts one change of page, and no more', async () => {
    const app = await startHttpApp({
      features: [withHttpErrors(), withAlertRouting()],
      providers: [provideRouter([{ path: '**', children: [] }]), provideLocationMocks()],
    });
    const visit = async (url: string) => {
      document.body.click();
      await app.inZone(() => TestBed.inject(Router).navigateByUrl(url));
      await app.settle();
    };
    await visit('/one');
    const { answer, ends } = app.send('PUT /a', 'x', RETRY);
    answer(503);
    await visit('/two');
    expect([ends, shown()]).toEqual([[], [jasmine.stringMatching(/Retry$/)]]);
    await visit('/three');
    expect([ends.map(statusOf), shown()]).toEqual([[503], []]);
  });

  it('is not started by the browser for a GraphQL batch with a mutation', async () => {
    const app = await start();
    const batch = [{ query: 'query Books { books }' }, { query: 'mutation Buy { buy }' }];
    app.send('POST /graphql', batch, RETRY).answer(0);
    dispatchEvent(new Event('online'));
    expect(app.answerAll(200)).toEqual([]);
  });

  it('ends 1,000 waiting writes that are refused at once, and gives one more no button', async () => {
    let status = 503;
    const app = await start(() => throwError(() => new HttpErrorResponse({ status })));
    const ends: number[] = [];
    app.inZone(() => {
      for (let at = 0; at <= 1000; at++) {
        const context = alertContext(RETRY);
        app.http
          .post(at < 1000 ? '/a' : '/b', at, { context })
          .subscribe({ error: (error) => ends.push(error.status) });
      }
    });
    expect(ends.length).toBe(1);
    status = 401;
    await app.press('Retry');
    expect(ends.filter((each) => each === 401).length).toBe(1000);
  });
});

describe('when the browser is online again', () => {
  it("a read's offline alert leaves, and a write's becomes a warning that keeps its Retry", async () => {
    const onLine = spyOnProperty(navigator, 'onLine').and.returnValue(false);
    const app = await start();
    app.send('GET /a').answer(0);
    app.send('PUT /b', 'x', RETRY).answer(0);
    onLine.and.returnValue(true);
    dispatchEvent(new Event('online'));
    await app.settle();
    expect([app.state().length, shown()]).toEqual([1, [`${NOT_SAVED} Retry`]]);
  });
});
