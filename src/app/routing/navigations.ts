import { inject, Injectable } from '@angular/core';
import type { EventType, NavigationCancellationCode } from '@angular/router';
import type { Action } from '@ngrx/store';
import { Subject } from 'rxjs';
import type { RouterMoment } from '../shell/router/with-alert-routing';
import { AlertStore } from '../shell/store/alert-store';
import { pageOf } from './page-of';

/** A point in one navigation, with the redirects that follow from it. */
export type Stage = RouterMoment &
  (
    | { name: 'departed' }
    /** Its guards or resolvers are done, and the new page is not built yet. */
    | { name: 'approached' }
    | { name: 'arrived'; onNewPage: boolean; isReplay: boolean }
  );

// Importing the enums would put the router into an app that has none. The compiler checks the values.
const START: EventType.NavigationStart = 0;
const END: EventType.NavigationEnd = 1;
const CANCEL: EventType.NavigationCancel = 2;
const APPROACHES: [EventType.ResolveEnd, EventType.GuardsCheckEnd] = [6, 8];
const FAILS: [EventType.NavigationError, EventType.NavigationSkipped] = [3, 16];
/** A guard that calls `router.navigate()` supersedes its own navigation. */
const GOES_ON: [
  NavigationCancellationCode.Redirect,
  NavigationCancellationCode.SupersededByNewNavigation,
] = [0, 1];

const ROUTER_REQUEST = '@ngrx/router-store/request';
const LONGEST_CHAIN = 100;

/** Follows the router's events, and takes a chain of redirects as one navigation. */
@Injectable({ providedIn: 'root' })
export class Navigations {
  /** The router's id for the start of the chain that is under way. */
  #firstId?: number;
  /** The path of the page. There is none during start-up, whose alerts belong to the first page. */
  #path?: string | null;
  /** The ids of the latest navigations that `@ngrx/router-store` reported. */
  #reported: unknown[] = [];

  readonly stages$ = new Subject<Stage>();

  constructor() {
    inject(AlertStore).steps$.subscribe(({ action }) => {
      if (action.type !== ROUTER_REQUEST) return;
      const { payload } = action as Action & { payload?: { event?: { id?: number } } };
      this.#reported = [...this.#reported.slice(-LONGEST_CHAIN), payload?.event?.id];
    });
  }

  /**
   * After a jump in DevTools, `@ngrx/router-store` really navigates, and those are the only
   * navigations that it does not report. `AlertStore.live` is true again on the jump back.
   */
  isReplay(): boolean {
    return this.#reported.length > 0 && !this.#reported.includes(this.#firstId);
  }

  follow(moment: RouterMoment): void {
    const { event, from } = moment;
    const isAny = (values: number[], value: number | undefined = event.type): boolean =>
      values.includes(value);
    if (event.type === START && !this.#firstId) {
      this.#firstId = event.id;
      if (from) this.#path ??= pageOf(from);
      this.stages$.next({ ...moment, name: 'departed' });
    } else if (event.type === END) {
      const [former, isReplay] = [this.#path, this.isReplay()];
      [this.#firstId, this.#path] = [undefined, pageOf(event.urlAfterRedirects)];
      const onNewPage = former !== undefined && former !== this.#path;
      this.stages$.next({ ...moment, name: 'arrived', onNewPage, isReplay });
    } else if (isAny(APPROACHES)) {
      this.stages$.next({ ...moment, name: 'approached' });
    } else if (isAny(FAILS) || (event.type === CANCEL && !isAny(GOES_ON, event.code ?? -1))) {
      this.#firstId = undefined;
      this.#path ??= null;
    }
  }
}
