import {
  computed,
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  runInInjectionContext,
} from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { ɵAlertStore, ɵwarn } from 'ngrx-alerts';
import {
  distinctUntilChanged,
  filter,
  finalize,
  map,
  merge,
  type Observable,
  startWith,
  Subject,
  tap,
} from 'rxjs';
import { orElse } from '../../state/read-values';
import type { FinalRequest } from './intercepted-requests';

/** The header in which a server says whose notifications it has answered with. */
export const USER_HEADER = 'X-Inbox-User';

type UserOption = () => string | number | null | undefined;

/**
 * The user that the app names in this tab. All tabs send one cookie, so a sign-in in another tab
 * can replace that user without the app knowing. The server or that tab then tells us.
 */
export class TabUser {
  id: string | null = null;
  /** Who has said that someone else is signed in. */
  #replacedAccordingTo: 'server' | 'tab' | null = null;
  #otherTabs?: BroadcastChannel;
  readonly #news$ = new Subject<void>();

  constructor(private readonly option: UserOption = () => null) {}

  get isReplaced(): boolean {
    return this.#replacedAccordingTo !== null;
  }

  /** Emits a new value when the user changes, is replaced or is back. It needs an injection context. */
  logins(): Observable<string | null> {
    const store = inject(ɵAlertStore);
    const injector = createEnvironmentInjector([], inject(EnvironmentInjector));
    // It may throw, as `auth.user!.id` does between a sign-out and `disconnectInbox()`.
    const ask = (): string | null =>
      orElse(() => runInInjectionContext(injector, this.option)?.toString() ?? null, null);

    // The option may read no signal, so it is also asked after each action.
    const ids$ = merge(toObservable(computed(ask), { injector }), store.steps$).pipe(
      filter(() => !store.replayed),
      startWith(null),
      map(ask),
      distinctUntilChanged(),
      tap((id) => this.#become(id)),
    );
    return merge(ids$, this.#news$).pipe(
      map(() => (this.id === null ? null : JSON.stringify([this.id, this.isReplaced]))),
      distinctUntilChanged(),
      finalize(() => {
        this.#become(null);
        injector.destroy();
      }),
    );
  }

  /** Takes the user that an answer names. A later answer may be a cached one, and undoes nothing. */
  hearFromServer(id: string | null): void {
    if (id !== null && this.#replacedAccordingTo !== 'server') this.#hear(id, 'server');
  }

  /** Tabs that send equal credentials are one user to the server: the one who signed in last. */
  meetOtherTabs(credentialsName: string): void {
    if (this.id === null || this.#otherTabs) return;
    this.#otherTabs = new BroadcastChannel(`${credentialsName}/user`);
    this.#otherTabs.onmessage = ({ data }: MessageEvent<string>) => this.#hear(data, 'tab');
    this.#otherTabs.postMessage(this.id);
  }

  #hear(id: string, from: 'server' | 'tab'): void {
    if (this.id === null) return;
    if (ngDevMode && id !== this.id) {
      ɵwarn(`The inbox's \`user\` is "${this.id}", but "${id}" is signed in. It shows nothing.`);
    }
    this.#replacedAccordingTo = id === this.id ? null : from;
    this.#news$.next();
  }

  #become(id: string | null): void {
    this.id = id;
    this.#replacedAccordingTo = null;
    this.#otherTabs?.close();
    this.#otherTabs = undefined;
  }
}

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
