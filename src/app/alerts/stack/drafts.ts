import { signal } from '@angular/core';
import { sameItems } from '../../state/alerts.selectors';
import { alertIdOf, itemOf } from './item-elements';

/** Knows which alerts of a stack hold text that the user has typed. */
export class Drafts {
  private readonly alertIdsByField = new Map<HTMLInputElement, string | undefined>();
  readonly alertIds = signal<(string | undefined)[]>([], { equal: sameItems });

  constructor(private readonly stack: HTMLElement) {}

  /** Call it for each `input` event. */
  note(event: Event): void {
    const field = event.composedPath()[0] as HTMLInputElement;
    if (field.matches(':read-write')) {
      this.alertIdsByField.set(field, alertIdOf(itemOf(this.stack, event.target)));
    }
    this.refresh();
  }

  /** Forgets the fields that were emptied or removed. A script does either with no event. */
  refresh(): void {
    for (const [field] of this.alertIdsByField) {
      const text = field.isConnected && (field.value ?? field.textContent);
      if (!text) this.alertIdsByField.delete(field);
    }
    this.alertIds.set([...this.alertIdsByField.values()]);
  }
}
