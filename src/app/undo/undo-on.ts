import { ErrorHandler, inject } from '@angular/core';
import { Actions, createEffect, type FunctionalEffect, ofType } from '@ngrx/effects';
import type { Action, ActionCreator } from '@ngrx/store';
import type { Alert, AlertText } from 'ngrx-alerts';
import { mergeMap, Observable } from 'rxjs';
import { UndoService } from './undo.service';

type Content = AlertText | Alert;

/**
 * Makes a functional effect that shows a toast with Undo for each of these actions, and then
 * dispatches exactly one of two: `undone` after the button, and `committed` after any other end.
 *
 * ```ts
 * export const deleting = undoOn(
 *   BooksPage.deleteClicked,
 *   ({ book }) => `Deleted ${book.title}`,
 *   ({ book }) => BooksPage.deleteConfirmed({ id: book.id }),
 *   ({ book }) => BooksPage.deleteUndone({ book }),
 * );
 * ```
 */
export function undoOn<Creator extends ActionCreator>(
  actions: Creator | readonly Creator[],
  content: Content | ((action: ReturnType<Creator>) => Content),
  committed: (action: ReturnType<Creator>) => Action,
  undone: (action: ReturnType<Creator>) => Action,
): FunctionalEffect<(actions$?: Observable<Action>) => Observable<Action>> {
  return createEffect(
    (
      actions$: Observable<Action> = inject(Actions),
      service = inject(UndoService),
      errors = inject(ErrorHandler),
    ) => {
      const contentFor = (action: ReturnType<Creator>): Content => {
        try {
          return typeof content === 'function' ? content(action) : content;
        } catch (error) {
          // The change still needs its outcome, so the toast shows with no text.
          errors.handleError(error);
          return {};
        }
      };
      const offer = (action: ReturnType<Creator>): Observable<Action> =>
        new Observable((outcome) => {
          const end = (toAction: typeof committed) => (): void => {
            outcome.next(toAction(action));
            outcome.complete();
          };
          service.offer(contentFor(action), { commit: end(committed), undo: end(undone) });
        });

      return actions$.pipe(
        ofType(...([actions].flat() as ActionCreator[])),
        mergeMap((action) => offer(action as ReturnType<Creator>)),
      );
    },
    { functional: true },
  );
}
