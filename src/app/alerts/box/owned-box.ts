import { Directive, input, type Signal } from '@angular/core';
import type { StoredAlert } from '../../state/alert.model';

export interface BoxOwner {
  readonly alert: Signal<StoredAlert>;
  dismiss(): void;
}

/** Marks a box in an outlet: the store decides when it leaves, and the announcer speaks for it. */
@Directive({ selector: '[appOwnedBox]' })
export class OwnedBox {
  readonly owner = input.required<BoxOwner>({ alias: 'appOwnedBox' });
}
