import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { createActionGroup, props } from '@ngrx/store';
import { undoOn } from 'ngrx-alerts/undo';
import { catchError, map, mergeMap, of } from 'rxjs';

const Shelf = createActionGroup({
  source: 'Shelf',
  events: {
    deleteClicked: props<{ id: number; title: string }>(),
    deleteConfirmed: props<{ id: number }>(),
    deleteUndone: props<{ id: number }>(),
    deleted: props<{ id: number }>(),
  },
});

export const offerUndo = undoOn(
  Shelf.deleteClicked,
  ({ title }) => `Deleted ${title}`,
  ({ id }) => Shelf.deleteConfirmed({ id }),
  ({ id }) => Shelf.deleteUndone({ id }),
);

export const deleteBook = createEffect(
  (actions$ = inject(Actions), http = inject(HttpClient)) =>
    actions$.pipe(
      ofType(Shelf.deleteConfirmed),
      mergeMap(({ id }) =>
        http.delete(`/api/books/${id}`, { keepalive: true }).pipe(
          map(() => Shelf.deleted({ id })),
          catchError(() => of(Shelf.deleteUndone({ id }))),
        ),
      ),
    ),
  { functional: true },
);
