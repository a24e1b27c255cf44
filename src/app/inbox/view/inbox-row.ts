import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { ɵAlertStore, ɵAlertTexts } from 'ngrx-alerts';
import { ICON_PATHS } from '../../alerts/stack/icon-paths';
import { INBOX_LABELS } from '../inbox-labels';
import { markInboxRead, removeFromInbox } from '../state/inbox.actions';
import type { InboxEntry } from '../state/inbox.model';
import { RelativeTime } from './relative-time';

/** One entry of the list. */
@Component({
  selector: 'li[appInboxRow]',
  templateUrl: './inbox-row.html',
  styleUrl: './inbox-row.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'alerts-theme alerts-entry',
    tabindex: '-1',
    '[attr.data-type]': 'entry().alertType',
    '[class.alerts-entry-unread]': '!entry().read',
  },
})
export class InboxRow {
  readonly entry = input.required<InboxEntry>({ alias: 'appInboxRow' });

  readonly #store = inject(ɵAlertStore);
  readonly #texts = inject(ɵAlertTexts);
  protected readonly times = inject(RelativeTime);
  protected readonly icons = ICON_PATHS;
  protected readonly label = this.#texts.words(INBOX_LABELS);
  protected readonly words = computed(() => entryWords(this.entry(), this.#texts));
  protected readonly age = computed(() => this.times.relative(this.entry().time));
  protected readonly isoTime = computed(() => new Date(this.entry().time).toISOString());

  protected toggleRead(): void {
    const { id, read } = this.entry();
    this.#store.dispatch(markInboxRead({ id, read: !read }));
  }

  protected remove({ detail }: MouseEvent): void {
    // By the second half of a double click, the next entry has moved under the pointer.
    if (detail <= 1) this.#store.dispatch(removeFromInbox({ id: this.entry().id }));
  }
}

/** What an entry says in the current language, all as text. */
export function entryWords(entry: InboxEntry, texts: ɵAlertTexts): { title: string; text: string } {
  const lines = texts.linesOf({ ...entry, alertKey: '', count: 1 });
  return { title: texts.text(entry.title), text: lines.join('\n') };
}
