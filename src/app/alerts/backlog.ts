import { ErrorHandler, inject, Injectable, Injector } from '@angular/core';
import { AlertStore } from '../shell/store/alert-store';
import type { StoredAlert } from '../state/alert.model';

/** Works through the shell's queue. The store has gone ahead of it, and is told apart here. */
@Injectable({ providedIn: 'root' })
export class Backlog {
  readonly #store = inject(AlertStore);
  readonly #injector = inject(Injector);

  /** While the queue is drained, the alerts as they were before. */
  alertsBefore: readonly StoredAlert[] = [];

  drain<Runtime>(queue: Map<(runtime: Runtime) => void, unknown>, runtime: Runtime): void {
    this.alertsBefore = this.#store.present;
    // A task that is queued meanwhile comes last.
    for (const task of queue.keys()) {
      try {
        task(runtime);
      } catch (error) {
        this.#injector.get(ErrorHandler).handleError(error);
      }
      queue.delete(task);
    }
    this.alertsBefore = [];
  }

  /** The ids of the alerts that were raised by the time of this snapshot, also by earlier tasks. */
  idsBy(snapshot: readonly StoredAlert[]): Set<string> {
    const later = new Set(this.alertsBefore);
    for (const alert of snapshot) later.delete(alert);
    return new Set(this.#store.present.filter((alert) => !later.has(alert)).map(({ id }) => id));
  }
}
