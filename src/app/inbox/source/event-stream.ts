import { inject } from '@angular/core';
import { ɵPage, ɵwarn } from 'ngrx-alerts';
import { EMPTY, Observable } from 'rxjs';
import type { InboxEvent, InboxNotification } from './inbox-source';

const FIRST_RETRY_DELAY = 1000;
const MAX_RETRY_DELAY = 30_000;

/**
 * Server-Sent Events that go on from the last one. `EventSource` reconnects after a network error,
 * but gives up on any status but 200, which is what a proxy answers while its server restarts.
 */
export function eventStream(
  url: string,
  withCredentials: boolean,
  toNotification: (data: unknown) => InboxNotification,
): Observable<InboxEvent> {
  const page = inject(ɵPage);
  // jsdom has none.
  if (typeof EventSource === 'undefined') return EMPTY;

  return new Observable((subscriber) => {
    let lastId = '';
    let delay = FIRST_RETRY_DELAY;
    let stop: () => void;

    const remember = ({ lastEventId }: MessageEvent): void => {
      lastId = lastEventId || lastId;
    };
    const receive = (event: MessageEvent<string>): void => {
      remember(event);
      try {
        subscriber.next(toNotification(JSON.parse(event.data)));
      } catch (error) {
        if (ngDevMode) ɵwarn('An event of the inbox stream could not be read:', error);
      }
    };
    const connect = (): void => {
      const address = new URL(url, page.document.baseURI);
      // A new EventSource cannot send the Last-Event-ID header.
      if (lastId) address.searchParams.set('lastEventId', lastId);
      const events = new EventSource(address, { withCredentials });
      stop = () => events.close();
      events.addEventListener('ready', remember);
      events.addEventListener('message', receive);
      events.addEventListener('open', () => {
        delay = FIRST_RETRY_DELAY;
        subscriber.next('connected');
      });
      events.addEventListener('error', () => {
        if (events.readyState === EventSource.CLOSED) {
          stop = page.after(delay, connect);
          delay = Math.min(delay * 2, MAX_RETRY_DELAY);
        }
        subscriber.next('disconnected');
      });
    };

    page.outsideZone(connect);
    return () => stop();
  });
}
