import { ErrorHandler, inject, Injectable } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Actions, createEffect, type FunctionalEffect, ofType } from '@ngrx/effects';
import type { Action, ActionCreator } from '@ngrx/store';
import {
  addAlert,
  type Alert,
  type AlertActionClick,
  alertActionClicked,
  type AlertText,
  deleteAlert,
  type StoredAlert,
  TOAST,
  updateAlert,
  ɵAlertStore,
  ɵPage,
  ɵwarn,
} from 'ngrx-alerts';
import { mergeMap, Observable } from 'rxjs';
import { labelText } from '../texts/compose-text';

/** The built-in strings of Undo. */
export interface UndoLabels {
  /** The toast's button. */
  undo: AlertText;
}

export const UNDO_LABELS: Record<keyof UndoLabels, string> = { undo: 'Undo' };

declare global {
  interface NgrxAlertsEntryLabels {
    undo: UndoLabels;
  }
}

/** Exactly one of the two is called for each offer. */
export interface UndoOutcomes {
  /** Makes the change for good. It follows every end of the toast but the Undo button. */
  commit: () => void;
  /** Takes the change back. */
  undo: () => void;
}

interface Offer {
  outcomes: UndoOutcomes;
  /** The action that adds its toast, until the store has had it. NgRx may queue it. */
  adding?: Action;
}

const UNDO_BUTTON = 'alerts-undo';
const DEFAULT_DURATION = 8000;

/**
 * Puts a change off while a toast offers to undo it.
 *
 * ```ts
 * inject(UndoService).offer(`Deleted ${book.title}`, {
 *   commit: () => this.deleteOnServer(book),
 *   undo: () => this.showAgain(book),
 * });
 * ```
 */
@Injectable({ providedIn: 'root' })
export class UndoService {
  private readonly page = inject(ɵPage);
  private readonly store = inject(ɵAlertStore);
  private readonly errors = inject(ErrorHandler);
  /** By the id of the toast, oldest first. */
  private readonly offers = new Map<string, Offer>();
  private lastId = 0;

  constructor() {
    const { page, store } = this;
    // A jump in DevTools emits no step, so it settles nothing.
    store.steps$
      .pipe(takeUntilDestroyed())
      .subscribe(({ action, after }) => this.follow(action, after));
    if (!page.isBrowser) return;
    // A hidden page may be closed with no further event, and Safari does not always hide it first.
    page.listen(page.document, 'visibilitychange', () => this.isHidden() && this.commitAll());
    page.listen(window, 'pagehide' as 'visibilitychange', () => this.commitAll());
    page.afterRender(() => this.removeRestoredButtons());
  }

  /** Shows a toast with Undo, for 8 seconds or the content's `duration`. */
  offer(content: AlertText | Alert, outcomes: UndoOutcomes): void {
    const id = `undo-${++this.lastId}`;
    const adding = addAlert({ alert: { ...this.toastFor(content), id } });
    this.offers.set(id, { outcomes, adding });
    // With nobody there to press Undo, waiting could only lose the change.
    if (!this.page.isBrowser || this.isHidden()) this.settle(id, 'commit');
    else this.store.dispatch(adding);
  }

  private toastFor(content: AlertText | Alert): Alert & { ɵcountsUnseen: true } {
    const isText = typeof content === 'string' || Array.isArray(content);
    const alert = (isText ? { text: content } : { ...content }) as Alert;
    const { duration = DEFAULT_DURATION, actions = [] } = alert;
    const isUsable = typeof duration === 'number' && duration >= 0;
    if (ngDevMode && !isUsable) {
      ɵwarn('The "duration" of an Undo takes milliseconds, so 8 seconds stand in for:', duration);
    }
    if (ngDevMode && (alert.id ?? alert.alertKey ?? TOAST) !== TOAST) {
      ɵwarn('Each Undo is a toast of its own, so its "id" and "alertKey" are left out.');
    }
    return {
      alertType: 'success',
      ...alert,
      alertKey: TOAST,
      duration: isUsable ? duration : DEFAULT_DURATION,
      actions: [{ label: labelText(UNDO_LABELS, 'undo'), name: UNDO_BUTTON }, ...actions],
      ɵcountsUnseen: true,
    };
  }

  private follow(action: Action, alerts: StoredAlert[]): void {
    if (!this.offers.size) return;
    const { id, name } = action as Partial<AlertActionClick>;
    if (action.type === alertActionClicked.type && name === UNDO_BUTTON) this.settle(id!, 'undo');
    const ids = new Set(alerts.map((alert) => alert.id));
    for (const [toastId, offer] of [...this.offers]) {
      if (offer.adding === action) offer.adding = undefined;
      if (!offer.adding && !ids.has(toastId)) this.settle(toastId, 'commit');
    }
  }

  private settle(id: string, outcome: keyof UndoOutcomes): void {
    const offer = this.offers.get(id);
    this.offers.delete(id);
    try {
      offer?.outcomes[outcome]();
    } catch (error) {
      // The other offers must still get their outcomes.
      this.errors.handleError(error);
    }
  }

  private commitAll(): void {
    for (const id of [...this.offers.keys()]) {
      this.store.dispatch(deleteAlert({ id, reason: 'cleared' }));
    }
  }

  /** A toast from saved state has outlived its offer, so its button could undo nothing. */
  private removeRestoredButtons(): void {
    for (const { id, actions = [] } of this.store.present) {
      const others = actions.filter(({ name }) => name !== UNDO_BUTTON);
      if (others.length === actions.length || this.offers.has(id)) continue;
      this.store.dispatch(updateAlert({ id, changes: { actions: others } }));
    }
  }

  private isHidden(): boolean {
    return this.page.document.visibilityState === 'hidden';
  }
}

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
