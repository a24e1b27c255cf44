import {
  DestroyRef,
  inject,
  Injectable,
  InjectionToken,
  NgZone,
  signal,
  untracked,
} from '@angular/core';
import { type Action, ScannedActionsSubject, Store } from '@ngrx/store';
import { Subject } from 'rxjs';
import type { StoredAlert } from '../../state/alert.model';
import { selectorFor } from '../../state/alerts.selectors';
import { warn } from '../../state/warnings';
import { AlertLives, type AlertsStep } from './alert-lives';
import { STATE_KEY } from './state-key';
import { injectStoreInjector } from './store-injector';
import { timelineOf } from './timeline';

export const ALERTS_PROVIDED = new InjectionToken<true>(ngDevMode ? 'provideAlerts' : '');

/**
 * The store as alerts need it: what to draw, and apart from that, what really happened. The two
 * differ while Redux DevTools shows the past.
 */
@Injectable({ providedIn: 'root' })
export class AlertStore {
  private readonly injector = injectStoreInjector();
  private readonly zone = inject(NgZone);
  private readonly atPresent = signal(true);
  private readonly steps = new Subject<AlertsStep>();

  /** The app's store, or the fallback. */
  readonly ngrx = this.injector.get<Store<object>>(Store);
  /** The alerts of the state that the app shows. */
  readonly alerts = signal<StoredAlert[]>([]);
  /** Emits them at once each time that the state changes. */
  readonly alerts$ = new Subject<StoredAlert[]>();
  /** False while DevTools shows the past, or has locked the state. */
  readonly live = this.atPresent.asReadonly();
  /** Emits for each dispatched action, and never for a jump, a skip or an import. */
  readonly steps$ = this.steps.asObservable();
  readonly lives = new AlertLives();
  /** The alerts of the latest state. */
  present: StoredAlert[] = [];
  /** Whether DevTools, and not an action, was the last to change what is on the page. */
  replayed = false;

  constructor() {
    if (ngDevMode && !inject(ALERTS_PROVIDED, { optional: true })) {
      warn('Alerts are in use but not set up. Add provideAlerts() to the root providers.');
    }
    const select = selectorFor(inject(STATE_KEY));
    // A mock store has none.
    const actions$ = this.injector.get(ScannedActionsSubject, null);
    this.steps$.subscribe((step) => this.lives.follow(step));
    let before = this.present;
    let onPage: object | undefined;

    const subscription = timelineOf(this.injector).subscribe(({ shown, present, live }) => {
      if (!live || (actions$ && onPage && shown !== onPage)) this.replayed = true;
      onPage = shown;
      before = this.present;
      this.present = select(present);
      untracked(() => {
        this.alerts.set(select(shown));
        this.alerts$.next(this.alerts());
        this.atPresent.set(live);
      });
    });
    // NgRx emits an action right after its state.
    subscription.add(
      actions$?.subscribe((action) => {
        this.replayed = !untracked(this.live);
        untracked(() => this.steps.next({ action, before, after: this.present }));
      }),
    );
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  /** Dispatches inside the zone, which `strictActionWithinNgZone` asks of timers and listeners. */
  dispatch(action: Action): void {
    this.zone.run(() => untracked(() => this.ngrx.dispatch(action)));
  }
}
