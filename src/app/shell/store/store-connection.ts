import {
  EnvironmentInjector,
  type EnvironmentProviders,
  inject,
  Injectable,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import {
  ActionsSubject,
  META_REDUCERS,
  type MetaReducer,
  ReducerManager,
  Store,
} from '@ngrx/store';
import { alertsReducer } from '../../state/alerts.reducer';
import { AlertStore, injectStoreInjector } from './alert-store';
import { assertKeyIsOurs, STATE_KEY } from './state-key';
import { type Part, PARTS, type Reducers } from './store-parts';

type State = Record<string, unknown>;

export function provideStorePart(part: Part): EnvironmentProviders {
  return makeEnvironmentProviders([{ provide: PARTS, useValue: part, multi: true }]);
}

/** Joins the app's store at our initializer or before its first action, whichever comes first. */
export function joinStore(): EnvironmentProviders {
  return makeEnvironmentProviders([
    {
      provide: META_REDUCERS,
      useFactory: () => inject(StoreConnection).watch(inject(ActionsSubject)),
      multi: true,
    },
    provideEnvironmentInitializer(() =>
      inject(StoreConnection).join(inject(PARTS, { optional: true })),
    ),
  ]);
}

@Injectable({ providedIn: 'root' })
class StoreConnection {
  readonly #injector = inject(EnvironmentInjector);
  readonly #key = inject(STATE_KEY);
  readonly #reducers: Reducers = { [this.#key]: alertsReducer };
  #hasJoined = false;
  #checkKey?: () => void;

  /** NgRx makes its meta-reducers before its state, so this hears each action before that does. */
  watch(actions: ActionsSubject): MetaReducer<State> {
    actions.subscribe(({ type }) => {
      if (this.#hasJoined || type.startsWith('@ngrx/store/')) return;
      runInInjectionContext(this.#injector, () => this.join(inject(PARTS, { optional: true })));
    });
    // NgRx calls it again whenever a feature is added, before that feature's reducer first runs.
    return (reducer) => {
      if (ngDevMode) this.#checkKey?.();
      return (state, action) => keepWaitingState(state, reducer(state, action), this.#reducers);
    };
  }

  /** `provideState` cannot serve: it throws under `StoreModule.forRoot()`. */
  join(parts: Part[] | null): void {
    const injector = injectStoreInjector();
    const manager = injector.get(ReducerManager);
    // A mock store has no reducers.
    const listed = (): Reducers => ({ ...manager.currentReducers });
    this.#hasJoined = true;
    if (ngDevMode) {
      const slice = injector.get(Store).selectSignal((state?: State) => state?.[this.#key]);
      this.#checkKey = () => assertKeyIsOurs(this.#key, listed()[this.#key], untracked(slice));
      this.#checkKey();
    }

    Object.assign(this.#reducers, ...(parts ?? []).map(({ reducers }) => reducers));
    // An app that restores saved state lists the reducer itself.
    const missing = Object.entries(this.#reducers).filter(([key]) => !(key in listed()));
    if (missing.length) manager.addReducers(Object.fromEntries(missing));
    // From here on it follows the actions, so an early alert is timed and announced.
    inject(AlertStore);
    parts?.forEach(({ start }) => start?.());
  }
}

/**
 * Whenever one slice changes, NgRx drops each key that has no reducer yet. A change of ours must
 * not do that to the initial state of a feature that the app adds later.
 */
function keepWaitingState(before: State | undefined, after: State, ours: Reducers): State {
  if (!before || !after || after === before) return after;
  if (Object.keys(before).every((key) => key in after)) return after;
  const changed = Object.keys(after).filter((key) => after[key] !== before[key]);
  const isOurChange = changed.length > 0 && changed.every((key) => key in ours);
  return isOurChange ? { ...before, ...after } : after;
}
