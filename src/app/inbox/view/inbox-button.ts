import { ChangeDetectionStrategy, Component, inject, ViewEncapsulation } from '@angular/core';
import { ɵAlertStore, ɵAlertTexts } from 'ngrx-alerts';
import { DialogService } from 'ngrx-alerts/dialog';
import { labelText } from '../../texts/compose-text';
import { INBOX_LABELS } from '../inbox-labels';
import { selectInboxUnreadCount } from '../state/inbox.selectors';
import { Inbox } from './inbox';

/**
 * A bell with the unread count, which opens the inbox in a side panel.
 *
 * ```html
 * <header><app-inbox-button /></header>
 * ```
 */
@Component({
  selector: 'app-inbox-button',
  template: `
    <button
      type="button"
      class="alerts-close"
      aria-haspopup="dialog"
      [attr.aria-label]="unread() ? words('inboxBell', { count: unread() }) : words('inboxTitle')"
      (click)="open()"
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d="M5 8a5 5 0 0110 0v3.5l1.5 3h-13l1.5-3zM8.3 17.3a2.4 2.4 0 003.4 0" />
      </svg>
    </button>
    @if (unread()) {
      <span class="alerts-theme" data-type="danger" dir="ltr" aria-hidden="true">{{
        badge()
      }}</span>
    }
  `,
  styleUrls: ['../../shell/box/theme.css', './inbox-button.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'alerts-theme' },
})
export class InboxButton {
  readonly #dialogs = inject(DialogService);
  readonly #texts = inject(ɵAlertTexts);
  protected readonly words = this.#texts.words(INBOX_LABELS);
  protected readonly unread = inject(ɵAlertStore).ngrx.selectSignal(selectInboxUnreadCount);

  protected badge(): string {
    return this.unread() > 99 ? '99+' : String(this.unread());
  }

  protected open(): void {
    const title = labelText(INBOX_LABELS, 'inboxTitle');
    this.#dialogs.open(Inbox, { title, placement: 'end' });
  }
}
