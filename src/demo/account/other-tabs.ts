import { Injectable } from '@angular/core';
import { fromEvent } from 'rxjs';

/** All tabs send one cookie, so a sign-in or a sign-out in one of them holds for the rest. */
@Injectable({ providedIn: 'root' })
export class OtherTabs {
  private readonly channel = new BroadcastChannel('demo-account');

  readonly loginChanged$ = fromEvent(this.channel, 'message');

  tellLoginChanged(): void {
    this.channel.postMessage(null);
  }
}
