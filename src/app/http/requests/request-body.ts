import type { HttpRequest } from '@angular/common/http';

/** A body as it was sent. A form may go on changing the object that it gave to the request. */
export interface BodyCopy {
  text: string;
  /** Names each file that the request uploads. */
  files: string[];
}

const blobIds = /* @__PURE__ */ new WeakMap<object, number>();
let lastBlobId = 0;

export function copyBody(request: HttpRequest<unknown>): BodyCopy {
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
