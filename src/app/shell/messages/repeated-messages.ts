import type { HttpHeaders } from '@angular/common/http';
import { inject, Injectable, makeStateKey, TransferState } from '@angular/core';
import type { Alert } from '../../state/alert.model';

const CARRIED = /* @__PURE__ */ makeStateKey<Alert[]>('ngrx-alerts');

/**
 * Takes the messages that were heard during server rendering to the browser. There the request
 * is answered from the transfer cache, which drops headers, or is sent again and may repeat them.
 */
@Injectable({ providedIn: 'root' })
export class CarriedMessages {
  readonly #state = inject(TransferState);
  /** Those that were shown from the page, and that no response has repeated yet. */
  #awaited: string[] = [];

  pack(messages: Alert[]): void {
    if (messages.length) this.#state.set(CARRIED, [...this.#state.get(CARRIED, []), ...messages]);
  }

  unpack(): Alert[] {
    const messages = this.#state.get(CARRIED, []);
    this.#state.remove(CARRIED);
    this.#awaited = messages.map((message) => JSON.stringify(message));
    return messages;
  }

  withoutRepeats(messages: Alert[]): Alert[] {
    return messages.filter((message) => {
      const index = this.#awaited.indexOf(JSON.stringify(message));
      if (index >= 0) this.#awaited.splice(index, 1);
      return index < 0;
    });
  }

  /** Once the app has hydrated, the same words are a new message. */
  stopAwaiting(): void {
    this.#awaited = [];
  }
}

/** Resource Timing reports this size for a 304, and 0 when the server was not asked at all. */
const REVALIDATED_SIZE = 300;

type CacheCheck = (url: string, headers: HttpHeaders, messages: Alert[]) => boolean;

/**
 * Gives a test of whether a GET only repeats its messages. The browser hands on a 304 as the 200
 * that it stored, with the old headers, so only an unchanged validator gives it away.
 */
export function createCacheCheck(): CacheCheck {
  const lastByUrl = new Map<string, string>();
  return (url, headers, messages) => {
    const validator = headers.get('etag') ?? headers.get('last-modified');
    const isStored = validator && !headers.get('cache-control')?.includes('no-store');
    const [last, version] = [lastByUrl.get(url), JSON.stringify([validator, messages])];
    if (isStored && messages.length) lastByUrl.set(url, version);
    else lastByUrl.delete(url);
    return version === last;
  };
}

/** Whether Back or Forward brought the stored page, whose messages were shown the first time. */
export function isPageFromHistory(): boolean {
  const entry = performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming;
  return entry?.type === 'back_forward' && entry.transferSize <= REVALIDATED_SIZE;
}
