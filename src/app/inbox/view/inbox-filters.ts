import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  linkedSignal,
  ViewEncapsulation,
} from '@angular/core';
import { ɵAlertStore, ɵAlertTexts, ɵPage } from 'ngrx-alerts';
import { INBOX_LABELS } from '../inbox-labels';
import { filterInbox, markAllInboxRead } from '../state/inbox.actions';
import type { InboxQuery } from '../state/inbox.model';
import { selectInboxQuery, selectInboxUnreadCount } from '../state/inbox.selectors';

/** A search starts after this many ms with no key. */
const TYPING_PAUSE = 250;

/** The controls above the list. */
@Component({
  selector: 'app-inbox-filters',
  templateUrl: './inbox-filters.html',
  styleUrl: './inbox-filters.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InboxFilters {
  readonly #alerts = inject(ɵAlertStore);
  readonly #store = this.#alerts.ngrx;
  readonly #page = inject(ɵPage);
  #cancelSearch?: () => void;

  protected readonly types = ['success', 'info', 'warning', 'danger'] as const;
  protected readonly label = inject(ɵAlertTexts).words(INBOX_LABELS);
  protected readonly query = this.#store.selectSignal(selectInboxQuery);
  protected readonly unread = this.#store.selectSignal(selectInboxUnreadCount);
  /** What is in the field, which runs ahead of the store's search while the user types. */
  protected readonly typed = linkedSignal(computed(() => this.query().search));

  constructor() {
    inject(DestroyRef).onDestroy(() => this.#cancelSearch?.());
  }

  protected filter(query: Partial<InboxQuery>): void {
    this.#alerts.dispatch(filterInbox({ query }));
  }

  protected filterByType(value: string): void {
    this.filter({ type: this.types.find((type) => type === value) ?? null });
  }

  protected search(search: string): void {
    this.typed.set(search);
    this.#cancelSearch?.();
    if (!this.#page.moves) this.filter({ search });
    else this.#cancelSearch = this.#page.after(TYPING_PAUSE, () => this.filter({ search }));
  }

  protected readAll(): void {
    if (this.unread()) this.#alerts.dispatch(markAllInboxRead());
  }
}
