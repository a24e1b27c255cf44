import type { HttpHeaders } from '@angular/common/http';
import type { Alert } from '../../state/alert.model';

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
