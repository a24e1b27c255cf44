import { inject, Injectable, makeStateKey, TransferState } from '@angular/core';
import type { Alert } from '../../state/alert.model';

const CARRIED = /* @__PURE__ */ makeStateKey<Alert[]>('ngrx-alerts');

/**
 * Takes the messages that were heard during server rendering to the browser. There the request
 * is answered from the transfer cache, which drops headers, or is sent again and may repeat them.
 */
@Injectable({ providedIn: 'root' })
export class CarriedMessages {
  private readonly state = inject(TransferState);
  /** Those that were shown from the page, and that no response has repeated yet. */
  private awaited: string[] = [];

  pack(messages: Alert[]): void {
    if (messages.length) this.state.set(CARRIED, [...this.state.get(CARRIED, []), ...messages]);
  }

  unpack(): Alert[] {
    const messages = this.state.get(CARRIED, []);
    this.state.remove(CARRIED);
    this.awaited = messages.map((message) => JSON.stringify(message));
    return messages;
  }

  withoutRepeats(messages: Alert[]): Alert[] {
    return messages.filter((message) => {
      const index = this.awaited.indexOf(JSON.stringify(message));
      if (index >= 0) this.awaited.splice(index, 1);
      return index < 0;
    });
  }

  /** Once the app has hydrated, the same words are a new message. */
  stopAwaiting(): void {
    this.awaited = [];
  }
}
