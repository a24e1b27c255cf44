import { type Injector, untracked } from '@angular/core';
import { StateObservable, Store } from '@ngrx/store';
import { map, type Observable } from 'rxjs';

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
export function timelineOf(injector: Injector): Observable<Moment> {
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
