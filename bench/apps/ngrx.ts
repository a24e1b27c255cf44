import { inject } from '@angular/core';
import { createAction, createReducer, on, props, provideStore, Store } from '@ngrx/store';
import { start } from './start';

const failed = createAction('[Bench] Failed', props<{ text: string }>());
const errors = createReducer<string[]>(
  [],
  on(failed, (texts, { text }) => [text, ...texts]),
);

start([provideStore({ errors })], () => {
  const store = inject(Store);
  return { error: (text) => store.dispatch(failed({ text })) };
});
