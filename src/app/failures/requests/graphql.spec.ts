import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type ApolloLink, InMemoryCache } from '@apollo/client';
import { Apollo, gql, provideApollo } from 'apollo-angular';
import { HttpBatchLink, HttpLink } from 'apollo-angular/http';
import { createPersistedQueryLink } from 'apollo-angular/persisted-queries';
import { withHttpErrors } from 'ngrx-alerts';
import { shown, until } from '../../../spec-support/screen';
import { startHttpApp } from '../start-http-app.spec';

const BOOKS = gql`
  query Books {
    books
  }
`;
const RENAME = gql`
  mutation Rename($title: String) {
    rename(title: $title)
  }
`;
const TAKEN = { errors: [{ message: 'That title is taken.', path: ['rename'] }], data: null };

const uri = '/api/graphql';

async function start(graphql?: string, link = (): ApolloLink => inject(HttpLink).create({ uri })) {
  const app = await startHttpApp({
    features: [withHttpErrors({ graphql })],
    providers: [
      provideApollo(() => ({
        link: link(),
        cache: new InMemoryCache(),
      })),
    ],
  });
  const apollo = TestBed.inject(Apollo);
  const operations = {
    query: () => apollo.query({ query: BOOKS, fetchPolicy: 'no-cache' }),
    mutation: () => apollo.mutate({ mutation: RENAME, variables: { title: 'Dune' } }),
  };

  async function run(
    kind: keyof typeof operations,
    body: object | null,
    status = 200,
    error = (_error: unknown): unknown => undefined,
  ) {
    operations[kind]().subscribe({ error });
    const request = await until(() => app.server.match('/api/graphql')[0]);
    if (status) request.flush(body, { status, statusText: 'Whatever' });
    else request.error(new ProgressEvent('error'));
    await app.settle();
    await app.settle();
  }
  const nextRequest = () => until(() => app.server.match(({ url }) => url === uri)[0]);
  return { ...app, run, operations, nextRequest };
}

describe('with Apollo Angular', () => {
  it('a 200 with errors is a failure only at the URL that the app names', async () => {
    const app = await start('/other');
    await app.run('mutation', TAKEN);
    expect(app.log).toEqual([]);
  });

  it('a failed mutation outlasts queries, and leaves with its own retry', async () => {
    const app = await start('/graphql');
    await app.run('mutation', TAKEN);
    document.body.click();
    await app.run('query', { data: { books: [] } });
    expect(shown()).toEqual(['That title is taken.']);
    await app.run('mutation', { data: { rename: true } });
    expect(shown()).toEqual([]);
  });

  it('a query is a read and a mutation a write, with no option', async () => {
    const app = await start();
    await app.run('query', null, 0);
    await app.exchange('/ping');
    expect(shown()).toEqual([]);
    await app.run('mutation', null, 0);
    await app.run('query', { data: { books: [] } });
    expect(shown()).toEqual([jasmine.stringContaining('may not have been saved')]);
  });

  it('each operation of a batch has its own alert, which leaves with its own retry', async () => {
    const app = await start('/graphql', () => inject(HttpBatchLink).create({ uri }));
    const failed = { error: (error) => app.alerts.error(error) };
    app.operations.query().subscribe(failed);
    app.operations.mutation().subscribe(failed);
    const closed = { errors: [{ message: 'The shelf is closed.' }], data: null };
    (await app.nextRequest()).flush([closed, TAKEN]);
    await app.settle();
    expect(app.texts()).toEqual(['That title is taken.', 'The shelf is closed.']);
    expect(app.state().map(({ count }) => count)).toEqual([1, 1]);

    await app.run('query', [{ data: { books: [] } }]);
    expect(app.texts()).toEqual(['That title is taken.']);
    await app.run('mutation', [{ data: { rename: true } }]);
    expect(app.texts()).toEqual([]);
  });

  for (const useGETForHashedQueries of [false, true]) {
    it(`a persisted query that the server asks for in full is no failure (GET: ${useGETForHashedQueries})`, async () => {
      const app = await start('/graphql', () =>
        createPersistedQueryLink({ sha256: () => 'abc', useGETForHashedQueries }).concat(
          inject(HttpLink).create({ uri }),
        ),
      );
      let data: unknown;
      app.operations.query().subscribe((result) => (data = result.data));
      const extensions = { code: 'PERSISTED_QUERY_NOT_FOUND' };
      (await app.nextRequest()).flush({
        errors: [{ message: 'PersistedQueryNotFound', extensions }],
      });
      (await app.nextRequest()).flush({ data: { books: [] } });
      expect(await until(() => data)).toEqual({ books: [] });
      expect(app.log).toEqual([]);
    });
  }

  for (const [status, body] of [
    [200, TAKEN],
    [400, TAKEN],
    [500, null],
    [0, null],
  ] as const) {
    it(`its own error for status ${status}, handed to AlertService, stays one alert`, async () => {
      const app = await start('/graphql');
      await app.run('mutation', body, status, (error) =>
        app.alerts.error(error, { title: 'Not renamed' }),
      );
      expect(app.state().map(({ title, count }) => [title as string, count])).toEqual([
        ['Not renamed', 1],
      ]);
    });
  }
});
