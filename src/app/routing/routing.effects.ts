import { inject } from '@angular/core';
import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import type { Action } from '@ngrx/store';
import { filter, finalize, map, mergeMap, type Observable, of, switchMap } from 'rxjs';
import { Backlog } from '../alerts/backlog';
import { OutletRegistry } from '../alerts/outlet-registry';
import { actionsOf } from '../alerts/run-effects';
import { durationOf } from '../alerts/stack/stack-settings';
import { HttpFailures } from '../failures/http-failures';
import { ALERT_CONFIG } from '../shell/options/alert-config';
import { addedId, type Clock } from '../shell/store/alert-lives';
import { AlertStore } from '../shell/store/alert-store';
import { type Alert, type StoredAlert, TOAST } from '../state/alert.model';
import { addAlert, deleteAlert, updateAlert } from '../state/alerts.actions';
import { AlertTexts } from '../texts/alert-texts';
import { Navigations } from './navigations';

/** Tells which alerts will leave by themselves, also while a page's outlets are being replaced. */
export class Timeouts {
  readonly #store = inject(AlertStore);
  readonly #lives = this.#store.lives;
  readonly #outlets = inject(OutletRegistry);
  readonly #texts = inject(AlertTexts);
  readonly #config = inject(ALERT_CONFIG);
  /** The ids of the alerts that floated over the old page. */
  #floated = new Set<string>();
  /** Their countdowns, which stop for good if the next page's banner takes the alert. */
  readonly #floatingClocks = new WeakSet<Clock>();

  /** Call it while the old page's outlets are still there. */
  noteOutlets(): void {
    const floating = this.#store.present.filter((alert) => this.#outlets.isFloating(alert));
    this.#floated = new Set(floating.map(({ id }) => id));
  }

  willTimeOut(alert: StoredAlert): boolean {
    const { id, alertKey, duration } = alert;
    const clock = this.#lives.find(id)?.clock;
    // With no outlet it would wait, and greet the user on the way back.
    if (!clock || !(this.#outlets.has(alertKey) || this.#outlets.floats(alertKey))) return false;
    if (duration !== undefined) return duration > 0;
    if (alertKey !== TOAST && !this.#floated.has(id)) {
      return !!clock.duration && !this.#floatingClocks.has(clock);
    }
    this.#floatingClocks.add(clock);
    if (this.#outlets.has(alertKey) && clock.duration) return true;
    // A toast that was raised just before the navigation has not been drawn yet.
    const { html } = this.#texts.contentOf(alert);
    return durationOf(alert, html, { ...this.#config, appearance: 'toast' }) > 0;
  }
}

/** Which alerts a navigation has met, by id. */
interface MetAlerts {
  /** Those from before it began that have not been raised again since. */
  old: Set<string>;
  /** Those, and what was raised on the way: all that the new page did not raise itself. */
  carried: Set<string>;
}

/** A new page removes the old page's alerts, less the failures that the user has not seen yet. */
function clearOnNewPage(
  { stages$ } = inject(Navigations),
  store = inject(AlertStore),
  backlog = inject(Backlog),
  timeouts = new Timeouts(),
  failures = inject(HttpFailures),
): Observable<Action> {
  return stages$.pipe(
    filter(({ name }) => name === 'departed'),
    switchMap(({ alerts, seenUntil, clears }) => {
      const met = { old: backlog.idsBy(alerts), carried: backlog.idsBy(alerts) };
      // On arrival, the old page's outlets are gone and the new page's are not there yet.
      timeouts.noteOutlets();
      const repeats = actionsOf(store, addAlert).subscribe((action) =>
        met.old.delete(addedId(action)),
      );
      return stages$.pipe(
        finalize(() => repeats.unsubscribe()),
        mergeMap((stage) => {
          if (stage.name === 'approached') met.carried = backlog.idsBy(stage.alerts);
          if (stage.name !== 'arrived' || !stage.onNewPage || stage.isReplay) return [];
          const spared = failures.arrive(seenUntil);
          const stays = (alert: StoredAlert): boolean =>
            spared.has(alert.id) || timeouts.willTimeOut(alert);
          const actions = clears ? leavePage(store.present, met, stays) : [];
          // Their alerts leave first, so that callers which hand us their errors raise none.
          return of(...actions).pipe(finalize(() => failures.expireRetries()));
        }),
      );
    }),
  );
}

/** Entering a route raises its `data.alert`. */
function raiseRouteAlerts({ stages$ } = inject(Navigations)): Observable<Action> {
  let active: RouteAlert[] = [];
  return stages$.pipe(
    mergeMap((stage) => {
      if (stage.name !== 'arrived') return [];
      const before = active;
      active = routeAlertsOf(stage.root);
      const isEntered = ({ route, place }: RouteAlert): boolean =>
        !before.some((each) => each.route === route && each.place === place);
      return stage.isReplay ? [] : active.filter(isEntered);
    }),
    map(({ alert }) => addAlert({ alert })),
  );
}

export const ROUTING_EFFECTS = [clearOnNewPage, raiseRouteAlerts];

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

/** The `data.alert` of an active route. */
export interface RouteAlert {
  route: Route | null;
  /** The route's part of the URL, with its parents': `/users/1` is another place than `/users/2`. */
  place: string;
  alert: Alert;
}

function routeAlertsOf(snapshot: ActivatedRouteSnapshot, above = ''): RouteAlert[] {
  const place = [above, ...snapshot.url.map(({ path }) => path)].join('/');
  const alert = snapshot.data['alert'] as Alert | undefined;
  // A child may inherit its parent's data.
  const isOwn = alert && alert !== snapshot.parent?.data['alert'];
  return [
    ...(isOwn ? [{ route: snapshot.routeConfig, place, alert }] : []),
    ...snapshot.children.flatMap((child) => routeAlertsOf(child, place)),
  ];
}
