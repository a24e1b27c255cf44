import type { HttpRequest } from '@angular/common/http';
import { firstErrorOf } from '../../shell/http/outcome';
import { isGraphqlUrl } from '../../shell/http/urls';
import { hash } from '../../state/alert-id';
import { isObject } from '../../state/read-values';

export interface Operation {
  name: string;
  isQuery: boolean;
  variables: unknown;
}

const MEMBERS = ['query', 'operationName', 'variables', 'extensions', 'documentId'];
/** How much of a document is read. A pattern overflows the stack on a string of megabytes. */
const MAX_DOCUMENT_LENGTH = 100_000;
const STRINGS_AND_COMMENTS = /"""[^]*?"""|"(?:\\.|[^"\\\n])*"|#.*/g;
/** A definition opens the document, or follows the end of the one before. */
const DEFINITION = /(?:^|\})\s*(?:(query|mutation|subscription)\b\s*(\w*)|(?=\{))/g;
const ASKS_FOR_DOCUMENT = /^persisted_?query_?not_?(found|supported)$/i;

/** The GraphQL operations that a request carries: one, a batch, or none. */
export function operationsOf(request: HttpRequest<unknown>, graphqlUrl?: string): Operation[] {
  const { method, body, params, url } = request;
  const entries: unknown[] =
    method === 'GET'
      ? [Object.fromEntries(params.keys().map((name) => [name, params.get(name)]))]
      : [body].flat();
  const isAtEndpoint = isGraphqlUrl(url, graphqlUrl);
  const isGraphql = (entry: unknown): entry is Record<string, unknown> =>
    isObject(entry) &&
    ['query', 'operationName', 'extensions'].some((name) => name in entry) &&
    (isAtEndpoint || Object.keys(entry).every((name) => MEMBERS.includes(name)));
  const operations = entries.every(isGraphql) ? entries.map(operationOf) : [];
  return operations.every(({ name }) => name) ? operations : [];
}

function operationOf(entry: Record<string, unknown>): Operation {
  const { query, operationName, variables, extensions } = entry;
  const name = typeof operationName === 'string' ? operationName : '';
  const document = typeof query === 'string' ? query.slice(0, MAX_DOCUMENT_LENGTH) : '';
  const definitions = document.includes('{')
    ? [...document.replace(STRINGS_AND_COMMENTS, '').matchAll(DEFINITION)]
    : [];
  const chosen = definitions.find(([, , each]) => each === name) ?? definitions[0];
  if (chosen) {
    const isQuery = chosen[1] !== 'mutation';
    return { name: name || chosen[2] || hash(document), isQuery, variables };
  }
  // With no document it may be a mutation, so it counts as one.
  const persisted = isObject(extensions) && JSON.stringify(extensions['persistedQuery']);
  return { name: name || persisted || '', isQuery: false, variables };
}

/** A server that does not know a persisted query's hash answers so, and the client sends the document. */
export function asksForDocument(result: unknown): boolean {
  const { message, extensions } = (firstErrorOf(result) ?? {}) as Record<string, unknown>;
  const code = isObject(extensions) && extensions['code'];
  return [message, code].some((each) => ASKS_FOR_DOCUMENT.test(String(each)));
}
