import { inject, Injectable, untracked } from '@angular/core';
import type { Action } from '@ngrx/store';
import { Subject } from 'rxjs';
import { RuntimeLoader } from '../shell/loader/runtime-loader';
import type { AlertsStep } from '../shell/store/alert-lives';
import { AlertStore } from '../shell/store/alert-store';
import { type AlertChanges, MAX_ALERTS } from '../state/alert.model';
import { readAlert } from '../state/read-alert';
import { actionsBetween, alertOf, type FailureAlert, storedAlertOf } from './alert-changes';
import type { Failure, TrackedRequest } from './failure.model';
import { toggle, TrackedRequests } from './requests/tracked-requests';

/**
 * Holds the failures, and keeps the store's alerts equal to them. They are not in the store
 * themselves, so that requests stay out of the action log. Every change happens inside `change`.
 */
@Injectable({ providedIn: 'root' })
export class FailureAlerts {
  readonly #store = inject(AlertStore);
  readonly #loader = inject(RuntimeLoader);
  readonly #requests = inject(TrackedRequests);
  /** The shown failures, by the id of their alert. */
  readonly #groups = new Map<string, Set<Failure>>();
  /** What the store has been told of each. */
  readonly #told = new Map<string, FailureAlert>();
  readonly #changedIds = new Set<string>();
  /** Our actions that the store has not had yet: NgRx queues one that is dispatched in another. */
  readonly #unreceived = new Set<Action & { alert?: { id: string } }>();
  #lastSeen = this.#store.present;
  readonly #actions = new Turns();
  readonly #followUps = new Turns();

  /** Oldest first. */
  readonly held = new Set<Failure>();
  readonly actions$ = new Subject<Action>();
  /** Emits inside a change if the alerts have changed with no action. */
  readonly replayed$ = new Subject<void>();

  /** Runs `work`, then dispatches what it has changed, and then runs what it gave to `afterwards`. */
  change(work: () => void): void {
    untracked(() => {
      if (this.#lastSeen !== this.#store.present) this.replayed$.next();
      work();
      for (const id of this.#changedIds) this.#tell(id);
      this.#changedIds.clear();
      // What the app does next comes after all that the shell has queued, such as a navigation.
      if (this.#actions.run()) this.#loader.run(() => this.#followUps.run());
    });
  }

  /** The same, for a step of the store's. */
  follow({ before, after, isReset }: AlertsStep, work: () => void): void {
    const wasReplayed = before !== this.#lastSeen;
    this.#lastSeen = after;
    // Most actions come while nothing has failed.
    if (!this.held.size && !this.#unreceived.size && !isReset) return;
    this.change(() => {
      work();
      if (wasReplayed) this.replayed$.next();
    });
  }

  /** For what runs the app's code, which must find the failures and the store in order. */
  afterwards(work: () => void): void {
    this.#followUps.add(work);
  }

  dispatch(action: Action): void {
    this.#unreceived.add(action);
    this.#actions.add(() => this.actions$.next(action));
  }

  set(failure: Failure, changes: Partial<Failure> = {}): void {
    const { request } = failure;
    this.#list(failure, false);
    Object.assign(failure, changes);
    const isReworded = 'words' in changes || 'overrides' in changes || 'alertKey' in changes;
    if (isReworded || !failure.storedAlert) failure.storedAlert = storedAlertOf(failure);
    this.#list(failure, failure.visibility === 'shown');
    const isHeld = failure.visibility !== 'cleared' && failure.visibility !== 'over';
    for (const set of [this.held, request.failures]) toggle(set, failure, isHeld);
    this.#requests.update(request);
    if (isHeld && this.held.size > MAX_ALERTS) this.#makeRoom();
  }

  /** Call it when a request's life has changed, which decides its Retry button. */
  refresh({ failures }: TrackedRequest): void {
    for (const { storedAlert } of failures) this.#changedIds.add(storedAlert!.id);
  }

  /** The failures that an alert stands for. */
  behind(alertId: string): Failure[] {
    return this.#told.has(alertId) ? [...this.#groups.get(alertId)!] : [];
  }

  alertWith(id: string): FailureAlert['alert'] | undefined {
    return this.#told.get(id)?.alert;
  }

  /** Call it once for each action that reaches the store. It tells whether that was one of ours. */
  receive(action: Action): boolean {
    return this.#unreceived.delete(action);
  }

  /** The ids of our alerts that have left the store, in whatever way. */
  missingIds(): Set<string> {
    const ids = new Set(this.#told.keys());
    if (ids.size) for (const { id } of this.#store.present) ids.delete(id);
    for (const { alert } of this.#unreceived) if (alert) ids.delete(alert.id);
    return ids;
  }

  /** The store no longer has this alert. It is raised again unless its failures, which this gives, leave. */
  forget(id: string): Failure[] {
    const failures = this.behind(id);
    this.#told.delete(id);
    this.#changedIds.add(id);
    return failures;
  }

  /** The app has changed an alert in the store, as a form does when a field is corrected. */
  adopt(id: string, changes: AlertChanges): void {
    const failures = this.behind(id);
    for (const each of failures)
      each.storedAlert = { ...readAlert({ ...each.storedAlert, ...changes }), id };
    if (failures.length) this.#told.set(id, alertOf(failures)!);
  }

  #list(failure: Failure, isListed: boolean): void {
    const id = failure.storedAlert?.id;
    if (!id) return;
    this.#groups.set(id, toggle(this.#groups.get(id) ?? new Set(), failure, isListed));
    this.#changedIds.add(id);
  }

  #tell(id: string): void {
    const now = alertOf(this.#groups.get(id) ?? []);
    for (const action of actionsBetween(id, this.#told.get(id), now)) this.dispatch(action);
    if (now) this.#told.set(id, now);
    else for (const map of [this.#told, this.#groups]) map.delete(id);
  }

  /** The oldest read goes first. A failure whose caller waits is bounded by `RetryQueue`. */
  #makeRoom(): void {
    const unawaited = [...this.held].filter(({ request }) => request.life.state === 'ended');
    const oldest = unawaited.find(({ facts }) => !facts.isWrite) ?? unawaited[0];
    if (unawaited.length >= MAX_ALERTS) this.set(oldest, { visibility: 'cleared' });
  }
}

/** Runs its tasks one after the other, so that a task which adds more never deepens the stack. */
class Turns {
  readonly #tasks = new Set<() => void>();
  #isRunning = false;

  add(task: () => void): void {
    this.#tasks.add(task);
  }

  /** Tells whether they have all run. If not, a run further up the stack will reach them. */
  run(): boolean {
    if (this.#isRunning) return false;
    this.#isRunning = true;
    try {
      for (const task of this.#tasks) {
        this.#tasks.delete(task);
        task();
      }
    } finally {
      this.#isRunning = false;
    }
    return true;
  }
}
