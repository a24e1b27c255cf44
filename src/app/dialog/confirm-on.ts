import { ErrorHandler, inject } from '@angular/core';
import { Actions, createEffect, type FunctionalEffect, ofType } from '@ngrx/effects';
import type { Action, ActionCreator } from '@ngrx/store';
import {
  catchError,
  defer,
  EMPTY,
  exhaustMap,
  filter,
  groupBy,
  map,
  mergeMap,
  type Observable,
} from 'rxjs';
import type { ConfirmOptions } from './dialog.model';
import { DialogService } from './dialog.service';

/**
 * Makes a functional effect that asks a question for each of these actions, and dispatches the
 * answer. While its question is open, more actions of the same type are ignored.
 *
 * ```ts
 * export const askFirst = confirmOn(
 *   BooksPage.deleteClicked,
 *   ({ book }) => ({ title: `Delete ${book.title}?`, danger: true }),
 *   ({ book }) => BooksPage.deleteConfirmed({ id: book.id }),
 * );
 * ```
 */
export function confirmOn<Creator extends ActionCreator>(
  actions: Creator | readonly Creator[],
  options: ConfirmOptions | ((action: ReturnType<Creator>) => ConfirmOptions),
  confirmed: (action: ReturnType<Creator>) => Action,
  cancelled?: (action: ReturnType<Creator>) => Action,
): FunctionalEffect<(actions$?: Observable<Action>) => Observable<Action>> {
  return createEffect(
    (
      actions$: Observable<Action> = inject(Actions),
      dialogs = inject(DialogService),
      errors = inject(ErrorHandler),
    ) => {
      const ask = (action: ReturnType<Creator>): Observable<Action> =>
        defer(() =>
          dialogs.confirm(typeof options === 'function' ? options(action) : options),
        ).pipe(
          map((isYes) => (isYes ? confirmed : cancelled)?.(action)),
          filter((answer) => answer !== undefined),
          // NgRx would give the effect up after its tenth error.
          catchError((error: unknown) => {
            errors.handleError(error);
            return EMPTY;
          }),
        );

      return actions$.pipe(
        ofType(...([actions].flat() as ActionCreator[])),
        groupBy((action) => (action as Action).type),
        mergeMap(exhaustMap((action) => ask(action as ReturnType<Creator>))),
      );
    },
    { functional: true },
  );
}
