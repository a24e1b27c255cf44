import { effect, ErrorHandler, Injector, untracked, ViewContainerRef } from '@angular/core';
import { AlertRef } from '../service/alert-ref';
import { AlertRefs } from '../service/alert-refs';
import type { Slot } from './view-slot';

/** Creates a view in the container, and gives the function that brings it up to date. */
export type CreateView = (container: ViewContainerRef, injector: Injector) => () => void;

/**
 * Keeps one instance of a view in a slot through all updates of its alert. It checks the view
 * itself, so that a throw can be caught and the alert's own text can take the view's place.
 */
export function mountView(slot: Slot, source: () => CreateView | undefined): () => void {
  const container = slot.injector.get(ViewContainerRef);
  const injector = Injector.create({
    parent: slot.injector,
    providers: [{ provide: AlertRef, useFactory: () => refFor(slot) }],
  });
  let refresh: (() => void) | undefined;

  const drawing = effect(
    () => {
      const create = source();
      slot.alert();
      untracked(() => {
        if (!create) return;
        try {
          (refresh ??= create(container, injector))();
          slot.filled().set(true);
        } catch (error) {
          unmount();
          injector.get(ErrorHandler).handleError(error);
        }
      });
    },
    { injector: slot.injector },
  );
  const unmount = (): void => {
    drawing.destroy();
    container.clear();
    slot.filled().set(false);
  };
  return unmount;
}

function refFor({ alert, injector }: Slot): AlertRef | null {
  const id = alert()?.id;
  return id === undefined ? null : injector.get(AlertRefs).forId(id);
}
