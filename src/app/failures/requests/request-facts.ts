import type { Sending } from '../../shell/http/request.model';
import { originOf } from '../../shell/http/urls';
import type { Timing } from '../../shell/page/user-acts';
import { hash } from '../../state/alert-id';
import { isObject, orElse } from '../../state/read-values';
import { type Operation, operationsOf } from './graphql';

/** What the rules know of a request, or of one operation of a GraphQL batch, as it was first sent. */
export interface RequestFacts extends Timing {
  method: string;
  responseType: string;
  /** Absolute, with its query in order and the name of its GraphQL operation. */
  url: string;
  /** The same with no query. */
  path: string;
  origin?: string;
  topic?: string;
  alertKey?: string;
  isWrite: boolean;
  isOperation?: boolean;
  isBackground?: boolean;
  /** Names the files that it uploads. */
  files: string;
  /** A hash of its body. */
  digest(): string;
}

const READ_METHODS = ['GET', 'HEAD', 'OPTIONS', 'QUERY', 'JSONP'];

export function factsOf(sending: Sending, baseUrl?: string, graphqlUrl?: string): RequestFacts[] {
  const { request, context, sentAt, actedAt, isPrompted } = sending;
  const { method, responseType, urlWithParams } = request;
  const { alertKey, topic, background: isBackground } = context;
  const address = orElse(() => new URL(urlWithParams, baseUrl), undefined);
  address?.searchParams.sort();
  const [url] = (address?.href ?? urlWithParams).split('#');
  const origin = originOf(url);
  const common = { sentAt, actedAt, isPrompted, method, origin, topic, alertKey, isBackground };

  const factsFor = (operation?: Operation): RequestFacts => {
    const parts = [operation ? JSON.stringify(operation.variables) : sending.body].flat(2);
    const files = parts.filter(isObject).map(nameOfFile).join();
    return {
      ...common,
      responseType,
      url: `${url} ${operation?.name ?? ''}`,
      path: `${url.split('?')[0]} ${operation?.name ?? ''}`,
      isWrite: !READ_METHODS.includes(method) && !operation?.isQuery,
      isOperation: !!operation,
      files,
      digest: hashLater(parts.filter((part) => typeof part === 'string').join('\0') + files),
    };
  };
  const operations = orElse(() => operationsOf(request, graphqlUrl).map(factsFor), []);
  return operations.length ? operations : [factsFor()];
}

/** Hashing now would delay every request. The hash then takes the place of the text. */
function hashLater(text: string): () => string {
  let isHashed = false;
  return () => {
    if (!isHashed) [text, isHashed] = [hash(text), true];
    return text;
  };
}

const blobIds = /* @__PURE__ */ new WeakMap<object, number>();
let lastBlobId = 0;

/** A file that the user picks again is a new object. Bytes with no name are known by identity. */
function nameOfFile(file: object): string {
  const { name, size, lastModified } = file as Partial<File>;
  // FormData gives this name to a Blob that has none.
  if (name && name !== 'blob') return JSON.stringify([name, size, lastModified]);
  if (!blobIds.has(file)) blobIds.set(file, ++lastBlobId);
  return String(blobIds.get(file));
}
