import type { MetaReducer } from '@ngrx/store';

/** Resets the whole store on the action of this type, as an app does on logout. */
export function resetOn(type: string): MetaReducer<never> {
  return (reducer) => (state, action) => reducer(action.type === type ? undefined : state, action);
}
