import {
  computed,
  Directive,
  effect,
  ErrorHandler,
  inject,
  InjectionToken,
  Injector,
  input,
  type Signal,
  signal,
  untracked,
  ViewContainerRef,
  type WritableSignal,
} from '@angular/core';
import type { StoredAlert } from '../../state/alert.model';
import { warnUnknown } from '../../state/warnings';
import { Page } from '../page/page';
import { AlertRef, AlertRefs } from '../service/alert-refs';
import { AlertStore } from '../store/alert-store';

/** A place in an alert that a view can fill. */
export interface Slot {
  readonly injector: Injector;
  /** `undefined` in an `<app-alert>` that stands alone. */
  readonly alert: Signal<StoredAlert | undefined>;
  /** While it is false, the built-in part is drawn. */
  readonly filled: Signal<WritableSignal<boolean>>;
}

/**
 * Draws a view into a slot, and gives the function that removes it. The code that does so comes
 * with the view, so that an app with no views does not carry it.
 */
export type MountView = (slot: Slot) => () => void;

interface Views {
  names: string[];
  find(name: string | undefined, injector: Injector): MountView | undefined;
}

/** The app's views. Only `ViewRegistry` sets it, so an app that has none does not carry that class. */
export const VIEWS = new InjectionToken(ngDevMode ? 'VIEWS' : '', {
  factory: () => signal<Views | undefined>(undefined),
});

/**
 * Draws the view with the given name, if there is one. It sits on a template, whose container
 * always exists: hydration clears what the server drew only from such containers.
 */
@Directive({ selector: 'ng-template[appViewSlot]' })
export class ViewSlot implements Slot {
  readonly name = input<string | undefined>(undefined, { alias: 'appViewSlot' });
  readonly alert = input<StoredAlert>();
  readonly injector = inject(Injector);
  /** The caller's signal, since a template reference would add Angular's code for it to the first load. */
  readonly filled = input(signal(false));

  constructor() {
    const views = inject(VIEWS);
    const mount = computed(() => views()?.find(this.name(), this.injector));
    const alertId = computed(() => this.alert()?.id);
    effect((onCleanup) => {
      // In a flood a row passes to another alert, which gets a view of its own.
      alertId();
      const mountView = mount();
      if (mountView) onCleanup(untracked(() => mountView(this)));
    });

    if (ngDevMode) {
      const page = inject(Page);
      effect(() => {
        const name = this.name();
        // A template further down the page registers later in this same render.
        page.afterRender(() => {
          if (!name || name !== this.alert()?.view || mount()) return;
          const usable = views()?.names.filter((each) => views()!.find(each, this.injector)) ?? [];
          warnUnknown('view', name, usable, 'Add it with withAlertViews() or appAlertView.');
        });
      });
    }
  }
}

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

/** A view does nothing while DevTools shows the past, as its alert's buttons do. */
function refFor({ alert, injector }: Slot): AlertRef | null {
  const id = alert()?.id;
  if (id === undefined) return null;
  const ref = injector.get(AlertRefs).forId(id);
  const { update, dismiss } = ref;
  const isLive = (): boolean => untracked(injector.get(AlertStore).live);
  ref.update = (changes) => void (isLive() && update(changes));
  ref.dismiss = () => void (isLive() && dismiss());
  return ref;
}
