import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { createActionGroup, createReducer, on, props } from '@ngrx/store';
import { alertContext } from 'ngrx-alerts';
import { catchError, concatMap, map, of } from 'rxjs';

export const Title = createActionGroup({
  source: 'Title',
  events: {
    changed: props<{ title: string }>(),
    saved: props<{ title: string }>(),
    saveFailed: props<{ title: string }>(),
  },
});

export const titleReducer = createReducer(
  { shown: '', saved: '', pending: 0 },
  on(Title.changed, (state, { title }) => ({ ...state, shown: title, pending: state.pending + 1 })),
  on(Title.saved, (state, { title }) => ({ ...state, saved: title, pending: state.pending - 1 })),
  on(Title.saveFailed, ({ shown, saved, pending }) => ({
    shown: pending > 1 ? shown : saved,
    saved,
    pending: pending - 1,
  })),
);

export const saveTitle = createEffect(
  (actions$ = inject(Actions), http = inject(HttpClient)) =>
    actions$.pipe(
      ofType(Title.changed),
      concatMap(({ title }) =>
        http.patch('/api/book', { title }, { context: alertContext({ retry: true }) }).pipe(
          map(() => Title.saved({ title })),
          catchError(() => of(Title.saveFailed({ title }))),
        ),
      ),
    ),
  { functional: true },
);
