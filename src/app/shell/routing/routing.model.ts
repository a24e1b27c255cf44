import type { LocationStrategy } from '@angular/common';
import { InjectionToken } from '@angular/core';
import type { ActivatedRouteSnapshot, Event, Router } from '@angular/router';
import type { StoredAlert } from '../../state/alert.model';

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
