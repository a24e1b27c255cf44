import { inject, Injectable, untracked } from '@angular/core';
import type { Action } from '@ngrx/store';
import { concatAll, map, type Observable, scan, Subject } from 'rxjs';
import { httpRequestFailed } from '../shell/http/http.actions';
import { AlertStore } from '../shell/store/alert-store';
import type { Failure, FailureEvent } from './failure.model';
import { failuresReducer, type FailuresState, NO_FAILURES } from './failures.reducer';
import { actionsBetween, alertsOf, type FailureAlerts } from './failures.selectors';

interface Step {
  state: FailuresState;
  event: FailureEvent;
}

const START = { state: NO_FAILURES } as Step;

/** Runs the reducer. Its state is not in the store, so that requests stay out of the action log. */
@Injectable({ providedIn: 'root' })
export class HeldFailures {
  private readonly store = inject(AlertStore);
  /** The reducer subscribes first, so every other subscriber finds `all` up to date. */
  readonly events = new Subject<FailureEvent>();
  /** Our actions that the store has not had yet: NgRx queues one that is dispatched in another. */
  private readonly queued = new Set<Action & { alert?: { id: string } }>();

  all: readonly Failure[] = [];
  alerts: FailureAlerts = new Map();

  /** An action may cause another event. Its actions then wait for the rest of this one's. */
  readonly actions$: Observable<Action> = this.events.pipe(
    scan(({ state }, event): Step => ({ state: failuresReducer(state, event), event }), START),
    map(({ state, event }) => this.select(state.held, event)),
    concatAll(),
  );

  send(event: FailureEvent): void {
    // A skip or a reset in DevTools removes alerts with no action.
    this.forgetGone();
    untracked(() => this.events.next(event));
  }

  /** The failures that an alert stands for. */
  behind(alertId: string): readonly Failure[] {
    return this.alerts.get(alertId)?.failures ?? [];
  }

  /** Call it once for each action that reaches the store. It tells whether that was one of ours. */
  receive(action: Action): boolean {
    return this.queued.delete(action);
  }

  /** Tells the reducer of the alerts that have left the store, in whatever way. */
  forgetGone(isDismissed = false): void {
    if (!this.alerts.size) return;
    const ids = new Set(this.alerts.keys());
    for (const { id } of this.store.present) ids.delete(id);
    for (const { alert } of this.queued) if (alert) ids.delete(alert.id);
    if (ids.size) untracked(() => this.events.next({ type: 'alertsLeft', ids, isDismissed }));
  }

  private select(held: readonly Failure[], event: FailureEvent): Action[] {
    const before = this.alerts;
    this.all = held;
    this.alerts = alertsOf(held, before);
    const report = 'report' in event && event.report;
    const actions = actionsBetween(before, this.alerts, event);
    if (report) actions.unshift(httpRequestFailed({ failure: report }));
    actions.forEach((action) => this.queued.add(action));
    return actions;
  }
}
