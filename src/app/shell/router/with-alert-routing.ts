import { Location, LocationStrategy } from '@angular/common';
import { inject, InjectionToken, provideEnvironmentInitializer } from '@angular/core';
import { type ActivatedRouteSnapshot, type Event, EventType, Router } from '@angular/router';
import type { Alert, AlertText, StoredAlert } from '../../state/alert.model';
import { addAlert } from '../../state/alerts.actions';
import { findCause } from '../../state/find-cause';
import { isObject } from '../../state/read-values';
import { labelText } from '../../texts/compose-text';
import { ROUTING_LABELS } from '../../texts/core-labels';
import { SentRequests } from '../http/sent-requests';
import { errorAlert } from '../loader/error-alert';
import { RuntimeLoader } from '../loader/runtime-loader';
import { type AlertFeature, alertFeature } from '../options/alert-config';
import { withAlertActions } from '../outlet/alert-actions';
import { Page } from '../page/page';
import { UserActs } from '../page/user-acts';
import { AlertStore } from '../store/alert-store';

/** An event of the router with what held at that time, since the runtime may hear of it later. */
export interface RouterMoment {
  event: Event;
  root: ActivatedRouteSnapshot;
  /** The URL before this navigation, unless it is the first. */
  from?: string;
  alerts: readonly StoredAlert[];
  /** The user has had a chance to read what failed before this time. */
  seenUntil: number;
  /** Whether a new page removes the alerts from before. */
  clears: boolean;
}

/** What `withAlertRouting()` gives the runtime, which must not import the router itself. */
export const APP_ROUTER = new InjectionToken<{
  router: Router;
  strategy: LocationStrategy;
  clears: boolean;
}>(ngDevMode ? 'withAlertRouting' : '');

const RELOAD_ACTION = 'reload-page';

/** The last navigation that failed. Its URL is kept out of the alert, and so its query out of the log. */
export const FAILED_NAVIGATION = /* @__PURE__ */ new InjectionToken<{
  url?: string;
  error?: unknown;
}>(ngDevMode ? 'FAILED_NAVIGATION' : '', { factory: () => ({}) });

/** Angular's NG04002. Its message is left out of a production build. */
const NO_MATCH = 4002;
/** A failed `import()` in the words of Chrome and Firefox, of Safari, and of webpack. */
const CHUNK_FAILED =
  /dynamically imported module|module script failed|JavaScript MIME type|Loading (CSS )?chunk/i;

function navigationAlert(error: unknown): Alert {
  const id = 'navigation-failed';
  const label = (name: keyof typeof ROUTING_LABELS): AlertText => labelText(ROUTING_LABELS, name);
  const { code, message } = isObject(error) ? error : ({} as Record<string, unknown>);
  if (code === NO_MATCH) return { id, text: label('pageNotFound') };
  if (!CHUNK_FAILED.test(String(message))) {
    return findCause(error).kind === 'answer'
      ? errorAlert(error)
      : { id, text: label('pageFailed') };
  }
  return {
    id,
    text: label('pageNotLoaded'),
    actions: [{ label: label('pageReload'), name: RELOAD_ACTION }],
  };
}

/** Loads the page that the user was heading for, since the router has gone back to the old one. */
function reloadFailedPage(): void {
  const location = inject(Location);
  const { url } = inject(FAILED_NAVIGATION);
  if (url && url !== location.path(true)) location.go(url);
  inject(Page).document.location.reload();
}

/** What navigations do to alerts. */
export interface AlertRoutingOptions {
  /** Whether arriving on another page removes the alerts from before. Default: `true`. */
  clear?: boolean;
}

/**
 * Ties alerts to the router: a navigation clears old alerts, a route's `data.alert` is raised on
 * arrival, a failed navigation raises an alert, and links in messages go through the router.
 *
 * ```ts
 * providers: [provideRouter(routes), provideAlerts(withAlertRouting())];
 * ```
 */
export function withAlertRouting({ clear = true }: AlertRoutingOptions = {}): AlertFeature {
  return alertFeature(
    {
      provide: APP_ROUTER,
      useFactory: () => ({
        router: inject(Router),
        strategy: inject(LocationStrategy),
        clears: clear,
      }),
    },
    ...withAlertActions({ [RELOAD_ACTION]: reloadFailedPage }).ɵproviders,
    provideEnvironmentInitializer(() => inject(FOLLOWING)),
  );
}

/** Its factory runs once, however often the app calls `withAlertRouting()`. The router ends its events. */
const FOLLOWING = new InjectionToken(ngDevMode ? 'FOLLOWING' : '', {
  factory: () => {
    const { router, clears } = inject(APP_ROUTER);
    const loader = inject(RuntimeLoader);
    const store = inject(AlertStore);
    const acts = inject(UserActs);
    const requests = inject(SentRequests);
    const failed = inject(FAILED_NAVIGATION);
    let from: string | undefined;

    router.events.subscribe((event) => {
      if (event.type === EventType.NavigationStart) {
        if (event.navigationTrigger !== 'imperative') acts.seenUntil = acts.now();
        from = router.navigated ? router.url : undefined;
      }
      // This is the shell's work, since a deploy that takes a page's chunk away takes the runtime's too.
      if (
        event.type === EventType.NavigationError &&
        !loader.runtime()?.navigations.isReplay() &&
        !requests.hasReported(event.error)
      ) {
        Object.assign(failed, event);
        store.dispatch(addAlert({ alert: navigationAlert(event.error) }));
      }
      const { root } = router.routerState.snapshot;
      const moment = {
        event,
        root,
        from,
        clears,
        alerts: store.present,
        seenUntil: acts.seenUntil,
      };
      loader.run(({ navigations }) => navigations.follow(moment));
    });
  },
});
