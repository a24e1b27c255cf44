import { Injectable, type Injector, signal, type Signal, type WritableSignal } from '@angular/core';
import type { StoredAlert } from '../../state/alert.model';

/** A place in an alert that a view can fill. */
export interface Slot {
  readonly injector: Injector;
  /** `undefined` in an `<app-alert>` that stands alone. */
  readonly alert: Signal<StoredAlert | undefined>;
  /** While it is false, the built-in part is drawn. */
  readonly filled: WritableSignal<boolean>;
}

/**
 * Draws a view into a slot, and gives the function that removes it. The code that does so comes
 * with the view, so that an app with no views does not carry it.
 */
export type MountView = (slot: Slot) => () => void;

export interface View {
  name: string;
  mount: MountView;
  /** Limits the view to the slots whose injector passes. */
  serves?: (injector: Injector) => boolean;
}

@Injectable({ providedIn: 'root' })
export class ViewRegistry {
  readonly views = signal<readonly View[]>([]);

  /** Gives the function that unregisters the view. */
  register(view: View): () => void {
    this.views.update((all) => [view, ...all]);
    return () => this.views.update((all) => all.filter((each) => each !== view));
  }

  /** A limited view wins over one for the whole app, and a later one over an earlier. */
  find(name: string | undefined, injector: Injector): MountView | undefined {
    const named = this.views().filter((view) => view.name === name);
    return (named.find(({ serves }) => serves?.(injector)) ?? named.find(({ serves }) => !serves))
      ?.mount;
  }
}
