import type { HttpRequest } from '@angular/common/http';
import type { Sending } from '../../shell/http/request.model';
import { isObject } from '../../state/read-values';

const XSRF_HEADER = 'X-XSRF-TOKEN';

/**
 * Call it as a request leaves. It gives the function that makes that request again, with its first
 * body and the latest XSRF token. Angular adds that token before any interceptor of the app's.
 */
export function keepForResend(
  { request, body: sent }: Sending,
  readToken: () => string | null | undefined,
  isSameOrigin: boolean,
): () => HttpRequest<unknown> {
  const [kept, firstToken] = [copyOf(request.body), readToken()];
  const { headers } = request;
  const mayAdd = isSameOrigin && (headers.has(XSRF_HEADER) || !firstToken);
  const name = headers.keys().find((each) => headers.get(each) === firstToken);
  const header = name ?? (mayAdd && !/^(GET|HEAD)$/.test(request.method) && XSRF_HEADER);

  return () => {
    const token = readToken();
    const copy = request.clone({
      body: Array.isArray(sent) ? formOf(kept as FormData, sent) : copyOf(kept),
      headers: header && token ? headers.set(header, token) : name ? headers.delete(name) : headers,
    });
    // An instance of a class is not copied, and the app may have changed it.
    const isChanged = typeof sent === 'string' && copy.serializeBody() !== sent;
    return isChanged ? copy.clone({ body: JSON.parse(sent) }) : copy;
  };
}

/** Keeps dates, files and classes as they are, since a later interceptor may look for them. */
function copyOf(value: unknown, within: unknown[] = []): unknown {
  if (value instanceof ArrayBuffer) return value.slice(0);
  if (!isObject(value) || within.includes(value)) return value;
  const copy = (part: unknown): unknown => copyOf(part, [...within, value]);
  if (Array.isArray(value)) return value.map(copy);
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, copy(part)]));
}

/** A new `FormData` or `URLSearchParams`. */
function formOf(like: FormData, entries: [string, string][]): FormData {
  const form = new (like.constructor as typeof FormData)();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}
