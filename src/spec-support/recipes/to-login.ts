import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import type { MetaReducer } from '@ngrx/store';
import { httpRequestFailed } from 'ngrx-alerts';
import { filter, tap } from 'rxjs';

export const toLogin = createEffect(
  (actions$ = inject(Actions), router = inject(Router)) =>
    actions$.pipe(
      ofType(httpRequestFailed),
      filter(({ failure }) => failure.status === 401),
      tap(() => router.navigate(['/login'])),
    ),
  { functional: true, dispatch: false },
);

export const resetOn401: MetaReducer = (reducer) => (state, action) => {
  const { type, failure } = action as ReturnType<typeof httpRequestFailed>;
  const isOver = type === httpRequestFailed.type && failure.status === 401;
  return reducer(isOver ? { ...state, alerts: undefined } : state, action);
};
