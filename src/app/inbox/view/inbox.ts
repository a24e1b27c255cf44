import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  ViewEncapsulation,
} from '@angular/core';
import { ɵAlertStore, ɵAlertTexts, ɵwarn } from 'ngrx-alerts';
import { DialogRef } from 'ngrx-alerts/dialog';
import { INBOX_LABELS } from '../inbox-labels';
import { loadInbox, loadMoreInbox } from '../state/inbox.actions';
import { isHistoryId } from '../state/inbox.model';
import { INBOX_FEATURE_KEY } from '../state/inbox.reducer';
import { selectInbox, selectInboxEntries, selectInboxQuery } from '../state/inbox.selectors';
import { containsSearch } from '../state/mailbox';
import { InboxFilters } from './inbox-filters';
import { entryWords, InboxRow } from './inbox-row';
import { keepListFocus } from './list-focus';
import { RelativeTime } from './relative-time';

/**
 * Lists this tab's alerts and the source's notifications, with filters and a search.
 *
 * ```html
 * <h1>Notifications</h1>
 * <app-inbox />
 * ```
 */
@Component({
  selector: 'app-inbox',
  imports: [InboxFilters, InboxRow],
  providers: [RelativeTime],
  templateUrl: './inbox.html',
  styleUrls: ['../../shell/box/theme.css', './inbox.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'alerts-theme', '(click)': 'leavePanel($event)' },
})
export class Inbox {
  readonly #alerts = inject(ɵAlertStore);
  readonly #panel = inject(DialogRef, { optional: true });
  readonly #store = this.#alerts.ngrx;
  readonly #query = this.#store.selectSignal(selectInboxQuery);
  readonly #filtered = this.#store.selectSignal(selectInboxEntries);

  protected readonly texts = inject(ɵAlertTexts);
  protected readonly label = this.texts.words(INBOX_LABELS);
  protected readonly state = this.#store.selectSignal(selectInbox);
  protected readonly loading = computed(() => this.state().status.startsWith('loading'));
  protected readonly failed = computed(() => this.state().status === 'failed');

  /** The server has searched its own rows. */
  protected readonly entries = computed(() => {
    const { search } = this.#query();
    if (!search) return this.#filtered();
    return this.#filtered().filter(
      (entry) =>
        !isHistoryId(entry.id) ||
        containsSearch(Object.values(entryWords(entry, this.texts)), search),
    );
  });

  protected readonly summary = computed(() => {
    const { search, type, unread } = this.#query();
    const count = this.entries().length;
    if (this.loading()) return this.label('inboxLoading');
    if (this.failed()) return this.label('inboxFailed');
    if (count || this.state().next !== null) return this.label('inboxShown', { count });
    return this.label(search || type || unread ? 'inboxNoMatch' : 'inboxEmpty');
  });

  constructor() {
    if (ngDevMode && !this.#store.selectSignal((state) => INBOX_FEATURE_KEY in Object(state))()) {
      ɵwarn('<app-inbox> has nothing to show. Add withInbox() to provideAlerts().');
    }
    keepListFocus(() => {
      this.entries();
      this.state();
      return this.loading();
    });
    // Another tab may have read or removed some. A jump in DevTools must start no request.
    afterNextRender(() => {
      const isSettled = this.state().status === 'loaded' || this.failed();
      if (isSettled && this.#alerts.live()) this.#alerts.dispatch(loadInbox());
    });
  }

  /** A link that changes only the query, say, is no new page, which would close the panel. */
  protected leavePanel({ target, defaultPrevented }: Event): void {
    if (defaultPrevented && (target as Element).closest('a')) this.#panel?.close();
  }

  protected loadMore(): void {
    if (this.loading()) return;
    this.#alerts.dispatch(this.state().next === null ? loadInbox() : loadMoreInbox());
  }
}
