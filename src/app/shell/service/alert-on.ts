import { ErrorHandler, inject, Injector } from '@angular/core';
import { Actions, createEffect, type FunctionalEffect, ofType } from '@ngrx/effects';
import type { Action, ActionCreator } from '@ngrx/store';
import { mergeMap, type Observable } from 'rxjs';
import type { Alert, AlertText, AlertType } from '../../state/alert.model';
import { addAlert, handOver } from '../../state/alerts.actions';
import { asAlert } from '../../state/read-alert';
import { orElse } from '../../state/read-values';
import { resolveError } from '../loader/error-alert';
import { RuntimeLoader } from '../loader/runtime-loader';
import { UserActs } from '../page/user-acts';
import { PARTS } from '../store/store-parts';

/** A text, or any part of an alert. */
export type Content = AlertText | Alert;

/**
 * Makes a functional effect that raises an alert for each of these actions. A string or a
 * `[key, args]` pair is text, and `null` raises nothing. A `danger` alert with no text of its own
 * takes its words from the action's `error`, and is one with the alert of the failed request.
 *
 * ```ts
 * export const saved = alertOn(BooksApi.saved, 'success', ({ book }) => `Saved ${book.title}`);
 * export const failed = alertOn([BooksApi.loadFailed, BooksApi.saveFailed], 'danger');
 * ```
 */
export function alertOn<Creator extends ActionCreator>(
  actions: Creator | readonly Creator[],
  alertType: AlertType,
  content?: Content | ((action: ReturnType<Creator>) => Content | null),
): FunctionalEffect<(actions$?: Observable<Action>) => Observable<Action>> {
  // As a member of an effects class, it is made in an injection context and may run outside one.
  const owner = currentInjector();

  return createEffect(
    (actions$: Observable<Action> = owner?.get(Actions) ?? inject(Actions)) => {
      const injector = owner ?? currentInjector();
      return actions$.pipe(
        ofType(...([actions].flat() as ActionCreator[])),
        mergeMap((action) => {
          try {
            const said =
              typeof content === 'function' ? content(action as ReturnType<Creator>) : content;
            return said === null ? [] : raise({ alertType, ...asAlert(said) }, action, injector);
          } catch (error) {
            // NgRx would give the effect up after its tenth error.
            (injector?.get(ErrorHandler, null) ?? new ErrorHandler()).handleError(error);
            return [];
          }
        }),
      );
    },
    { functional: true },
  );
}

function raise(overrides: Alert, action: object, injector: Injector | undefined): Action[] {
  if (overrides.alertType !== 'danger') return [addAlert({ alert: overrides })];
  const { error } = action as { error?: unknown };
  // A spec may run the effect with no store, and so with no runtime.
  const app = injector?.get(PARTS, null) ? injector : undefined;
  const task = app?.get(UserActs).task;
  const own = ownAlert(error, overrides);
  const { alert, shownId } = resolveError(app?.get(RuntimeLoader), { error, overrides, own, task });
  if (alert) return [addAlert({ alert })];
  return overrides.id && overrides.id !== shownId ? [handOver(overrides.id)] : [];
}

/** With no error, an alert that has words of its own needs none of ours. */
export function ownAlert(error: unknown, overrides: Alert): Alert | undefined {
  const { alertType, title, text, message, view } = overrides;
  return alertType !== 'danger' || (error == null && (title ?? text ?? message ?? view))
    ? overrides
    : undefined;
}

/** Angular has no other way to ask whether there is an injection context. */
function currentInjector(): Injector | undefined {
  return orElse(() => inject(Injector), undefined);
}
