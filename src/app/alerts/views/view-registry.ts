import { inject, Injectable, type Injector, type Signal, signal } from '@angular/core';
import type { WritableSignal } from '@angular/core';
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

/** The views by name: the app's, and below that each outlet's and each box's own. */
@Injectable({ providedIn: 'root' })
export class ViewRegistry {
  private readonly parent = inject(ViewRegistry, { skipSelf: true, optional: true });
  private readonly views = signal<readonly { name: string; mount: MountView }[]>([]);

  /** The latest view with a name wins. Gives the function that unregisters it. */
  register(name: string, mount: MountView): () => void {
    const view = { name, mount };
    this.views.update((all) => [view, ...all]);
    return () => this.views.update((all) => all.filter((each) => each !== view));
  }

  find(name: string): MountView | undefined {
    return this.views().find((view) => view.name === name)?.mount ?? this.parent?.find(name);
  }

  names(): string[] {
    return [...this.views().map(({ name }) => name), ...(this.parent?.names() ?? [])];
  }
}
