import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import { filter, ignoreElements, map, merge, mergeMap, switchMap, tap } from 'rxjs';
import { Backlog } from '../alerts/backlog';
import { HttpFailures } from '../failures/http-failures';
import { addedId } from '../shell/store/alert-lives';
import { AlertStore } from '../shell/store/alert-store';
import type { StoredAlert } from '../state/alert.model';
import { addAlert, deleteAlert, updateAlert } from '../state/alerts.actions';
import { Navigations } from './navigations';
import { enteredAlerts, type RouteAlert, routeAlertsOf } from './route-alerts';
import { Timeouts } from './timeouts';

/** Which alerts a navigation has met, by id. */
interface MetAlerts {
  /** Those from before it began that have not been raised again since. */
  old: Set<string>;
  /** Those, and what was raised on the way: all that the new page did not raise itself. */
  carried: Set<string>;
}

/** A new page removes the old page's alerts, less the failures that the user has not seen yet. */
const clearOnNewPage = /* @__PURE__ */ createEffect(
  (
    actions$ = inject(Actions),
    { stages$ } = inject(Navigations),
    store = inject(AlertStore),
    backlog = inject(Backlog),
    timeouts = inject(Timeouts),
    failures = inject(HttpFailures),
  ) =>
    stages$.pipe(
      filter(({ name }) => name === 'departed'),
      switchMap(({ alerts, seenUntil, clears }) => {
        const met = { old: backlog.idsBy(alerts), carried: backlog.idsBy(alerts) };
        // On arrival, the old page's outlets are gone and the new page's are not there yet.
        timeouts.noteOutlets();
        const repeats$ = actions$.pipe(
          ofType(addAlert),
          tap((action) => met.old.delete(addedId(action))),
          ignoreElements(),
        );
        const arrival$ = stages$.pipe(
          mergeMap((stage) => {
            if (stage.name === 'approached') met.carried = backlog.idsBy(stage.alerts);
            if (stage.name !== 'arrived' || !stage.onNewPage || stage.isReplay) return [];
            const unseen = failures.arrive(seenUntil);
            const stays = (alert: StoredAlert): boolean =>
              unseen.includes(alert.id) || timeouts.willTimeOut(alert);
            return clears ? leavePage(store.present, met, stays) : [];
          }),
        );
        return merge(repeats$, arrival$);
      }),
    ),
  { functional: true },
);

/** Entering a route raises its `data.alert`. */
const raiseRouteAlerts = /* @__PURE__ */ createEffect(
  ({ stages$ } = inject(Navigations)) => {
    let active: RouteAlert[] = [];
    return stages$.pipe(
      mergeMap((stage) => {
        if (stage.name !== 'arrived') return [];
        const before = active;
        active = routeAlertsOf(stage.root);
        return stage.isReplay ? [] : enteredAlerts(before, active);
      }),
      map((alert) => addAlert({ alert })),
    );
  },
  { functional: true },
);

export const ROUTING_EFFECTS = { clearOnNewPage, raiseRouteAlerts };

/** What arriving on a new page does to the alerts. `stays` spares one that is old. */
function leavePage(
  alerts: readonly StoredAlert[],
  { old, carried }: MetAlerts,
  stays: (alert: StoredAlert) => boolean,
): Action[] {
  return alerts.flatMap((alert): Action[] => {
    const { id, keepAfterRouteChange: keep } = alert;
    if (keep === true && carried.has(id))
      return [updateAlert({ id, changes: { keepAfterRouteChange: false } })];
    return !keep && old.has(id) && !stays(alert) ? [deleteAlert({ id, reason: 'navigation' })] : [];
  });
}
