import { InjectionToken, type Signal } from '@angular/core';
import type { StoredAlert } from '../../state/alert.model';

/** In an outlet the store decides when a box leaves, and the announcer speaks for it. */
export interface BoxOwner {
  readonly alert: Signal<StoredAlert>;
  dismiss(): void;
}

export const BOX_OWNER = new InjectionToken<BoxOwner>(ngDevMode ? 'BOX_OWNER' : '');
