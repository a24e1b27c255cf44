import { inject, Injectable } from '@angular/core';
import type { Action } from '@ngrx/store';
import { Observable, Subject, type Subscriber } from 'rxjs';
import type {
  AlertActionClick,
  AlertChanges,
  AlertCloseReason,
  StoredAlert,
} from '../../state/alert.model';
import {
  addAlert,
  alertActionClicked,
  deleteAlert,
  successorIn,
  updateAlert,
} from '../../state/alerts.actions';
import type { AlertsStep } from '../store/alert-lives';
import { AlertStore } from '../store/alert-store';

/**
 * A handle on one alert. `AlertService` returns it, and a view can inject it.
 *
 * ```ts
 * const ref = alerts.info('Uploading', { progress: 0 });
 * ref.update({ progress: 50 });
 * ```
 */
export abstract class AlertRef {
  /** The alert's id. It changes once if the alert had to wait for an error's own words. */
  abstract readonly id: string;
  /** Emits when the alert is first drawn, and completes. */
  abstract readonly shown$: Observable<void>;
  /** Emits for each click on one of the alert's buttons. */
  abstract readonly action$: Observable<AlertActionClick>;
  /** Emits why the alert left, and completes. A late subscriber gets it too. */
  abstract readonly closed$: Observable<AlertCloseReason>;
  /** Changes the alert in place. */
  abstract update(changes: AlertChanges): void;
  /** Removes the alert. */
  abstract dismiss(): void;
}

/** One stay of an alert in the store, which all refs to it share. */
class Stay {
  readonly changes = new Subject<AlertActionClick | void>();
  isShown?: boolean;
  reason?: AlertCloseReason;
  /** The stay that this one turned out to be part of. */
  joined?: Stay;

  constructor(public id: string) {}

  get current(): Stay {
    return this.joined?.current ?? this;
  }

  /** Runs `look` at once, so that a late subscriber learns it too, and after each change. */
  follow<T>(
    look: (subscriber: Subscriber<T>, stay: Stay, click: AlertActionClick | void) => unknown,
  ): Observable<T> {
    return new Observable((subscriber) => {
      const update = (click: AlertActionClick | void): void => {
        look(subscriber, this.current, click);
        if (this.current.reason) subscriber.complete();
      };
      update();
      return this.current.changes.subscribe(update);
    });
  }
}

/** Makes `AlertRef`s, and feeds them from the dispatched actions. */
@Injectable({ providedIn: 'root' })
export class AlertRefs {
  readonly #store = inject(AlertStore);
  readonly #open = new Map<string, Stay>();
  readonly #waiting = new WeakMap<Action, Stay>();

  constructor() {
    this.#store.lives.drawn.subscribe((id) => {
      const stay = this.#store.live() && this.#open.get(id);
      if (stay) Object.assign(stay, { isShown: true }).changes.next();
    });
    this.#store.steps$.subscribe((step) => this.#follow(step));
  }

  /** A ref to an alert that is in the store, or with no id a closed one. */
  forId(id?: string): AlertRef {
    const stay = new Stay(id ?? 'none');
    if (id) this.#keep(stay, id);
    else stay.reason = 'cleared';
    return this.#create(stay);
  }

  /**
   * A ref to the alert that an action is about to add. NgRx queues an action that is dispatched
   * during another, and an earlier alert with that id may leave meanwhile: that is not this one.
   */
  forAction(action: ReturnType<typeof addAlert>): AlertRef {
    const stay = new Stay(action.alert.id);
    this.#waiting.set(action, stay);
    return this.#create(stay);
  }

  #create(stay: Stay): AlertRef {
    return {
      get id() {
        return stay.current.id;
      },
      shown$: stay.follow(
        (subscriber, { isShown }) => isShown && (subscriber.next(), subscriber.complete()),
      ),
      action$: stay.follow((subscriber, _stay, click) => click && subscriber.next(click)),
      closed$: stay.follow((subscriber, { reason }) => reason && subscriber.next(reason)),
      update: (changes) => this.#store.dispatch(updateAlert({ id: stay.current.id, changes })),
      dismiss: () => this.#store.dispatch(deleteAlert({ id: stay.current.id })),
    };
  }

  #keep(stay: Stay, id: string): void {
    stay.id = id;
    stay.joined = this.#open.get(id);
    if (!stay.joined) this.#open.set(id, stay);
    else if (stay.changes.observed) stay.joined.changes.subscribe(stay.changes);
  }

  #follow({ action, before, after }: AlertsStep): void {
    const { type, id, name, data } = action as Action & AlertActionClick;
    const [stay, added] = [this.#open.get(id), this.#waiting.get(action)];
    const successor = type === deleteAlert.type && successorIn(action);
    if (successor) {
      if (stay && this.#open.delete(id)) this.#keep(stay, successor);
      return;
    }
    if (type === alertActionClicked.type)
      stay?.changes.next(data === undefined ? { id, name } : { id, name, data });
    if (added) this.#keep(added, added.id);
    if (!this.#open.size) return;
    // An added alert that changes nothing has met a slice that is full of more important ones.
    const gone = before === after ? (added ? [added.id] : []) : missingIds(before, after);
    for (const each of gone) {
      const ended = this.#open.get(each);
      this.#open.delete(each);
      if (ended) Object.assign(ended, { reason: reasonOf(action) }).changes.next();
    }
  }
}

function reasonOf({ type, reason }: Action & { reason?: AlertCloseReason }): AlertCloseReason {
  if (type === deleteAlert.type) return reason ?? 'dismissed';
  return type === addAlert.type ? 'overflow' : 'cleared';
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
