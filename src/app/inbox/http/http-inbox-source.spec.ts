import {
  HttpErrorResponse,
  HttpHeaders,
  type HttpRequest,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { alertsInterceptor, httpRequestFailed, withHttpErrors } from 'ngrx-alerts';
import {
  connectInbox,
  filterInbox,
  type HttpInboxOptions,
  httpInboxSource,
  loadInbox,
  loadMoreInbox,
  markAllInboxRead,
  markInboxRead,
  removeFromInbox,
} from 'ngrx-alerts/inbox';
import { defer, of, throwError } from 'rxjs';
import { useFakeTime } from '../../../spec-support/fake-time';
import { notification, startInbox } from '../../../spec-support/inbox-app';
import { shown } from '../../../spec-support/screen';

/** An inbox on a server that is the function `answer`. */
async function start(
  options: Partial<HttpInboxOptions>,
  answer: (request: HttpRequest<unknown>) => unknown,
) {
  const requests: string[] = [];
  const server = (request: HttpRequest<unknown>) => {
    requests.push(`${request.method} ${request.urlWithParams}`);
    return defer(() => of(new HttpResponse({ body: answer(request) })));
  };
  const defaults = {
    url: '/notes',
    paging: 'nestjs-paginate',
    streamUrl: false,
    unreadCountUrl: false,
  } as const;
  const source = httpInboxSource({ ...defaults, ...options });
  const providers = [provideHttpClient(withInterceptors([server]))];
  return { ...(await startInbox({ source }, { providers })), requests };
}

const onePage = (...data: unknown[]) => ({ data, meta: { totalPages: 1 } });
const ROWS = [notification(1)];

describe('httpInboxSource', () => {
  const FILTERED = 'search=a%26b%2B&type=danger&read=false';
  const OPERATORS =
    'limit=20&sortBy=id:DESC&search=a%26b%2B&filter.type=$eq:danger&filter.read=$eq:false';
  for (const [paging, query, body, missing] of [
    ['nestjs-paginate', `page=1&${OPERATORS}`, { data: ROWS }, 'meta.totalPages'],
    ['cursor', OPERATORS, { data: ROWS }, 'links'],
    ['nestjs-typeorm-paginate', `page=1&limit=20&${FILTERED}`, { data: ROWS }, 'items'],
    ['page-meta', `page=1&take=20&order=DESC&${FILTERED}`, onePage(), 'meta.hasNextPage'],
    ['elements', `pageNumber=1&pageSize=20&sortCol=id&sortDir=DESC&${FILTERED}`, null, 'elements'],
  ] as const) {
    it(`asks in the convention ${paging}, and names a missing "${missing}"`, async () => {
      const app = await start({ paging }, () => body);
      await app.dispatch(
        filterInbox({ query: { search: ' a&b+ ', type: 'danger', unread: true } }),
      );
      expect(app.requests.at(-1)).toBe(`GET /notes?${query}`);
      expect(app.status()).toContain(`The server's answer has no "${missing}".`);
    });
  }

  for (const [change, problem] of [
    [{ id: undefined }, 'no "id"'],
    [{ id: 2 ** 53 }, '"id" in the server\'s answer must be'],
    [{ text: undefined, body: 'Hi' }, 'no "text"'],
    [{ read: undefined, isRead: true }, 'no "read"'],
    [{ read: 'false' }, 'must be true or false, but is "false"'],
    [{ createdAt: '2020-01-02 03:04:05' }, 'must be a time with its offset'],
    [{ createdAt: '01/02/2020' }, 'but is "01/02/2020"'],
    [{ createdAt: 1e20 }, '"createdAt"'],
  ] as const) {
    it(`rejects a row with ${problem}`, async () => {
      const app = await start({}, () => onePage(notification(1, change)));
      expect(app.status()).toContain(problem);
    });
  }

  it('reads each unambiguous form of a time, a type and a flag', async () => {
    const time = Date.UTC(2020, 0, 2, 3, 4, 5);
    const forms = [
      { createdAt: '2020-01-02T03:04:05.000000Z', type: 'ERROR', read: 1 },
      { createdAt: '2020-01-02 05:04:05+02', type: 'warn', read: 0 },
      { createdAt: '2020-01-01T23:34:05-0330', type: 'constructor' },
      { createdAt: time / 1000, type: null, title: 'Only a title', text: null },
    ];
    const app = await start({}, () => onePage(...forms.map((form, id) => notification(id, form))));
    expect(app.entries().map((entry) => [entry.time, entry.alertType, entry.read])).toEqual([
      [time, 'danger', true],
      [time, 'warning', false],
      [time, 'info', false],
      [time, 'info', false],
    ]);
  });

  it('takes only the cursor from a link, and sees the end behind a short page', async () => {
    const next = (cursor: string) => `http://internal/notes?search=#&cursor=fake&cursor=${cursor}`;
    const pages: Record<string, unknown> = {
      first: { data: [notification(3), notification(2)], links: { next: next('V02') } },
      V02: { data: ROWS, links: { next: next('V01') } },
      V01: { data: [], links: {} },
    };
    const app = await start(
      { paging: 'cursor', pageSize: 2 },
      ({ params }) => pages[params.get('cursor') ?? 'first'],
    );
    await app.dispatch(loadMoreInbox());
    expect([app.ids(), app.texts('.alerts-inbox-more')]).toEqual([[3, 2, 1], []]);
  });

  it('pages nestjs-typeorm-paginate when its totals are turned off', async () => {
    const app = await start({ paging: 'nestjs-typeorm-paginate' }, ({ params }) => ({
      items: params.get('page') === '1' ? [notification(3), notification(2)] : ROWS,
      meta: { itemsPerPage: '2' },
    }));
    await app.dispatch(loadMoreInbox());
    expect([app.ids(), app.texts('.alerts-inbox-more')]).toEqual([[3, 2, 1], []]);
  });

  it('takes a mapping for another convention and other field names', async () => {
    const app = await start(
      {
        paging: {
          params: ({ page, pageSize }) => ({ offset: (page - 1) * pageSize }),
          read: (body) => ({ rows: body as unknown[], next: true }),
        },
        toNotification: (row) => notification(row as number),
      },
      ({ params }) => (params.get('offset') === '0' ? [9] : [8]),
    );
    await app.dispatch(loadMoreInbox());
    expect([app.ids(), app.requests.at(-1)]).toEqual([[9, 8], 'GET /notes?offset=20']);
  });

  it('sends changes below the url, and takes a 404 on removal as done', async () => {
    const id = 'a/b?';
    const app = await start({ url: '/notes/?team=1', listUrl: '/list' }, ({ method }) => {
      if (method === 'DELETE') throw new HttpErrorResponse({ status: 404 });
      return onePage(notification(1, { id }));
    });
    await app.dispatch(markInboxRead({ id }), markAllInboxRead(), removeFromInbox({ id }));
    expect(app.requests.slice(-3)).toEqual([
      'PATCH /notes/a%2Fb%3F?team=1',
      'POST /notes/read-all?team=1',
      'DELETE /notes/a%2Fb%3F?team=1',
    ]);
    expect([app.entries(), app.state()]).toEqual([[], []]);
  });

  it('gives a request up after 30 s, on a timer that keeps no app unstable', async () => {
    const source = httpInboxSource({ url: '/notes', paging: 'cursor', streamUrl: false });
    const providers = [provideHttpClient(), provideHttpClientTesting()];
    const app = await startInbox({ source }, { providers });
    const time = useFakeTime(app);
    await app.dispatch(filterInbox({ query: { search: 'late' } }));
    const [request] = TestBed.inject(HttpTestingController).match(
      ({ params }) => params.get('search') === 'late',
    );
    await time.pass(29_000);
    expect(request.cancelled).toBeFalse();
    await time.pass(1000);
    expect(request.cancelled).toBeTrue();
    expect(app.status()).toContain('too long');
  });

  for (const stored of [['error'], ['danger'], ['danger', 'error']]) {
    it(`filters errors on a server that knows them as ${stored.join(' and ')}`, async () => {
      const rows = [4, 3, 2, 1].map((id) => notification(id, { type: stored[id % stored.length] }));
      const app = await start({ pageSize: 1 }, ({ params }) => {
        const type = params.get('filter.type')?.replace('$eq:', '');
        if (type && !stored.includes(type)) throw new HttpErrorResponse({ status: 400 });
        const found = rows.filter((row) => !type || Reflect.get(row, 'type') === type);
        const data = found.slice(Number(params.get('page')) - 1).slice(0, 1);
        return { data, meta: { totalPages: found.length, totalItems: found.length } };
      });
      await app.dispatch(filterInbox({ query: { type: 'danger' } }));
      while (app.texts('.alerts-inbox-more').length) await app.dispatch(loadMoreInbox());
      expect(app.ids()).toEqual([4, 3, 2, 1]);
    });
  }

  it('does not take a 500 for one spelling as a list with no errors', async () => {
    const app = await start({}, ({ params }) => {
      if (params.get('filter.type') === '$eq:danger') throw new HttpErrorResponse({ status: 500 });
      return onePage();
    });
    await app.dispatch(filterInbox({ query: { type: 'danger' } }));
    expect(app.status()).toContain('could not be loaded');
  });

  it('lists the next user only after connectInbox, and at the first one', async () => {
    let user = 1;
    const server = () => {
      const body = { count: 1, ...onePage(notification(user)) };
      return of(new HttpResponse({ body, headers: new HttpHeaders({ 'X-Inbox-User': user }) }));
    };
    const source = httpInboxSource({ url: '/notes', paging: 'nestjs-paginate', streamUrl: false });
    const providers = [provideHttpClient(withInterceptors([server]))];
    const app = await startInbox({ source }, { providers });
    user = 2;
    await app.dispatch(loadInbox());
    expect(app.ids()).toEqual([]);
    await app.dispatch(connectInbox());
    expect(app.ids()).toEqual([2]);
  });

  it('reports a 401 on a mark as the app would any other, in one alert', async () => {
    const server = ({ method }: HttpRequest<unknown>) =>
      method === 'GET'
        ? of(new HttpResponse({ body: { count: 1, ...onePage(...ROWS) } }))
        : throwError(() => new HttpErrorResponse({ status: 401 }));
    const source = httpInboxSource({ url: '/notes', paging: 'nestjs-paginate', streamUrl: false });
    const providers = [provideHttpClient(withInterceptors([alertsInterceptor, server]))];
    const app = await startInbox({ source }, { providers, features: [withHttpErrors()] });
    await app.dispatch(markInboxRead({ id: '1' }));
    expect(app.log.filter(({ type }) => type === httpRequestFailed.type).length).toBe(1);
    expect(shown()).toEqual([jasmine.stringContaining('session has expired')]);
  });

  it('names the conventions when it is given an unknown one', () => {
    expect(() => httpInboxSource({ url: '/notes', paging: 'spring' as never })).toThrowError(
      /Unknown paging "spring".*nestjs-paginate, cursor/,
    );
  });

  it('skips and doubles no row, whatever arrives, is read or is removed between pages', async () => {
    const step = fc.record({
      kind: fc.constantFrom('arrive', 'read', 'remove', 'more'),
      at: fc.nat(20),
    });
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 14 }),
      fc.boolean(),
      async (steps, unread) => {
        TestBed.resetTestingModule();
        const OLD = 14;
        let newest = OLD;
        let rows = Array.from({ length: OLD }, (_, index) => notification(OLD - index));
        const listed = () => rows.filter(({ read }) => !(unread && read));
        // The server caps pages at three rows, although twenty are asked for.
        const app = await start({}, ({ method, url, params }) => {
          const id = Number(url.split('/')[2]);
          if (method === 'DELETE') rows = rows.filter((row) => row.id !== id);
          if (method === 'PATCH') rows.find((row) => row.id === id)!.read = true;
          const end = Number(params.get('page')) * 3;
          return {
            data: listed().slice(end - 3, end),
            meta: { totalPages: Math.ceil(listed().length / 3) },
          };
        });
        await app.dispatch(filterInbox({ query: { unread } }));

        for (const { kind, at } of steps) {
          const id = app.entries().at(at % app.entries().length)?.id;
          if (kind === 'arrive')
            for (let n = at % 5; n >= 0; n--) rows.unshift(notification(++newest));
          else if (kind === 'more') await app.dispatch(loadMoreInbox());
          else if (id)
            await app.dispatch(kind === 'read' ? markInboxRead({ id }) : removeFromInbox({ id }));
        }
        while (app.texts('.alerts-inbox-more').length) await app.dispatch(loadMoreInbox());

        // With no stream, the new rows themselves wait for the next load.
        const isOld = (id: number) => id <= OLD;
        const expected = listed()
          .map(({ id }) => id)
          .filter(isOld);
        return (
          String(app.ids().filter(isOld)) === String(expected) &&
          new Set(app.ids()).size === app.ids().length
        );
      },
    );
    await expectAsync(fc.assert(property, { seed: 6, numRuns: 25 })).toBeResolved();
  });
});
