import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injectable,
  InjectionToken,
  Injector,
  NgZone,
  signal,
  untracked,
} from '@angular/core';
import {
  type Action,
  provideStore,
  ReducerManager,
  ScannedActionsSubject,
  StateObservable,
  Store,
} from '@ngrx/store';
import { map, type Observable, Subject } from 'rxjs';
import type { StoredAlert } from '../../state/alert.model';
import { selectorFor } from '../../state/alerts.selectors';
import { alertsReducer, FRESH_SLICES } from '../../state/alerts.reducer';
import { warn } from '../../state/warnings';
import { AlertLives, type AlertsStep } from './alert-lives';
import { STATE_KEY } from './state-key';
import { PARTS } from './store-parts';

/** Our actions that remove alerts, and those with which NgRx and DevTools rebuild the state. */
const KEEPS_SESSION = /^(@ngrx|\[Alert\/API] (?!Reset))/;

/**
 * The store as alerts need it: what to draw, and apart from that, what really happened. The two
 * differ while Redux DevTools shows the past.
 */
@Injectable({ providedIn: 'root' })
export class AlertStore {
  readonly #injector = injectStoreInjector();
  readonly #zone = inject(NgZone);
  readonly #atPresent = signal(true);
  readonly #steps = new Subject<AlertsStep>();

  /** The app's store, or else our own. */
  readonly ngrx = this.#injector.get<Store<object>>(Store);
  /** The alerts of the state that the app shows. */
  readonly alerts = signal<StoredAlert[]>([]);
  /** Emits them at once each time that the state changes. */
  readonly alerts$ = new Subject<StoredAlert[]>();
  /** False while DevTools shows the past, or has locked the state. */
  readonly live = this.#atPresent.asReadonly();
  /** Emits for each dispatched action, and never for a jump, a skip or an import. */
  readonly steps$ = this.#steps.asObservable();
  readonly lives = new AlertLives();
  /** The alerts of the latest state. */
  present: StoredAlert[] = [];
  /** Whether DevTools, and not an action, was the last to change what is on the page. */
  replayed = false;
  /** Counts the states, so that what an effect sends for a reset comes after it in any order of effects. */
  version = 0;
  /** The version that the last reset made. */
  resetAt = 0;

  constructor() {
    if (ngDevMode && this.#injector === inject(Injector) && !inject(PARTS, { optional: true })) {
      warn('Alerts are in use but not set up. Add provideAlerts() to the root providers.');
    }
    const select = selectorFor(inject(STATE_KEY));
    // A mock store has none.
    const actions$ = this.#injector.get(ScannedActionsSubject, null);
    this.steps$.subscribe((step) => this.lives.follow(step));
    let before = this.present;
    let onPage: object | undefined;
    let keepsSlice = false;

    const subscription = timelineOf(this.#injector).subscribe(({ shown, present, live }) => {
      if (!live || (actions$ && onPage && shown !== onPage)) this.replayed = true;
      onPage = shown;
      this.version++;
      before = this.present;
      this.present = select(present);
      untracked(() => {
        this.alerts.set(select(shown));
        this.alerts$.next(this.alerts());
        this.#atPresent.set(live);
      });
    });
    // NgRx emits an action right after its state.
    subscription.add(
      actions$?.subscribe((action) => {
        this.replayed = !untracked(this.live);
        const after = this.present;
        // Under a meta-reducer that copies the state for each action, a new empty slice proves nothing.
        keepsSlice ||= before === after;
        const isReset =
          before !== after &&
          !after.length &&
          !KEEPS_SESSION.test(action.type) &&
          (keepsSlice || FRESH_SLICES.has(after) || before.length > 0);
        if (isReset) this.resetAt = this.version;
        untracked(() => this.#steps.next({ action, before, after, isReset }));
      }),
    );
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  /** Dispatches inside the zone, which `strictActionWithinNgZone` asks of timers and listeners. */
  dispatch(action: Action): void {
    this.#zone.run(() => untracked(() => this.ngrx.dispatch(action)));
  }
}

/** The store's state at one moment. The two differ while Redux DevTools shows the past. */
export interface Moment {
  shown: object;
  present: object;
  /** Whether the present is shown, and an action would change it. */
  live: boolean;
}

/** What is read of the `LiftedState` of `@ngrx/store-devtools`, which an app need not install. */
interface History {
  computedStates?: ({ state?: object } | undefined)[];
  currentStateIndex: number;
  isLocked?: boolean;
}

/** Emits before each action is passed to effects, and for all that the user does in DevTools. */
function timelineOf(injector: Injector): Observable<Moment> {
  const store = injector.get<Store<object>>(Store);
  // DevTools pipes the app's state from its history. `source` is internal, but DevTools has no
  // token that is ours to import. Where it is not a history, the store is drawn as it is.
  const { source } = injector.get(StateObservable, {} as StateObservable);
  if (!source) return store.pipe(map(now));
  const state = store.selectSignal((all) => all);
  return source.pipe(map((history) => momentOf(history) ?? now(untracked(state))));
}

function now(state: object): Moment {
  return { shown: state, present: state, live: true };
}

function momentOf(history: History | undefined): Moment | undefined {
  const states = history?.computedStates ?? [];
  const last = states.length - 1;
  // When DevTools filters actions, its index can lie past the last state.
  const index = Math.min(history?.currentStateIndex ?? last, last);
  const [shown, present] = [states[index]?.state, states[last]?.state];
  return shown && present && { shown, present, live: index === last && !history?.isLocked };
}

/** A store for alerts alone, in an app or a spec that has none. */
const OWN_STORE = new InjectionToken<Injector>(ngDevMode ? 'OWN_STORE' : '', {
  factory: () => {
    if (ngDevMode && !isSpec() && !inject(EXPECTS_NO_STORE, { optional: true })) {
      warn(
        'The root has no store, so alerts use one of their own, which your actions do not reach. Add provideStore().',
      );
    }
    // NgRx refuses a second store below another, even below a spec's stand-in.
    const storeless = createEnvironmentInjector(
      [{ provide: Store, useValue: null }],
      inject(EnvironmentInjector),
    );
    const store = provideStore({ [inject(STATE_KEY)]: alertsReducer });
    const injector = createEnvironmentInjector([store], storeless);
    inject(DestroyRef).onDestroy(() => injector.destroy());
    return injector;
  },
});

/** `provideToastr()` provides it, since an app that came from ngx-toastr need not have NgRx. */
export const EXPECTS_NO_STORE = /* @__PURE__ */ new InjectionToken<true>('EXPECTS_NO_STORE');

/** The injector that holds the store, and the rest of NgRx. */
export function injectStoreInjector(): Injector {
  // A spec may put an object of spies in the store's place.
  const isReal = inject(Store, { optional: true }) instanceof Store;
  return isReal && inject(ReducerManager, { optional: true })
    ? inject(Injector)
    : inject(OWN_STORE);
}

function isSpec(): boolean {
  return 'beforeEach' in globalThis;
}
