import { signal } from '@angular/core';
import type { Action } from '@ngrx/store';
import { Subject } from 'rxjs';
import type { StoredAlert } from '../../state/alert.model';
import { addAlert, deleteAlert, updateAlert } from '../../state/alerts.actions';
import { toStored } from '../../state/alerts.reducer';
import { PENDING_ERRORS } from '../../state/error.model';

/** An action that really happened, with the alerts before and after it. */
export interface AlertsStep {
  action: Action;
  before: StoredAlert[];
  after: StoredAlert[];
  /** Whether it has ended the user's session: `resetAlerts`, or an app's action that reset the slice. */
  isReset: boolean;
}

/** A new one replaces it each time that the alert is raised. */
export interface Clock {
  /** Known once the alert was drawn with a countdown. */
  duration?: number;
  elapsed: number;
}

/**
 * What belongs to an alert's stay in the store, but is not state and must not replay. Only an
 * action begins one, so an alert that was restored or replayed has none.
 */
export interface AlertLife {
  clock: Clock;
  /** Whether it has changed since the announcer last looked at it. */
  hasNews: boolean;
  announced?: StoredAlert;
  /** Whether it has only default words, and another will take its place. */
  isProvisional?: boolean;
}

/** The id that an `addAlert` action is about, also when it was typed into DevTools with none. */
export function addedId({ alert }: Action & { alert?: { id?: unknown } }): string {
  return typeof alert?.id === 'string' && alert.id ? alert.id : toStored(alert).id;
}

/** Follows the dispatched actions, and keeps an `AlertLife` for each alert that they raise. */
export class AlertLives {
  #lives = new Map<string, AlertLife | undefined>();
  /** Whoever gives a life news with no action changes this, so that the announcer looks again. */
  readonly revision = signal(0);
  /** Emits the id of each alert on screen after a stack was redrawn. */
  readonly drawn = new Subject<string>();

  find(id: string): AlertLife | undefined {
    return this.#lives.get(id);
  }

  follow({ action, before, after }: AlertsStep): void {
    if (before === after) return;
    if (action.type === addAlert.type) {
      const id = addedId(action);
      // A new alert goes to the front, while a repeat keeps its place.
      const announced = after[0]?.id === before[0]?.id ? this.find(id)?.announced : undefined;
      const pending = PENDING_ERRORS.get((action as ReturnType<typeof addAlert>).alert);
      const isProvisional = pending && !pending.own;
      this.#lives.set(id, { clock: { elapsed: 0 }, hasNews: true, announced, isProvisional });
    } else if (action.type === updateAlert.type) {
      const { id } = action as Action & { id: string };
      this.#lives.set(id, { clock: { elapsed: 0 }, ...this.find(id), hasNews: true });
    } else if (action.type === deleteAlert.type) {
      this.#lives.delete((action as Action & { id: string }).id);
    } else {
      this.#keepOnly(after);
    }
    // Dropping lives that overflowed only when they are the majority keeps a burst linear.
    if (this.#lives.size > 2 * after.length) this.#keepOnly(after);
  }

  /** An alert that DevTools brings back must not find its old countdown. */
  #keepOnly(alerts: StoredAlert[]): void {
    this.#lives = new Map(alerts.map(({ id }) => [id, this.find(id)]));
  }
}
