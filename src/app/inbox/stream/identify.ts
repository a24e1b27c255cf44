import type { FinalRequest } from './intercepted-requests';

/** Whom a request speaks for. Tabs share a stream only where `key` is equal. */
export interface Identity {
  key: string;
  /** Whether a cookie may decide, which a page cannot see and another tab can replace. */
  byCookie: boolean;
}

/** Any header that is not known to be beside the point may name a user or a tenant. */
const PASSING_HEADER =
  /trace|baggage|^(x-)?b3|(request|correlation)-?id|timestamp|lang|locale|^dpop$/i;

/** Claims in which two tokens of one login differ: those of the standards, Keycloak and Entra. */
const PASSING_CLAIM =
  /^(exp|iat|nbf|jti|nonce|auth_time|[acs]t?_hash|sid|session_state|acr|aio|rh|uti)$/;

export function identify(request: FinalRequest, user: string | number | null = null): Identity {
  const { headers, url, urlWithParams } = request;
  if (user !== null) return { key: JSON.stringify([url, user]), byCookie: false };
  const telling = headers
    .keys()
    .filter((name) => !PASSING_HEADER.test(name))
    .sort()
    .map((name) => [name, headers.getAll(name)?.map(lastingPart)]);
  return {
    key: JSON.stringify([urlWithParams, telling]),
    byCookie: !headers.has('Authorization'),
  };
}

/** A name for the identity that does not give its token away to the origin's other pages. */
export async function nameOf({ key }: Identity): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(key));
  return `ngrx-alerts/inbox/${btoa(String.fromCharCode(...new Uint8Array(hash)))}`;
}

/** Each tab may hold its own JWT for one subject, and renews it. */
function lastingPart(value: string): unknown {
  try {
    const payload = value.split('.')[1].replaceAll('-', '+').replaceAll('_', '/');
    const claims = JSON.parse(atob(payload)) as Record<string, unknown>;
    return claims['sub']
      ? Object.entries(claims).filter(([claim]) => !PASSING_CLAIM.test(claim))
      : value;
  } catch {
    return value;
  }
}
