import { inject, Injectable, signal, untracked } from '@angular/core';
import type { Action } from '@ngrx/store';
import { ReplaySubject, Subject } from 'rxjs';
import type { AlertActionClick, AlertCloseReason, StoredAlert } from '../state/alert.model';
import { addAlert, alertActionClicked, deleteAlert, updateAlert } from '../state/alerts.actions';
import { toStored } from '../state/alerts.reducer';
import { AlertStore, type AlertsStep } from './alert-store';

export interface Clock {
  duration?: number;
  elapsed: number;
}

/** What belongs to one stay of an alert in the store, but is not state and must not replay. */
export class AlertLife {
  readonly shown = new ReplaySubject<void>(1);
  readonly clicked = new Subject<AlertActionClick>();
  readonly closed = new ReplaySubject<AlertCloseReason>(1);
  /** Only an action starts one: an alert that was restored or replayed has none. */
  clock?: Clock;
  /** Whether it has changed since the announcer last looked at it. */
  hasNews = false;
  announced?: StoredAlert;
}

/** The fields that any of the alert actions may carry. */
type AlertsAction = Action & { alert?: { id?: unknown }; id?: string; reason?: AlertCloseReason };

/** Follows the dispatched actions, and keeps an `AlertLife` for each alert in the store. */
@Injectable({ providedIn: 'root' })
export class AlertLives {
  private readonly lives = new Map<string, AlertLife>();
  private readonly waiting = new WeakMap<Action, (life: AlertLife) => void>();
  /** Changes whenever a life begins, changes or ends. */
  readonly revision = signal(0);

  constructor() {
    inject(AlertStore).steps$.subscribe((step) => untracked(() => this.follow(step)));
  }

  find(id: string): AlertLife | undefined {
    return this.lives.get(id);
  }

  of(id: string): AlertLife {
    const life = this.lives.get(id) ?? new AlertLife();
    this.lives.set(id, life);
    return life;
  }

  /** NgRx queues an action that is dispatched during another, so its life may begin later. */
  whenAdded(action: Action, receive: (life: AlertLife) => void): void {
    this.waiting.set(action, receive);
  }

  private follow({ action, before, after }: AlertsStep): void {
    const { type, alert, id = '', reason }: AlertsAction = action;
    if (type === alertActionClicked.type) {
      const { name, data } = action as Action & AlertActionClick;
      this.find(id)?.clicked.next(data === undefined ? { id, name } : { id, name, data });
    } else if (type === addAlert.type) {
      const added = typeof alert?.id === 'string' && alert.id ? alert.id : toStored(alert).id;
      const life = this.of(added);
      life.clock = { elapsed: 0 };
      life.hasNews = true;
      this.waiting.get(action)?.(life);
      // The slice is full of alerts that matter more than this one.
      if (before === after) this.end(added, 'overflow');
    } else if (type === updateAlert.type && before !== after) {
      const life = this.of(id);
      life.clock ??= { elapsed: 0 };
      life.hasNews = true;
    }
    if (before === after) return;
    const why =
      type === deleteAlert.type
        ? (reason ?? 'dismissed')
        : type === addAlert.type
          ? 'overflow'
          : 'cleared';
    for (const gone of missingIds(before, after)) this.end(gone, why);
    this.revision.update((revision) => revision + 1);
  }

  private end(id: string, reason: AlertCloseReason): void {
    const life = this.lives.get(id);
    if (!life) return;
    this.lives.delete(id);
    life.clock = undefined;
    life.shown.complete();
    life.clicked.complete();
    life.closed.next(reason);
    life.closed.complete();
  }
}

/** The reducer keeps the order and adds at the front, so one walk from the back finds the gaps. */
function missingIds(before: StoredAlert[], after: StoredAlert[]): string[] {
  const unmatched: string[] = [];
  let next = after.length - 1;
  for (let index = before.length - 1; index >= 0; index--) {
    const alert = before[index];
    if (next >= 0 && (alert === after[next] || alert.id === after[next].id)) next--;
    else unmatched.push(alert.id);
  }
  // An app's meta-reducer may have reordered them.
  const rest = new Set(after.slice(0, next + 1).map(({ id }) => id));
  return unmatched.filter((id) => !rest.has(id));
}
