import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { Inbox } from 'ngrx-alerts/inbox';
import { accountFeature } from '../account/state/account.reducer';
import { injectTranslator } from '../language/translate';

@Component({
  selector: 'demo-inbox-page',
  imports: [Inbox],
  template: `
    <header class="page-header">
      <div>
        <h1>{{ t('Inbox') }}</h1>
        <p class="muted">{{ t(summary) }}</p>
      </div>
      @if (user()) {
        <button type="button" class="button primary" (click)="notify()">
          {{ t('Send me a notification') }}
        </button>
      }
    </header>
    <div class="card"><app-inbox /></div>
  `,
  styles: ':host { display: block; max-width: 52rem; margin: 0 auto; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class InboxPage {
  private readonly http = inject(HttpClient);
  protected readonly user = inject(Store).selectSignal(accountFeature.selectUser);
  protected readonly t = injectTranslator();
  protected readonly summary =
    "This tab's alerts and, once you sign in, the server's notifications.";

  /** It comes back by the stream, to the tabs in which this user is signed in. */
  protected notify(): void {
    const notification = {
      type: 'info',
      title: this.t('Hello from the server'),
      text: this.t('This came by Server-Sent Events.'),
      link: `/users?search=${encodeURIComponent(this.user()!.email)}`,
    };
    this.http.post('/api/notifications', notification).subscribe({ error: () => undefined });
  }
}
