import { inject, InjectionToken } from '@angular/core';
import { Router } from '@angular/router';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import {
  filter,
  ignoreElements,
  map,
  merge,
  mergeMap,
  type Observable,
  pairwise,
  startWith,
  switchMap,
  tap,
} from 'rxjs';
import { Timeouts } from '../alerts/outlet/timeouts';
import { FAILURES } from '../service/failures';
import { markAsReported } from '../service/reported-errors';
import { AlertTexts } from '../settings/alert-texts';
import { ROUTING_LABELS } from '../settings/routing-labels';
import { addAlert } from '../state/alerts.actions';
import { addedId } from '../store/alert-lives';
import { AlertStore } from '../store/alert-store';
import { Journeys } from './journeys';
import { FAILED_NAVIGATION, navigationAlert } from './navigation-failures';
import { idsOf, leavePage } from './page-alerts';
import { enteredAlerts, type RouteAlert, routeAlertsOf } from './route-alerts';

export const CLEARS_ALERTS = /* @__PURE__ */ new InjectionToken<boolean>(
  ngDevMode ? 'withAlertRouting' : '',
);

/** A new page removes the old page's alerts, less the failures that the user has not seen yet. */
const clearOnNewPage = /* @__PURE__ */ createEffect(
  (
    actions$ = inject(Actions),
    journeys = inject(Journeys),
    store = inject(AlertStore),
    timeouts = inject(Timeouts),
    failures = inject(FAILURES, { optional: true }),
    clears = inject(CLEARS_ALERTS),
  ) =>
    journeys.on('departed').pipe(
      switchMap(({ byHistory }) => {
        const luggage = { old: idsOf(store.present), carried: idsOf(store.present) };
        const unseenFailures = failures?.depart(byHistory);
        // On arrival, the old page's outlets are gone and the new page's are not there yet.
        timeouts.noteOutlets();

        const packing$: Observable<unknown> = merge(
          actions$.pipe(
            ofType(addAlert),
            tap((action) => luggage.old.delete(addedId(action))),
          ),
          journeys.on('approached').pipe(tap(() => (luggage.carried = idsOf(store.present)))),
        );
        const arrival$ = journeys.on('arrived').pipe(
          filter(({ onNewPage, isReplay }) => onNewPage && !isReplay),
          mergeMap(() => {
            const spared = unseenFailures?.() ?? [];
            return leavePage(
              clears ? store.present : [],
              luggage,
              (alert) => spared.includes(alert.id) || timeouts.willTimeOut(alert),
            );
          }),
        );
        return merge(packing$.pipe(ignoreElements()), arrival$);
      }),
    ),
  { functional: true },
);

/** Entering a route raises its `data.alert`. */
const raiseRouteAlerts = /* @__PURE__ */ createEffect(
  (journeys = inject(Journeys), router = inject(Router)) =>
    journeys.on('arrived').pipe(
      startWith({ isReplay: false }),
      map(({ isReplay }): [RouteAlert[], boolean] => [
        routeAlertsOf(router.routerState.snapshot.root),
        isReplay,
      ]),
      pairwise(),
      mergeMap(([[before], [after, isReplay]]) => (isReplay ? [] : enteredAlerts(before, after))),
      map((alert) => addAlert({ alert })),
    ),
  { functional: true },
);

/** A failed navigation raises an alert, unless the request that failed it has had its own. */
const alertOnFailedNavigation = /* @__PURE__ */ createEffect(
  (
    journeys = inject(Journeys),
    failed = inject(FAILED_NAVIGATION),
    failures = inject(FAILURES, { optional: true }),
    label = inject(AlertTexts).labels(ROUTING_LABELS),
  ) =>
    journeys.on('failed').pipe(
      filter(({ error, isReplay }) => !isReplay && !failures?.hasShown(error)),
      tap(({ error, url }) => {
        markAsReported(error);
        failed.url = url;
      }),
      map(({ error }) =>
        addAlert({ alert: failures?.describe(error) ?? navigationAlert(error, label) }),
      ),
    ),
  { functional: true },
);

export const ROUTING_EFFECTS = { clearOnNewPage, raiseRouteAlerts, alertOnFailedNavigation };
