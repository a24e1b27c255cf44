import { inject, Injectable, type Injector } from '@angular/core';
import { type MountView, VIEWS } from './view-slot';

export interface View {
  name: string;
  mount: MountView;
  /** Limits the view to the slots whose injector passes. */
  serves?: (injector: Injector) => boolean;
}

@Injectable({ providedIn: 'root' })
export class ViewRegistry {
  readonly #published = inject(VIEWS);
  #views: readonly View[] = [];

  /** Gives the function that unregisters the view. */
  register(view: View): () => void {
    this.#publish([view, ...this.#views]);
    return () => this.#publish(this.#views.filter((each) => each !== view));
  }

  /** A limited view wins over one for the whole app, and a later one over an earlier. */
  #publish(views: readonly View[]): void {
    this.#views = views;
    this.#published.set({
      names: views.map(({ name }) => name),
      find: (name, injector) => {
        const named = views.filter((view) => view.name === name);
        const limited = named.find(({ serves }) => serves?.(injector));
        return (limited ?? named.find(({ serves }) => !serves))?.mount;
      },
    });
  }
}
