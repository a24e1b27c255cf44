import type { HttpRequest } from '@angular/common/http';
import type { Sending } from '../../shell/http/request.model';
import { bareUrl, originOf } from '../../shell/http/urls';
import type { Timing } from '../../shell/page/user-acts';
import { orElse } from '../../state/read-values';
import { type Operation, operationsOf } from './graphql';

/** What tells whether one request is a retry of another. It never enters an action. */
export interface RequestFacts extends Timing, Pick<Sending, 'ticket' | 'isResend'> {
  /** Equal for requests of one kind: the method, URL, `alertKey` and GraphQL operation. */
  target: string;
  topic?: string;
  origin?: string;
  isWrite: boolean;
  /** A hash of a write's body. It is left out when there is nothing to compare it with. */
  digest?: string;
}

/** A request that is under way, or one operation of a GraphQL batch. */
export interface RequestPart {
  facts: RequestFacts;
  operation?: Operation;
  /** Kept only until the request ends. Hashing it now would delay every request. */
  body: string;
}

const READ_METHODS = ['GET', 'HEAD', 'OPTIONS', 'QUERY', 'JSONP'];
const NO_BODY: BodyCopy = { text: '', files: [] };

export function partsOf(
  { request, context, ticket, isResend, sentAt, actedAt, isPrompted }: Sending,
  pageUrl: string,
  graphqlUrl?: string,
): RequestPart[] {
  const { method, url, urlWithParams } = request;
  const { alertKey, topic } = context;
  const thisTry = { ticket, isResend, sentAt, actedAt, isPrompted };

  const partFor = (operation?: Operation): RequestPart => {
    const isWrite = !READ_METHODS.includes(method) && !operation?.isQuery;
    const copy = (): BodyCopy =>
      copyBody(operation ? request.clone({ body: operation.variables ?? null }) : request);
    // A body that cannot be read, such as a circular one, is for `HttpClient` to report.
    const { text, files } = isWrite ? orElse(copy, NO_BODY) : NO_BODY;
    // With no form around it, each upload is one of its own, whatever the user does meanwhile.
    const place = alertKey ?? files;
    const target = [method, isWrite ? urlWithParams : bareUrl(url), place, operation?.name];
    const origin = originOf(url, pageUrl);
    return {
      facts: { ...thisTry, target: JSON.stringify(target), topic, origin, isWrite },
      operation,
      body: text + files.join(),
    };
  };
  const operations = orElse(() => operationsOf(request, graphqlUrl), []);
  return operations.length ? operations.map(partFor) : [partFor()];
}

export type RequestKind = Pick<RequestFacts, 'target' | 'topic' | 'sentAt'>;

/** Whether two requests fill the same place. */
export function isSameKind(a: RequestKind, b: RequestKind): boolean {
  return a.topic && b.topic ? a.topic === b.topic : a.target === b.target;
}

/** Whether `request` is another try at the one that failed at the time `failedAt`. */
export function isRetry(request: RequestFacts, failed: RequestFacts, failedAt: number): boolean {
  if (request.sentAt < failedAt || !isSameKind(request, failed)) return false;
  // One click on Retry sends many requests, and each of them stands only for itself.
  if (request.isResend) return request.ticket === failed.ticket;
  if ((request.topic && failed.topic) || !failed.isWrite) return true;
  return request.digest === failed.digest || request.actedAt > failedAt;
}

/** A body as it was sent. A form may go on changing the object that it gave to the request. */
interface BodyCopy {
  text: string;
  /** Names each file that the request uploads. */
  files: string[];
}

const blobIds = /* @__PURE__ */ new WeakMap<object, number>();
let lastBlobId = 0;

function copyBody(request: HttpRequest<unknown>): BodyCopy {
  const body = request.serializeBody();
  const isForm = typeof FormData !== 'undefined' && body instanceof FormData;
  const parts: unknown[] = isForm ? [] : [body instanceof URLSearchParams ? String(body) : body];
  if (isForm) body.forEach((value, name) => parts.push(name, value));
  return {
    text: parts.filter((part) => typeof part === 'string').join('\0'),
    files: parts.flatMap((part) => (part && typeof part === 'object' ? nameOfFile(part) : [])),
  };
}

/** A file that the user picks again is a new object. Bytes with no name are known by identity. */
function nameOfFile(file: object): string {
  const { name, size, lastModified } = file as Partial<File>;
  // FormData gives this name to a Blob that has none.
  if (name && name !== 'blob') return JSON.stringify([name, size, lastModified]);
  if (!blobIds.has(file)) blobIds.set(file, ++lastBlobId);
  return String(blobIds.get(file));
}
