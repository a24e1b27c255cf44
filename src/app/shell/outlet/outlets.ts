import { Injectable, type Signal, signal } from '@angular/core';
import { Subject } from 'rxjs';
import type { StoredAlert } from '../../state/alert.model';
import type { AlertAppearance, AlertConfig } from '../options/alert-config';

/** A place in the page that draws the alerts of a key. */
export interface Outlet {
  readonly key: string;
  /** Whether it leaves this alert to the floating layer. It may read signals. */
  declines(alert: StoredAlert): boolean;
}

/** The inputs of an `<app-alerts>`. */
export type OutletSettings = {
  readonly [
    Name in Exclude<keyof AlertConfig, 'swipe' | 'classes' | 'unstyled' | 'labels'>
  ]-?: Signal<AlertConfig[Name]>;
} & {
  readonly shownAppearance: Signal<AlertAppearance>;
  readonly key: Signal<string>;
  readonly types: Signal<readonly string[] | undefined>;
};

export interface LeavingOutlet {
  alertKey: string;
  /** Whether it is about to clear its alerts, for `clearOnDestroy`. */
  isClearing?: boolean;
}

/** The outlets that are on the page. */
@Injectable({ providedIn: 'root' })
export class Outlets {
  readonly all = signal<readonly Outlet[]>([]);
  readonly leaving = new Subject<LeavingOutlet>();
}
