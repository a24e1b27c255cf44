import { InjectionToken } from '@angular/core';
import type { ReducerManager } from '@ngrx/store';

export type Reducers = Parameters<ReducerManager['addReducers']>[0];

/** What a feature brings to the store. */
export interface Part {
  reducers?: Reducers;
  /** Runs in an injection context, once the slices are there. */
  start?: () => void;
}

/** `provideAlerts()` has a part of its own, so this also tells whether the app has called it. */
export const PARTS = new InjectionToken<Part[]>(ngDevMode ? 'PARTS' : '');
