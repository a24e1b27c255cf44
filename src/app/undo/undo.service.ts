import {
  EnvironmentInjector,
  ErrorHandler,
  inject,
  Injectable,
  NgZone,
  untracked,
} from '@angular/core';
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
  resetAlerts,
  TOAST,
  updateAlert,
  ɵAlertStore,
  ɵPage,
  ɵRuntimeLoader,
  ɵwarn,
} from 'ngrx-alerts';
import { mergeMap, Observable, type ObservedValueOf } from 'rxjs';
import { UNDO_BUTTON } from '../state/alert.model';
import { labelText } from '../texts/compose-text';

/** The built-in strings of Undo. */
export interface UndoLabels {
  /** The toast's button. */
  undo: AlertText;
  /** The warning after a reset of the store, which came too late to commit the offers. */
  undoNotSaved: AlertText;
}

export const UNDO_LABELS: Record<keyof UndoLabels, string> = {
  undo: 'Undo',
  undoNotSaved: 'Your last changes were not saved.',
};

declare global {
  interface NgrxAlertsEntryLabels {
    undo: UndoLabels;
  }
}

/** Exactly one of the two is called for each offer. */
export interface UndoOutcomes {
  /** Makes the change for good. It follows the toast's end, and the outcomes of older offers. */
  commit: () => void;
  /** Takes the change back. It follows the Undo button, or a reset of the store. */
  undo: () => void;
}

interface Offer {
  outcomes: UndoOutcomes;
  /** The action that adds its toast, until the store has had it. NgRx may queue it. */
  adding?: Action;
  /** Whether its toast has ended, so that it waits only for older offers. */
  isDue?: boolean;
}

/** The outcomes of `undoOn`, whose actions must not reach the store that follows a reset. */
const DISPATCHING = /* @__PURE__ */ new WeakSet<UndoOutcomes>();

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
  readonly #page = inject(ɵPage);
  readonly #store = inject(ɵAlertStore);
  readonly #runtime = inject(ɵRuntimeLoader).runtime;
  readonly #errors = inject(ErrorHandler);
  readonly #zone = inject(NgZone);
  /** By the id of the toast, oldest first. */
  readonly #offers = new Map<string, Offer>();
  #lastId = 0;

  constructor() {
    const [page, store] = [this.#page, this.#store];
    // A jump in DevTools emits no step, so it settles nothing.
    store.steps$.pipe(takeUntilDestroyed()).subscribe((step) => this.#follow(step));
    if (!page.isBrowser) return;
    // A hidden page may be closed with no further event, and Safari does not always hide it first.
    page.listen(page.document, 'visibilitychange', () => this.#isHidden() && this.#commitAll());
    page.listen(window, 'pagehide' as 'visibilitychange', () => this.#commitAll());
    page.afterRender(() => this.#removeRestoredButtons());
    // Every hook of Angular's runs when the app can no longer send a request or an action.
    const root = inject(EnvironmentInjector);
    const { destroy } = root;
    root.destroy = (): void => {
      this.#commitAll();
      destroy.call(root);
    };
  }

  /** Shows a toast with Undo, for 8 seconds or the content's `duration`. */
  offer(content: AlertText | Alert, outcomes: UndoOutcomes): void {
    const id = `undo-${++this.#lastId}`;
    const adding = addAlert({ alert: { ...this.#toastFor(content), id } });
    // With nobody there to press Undo, waiting could only lose the change.
    const isDue = !this.#page.isBrowser || this.#isHidden();
    this.#offers.set(id, { outcomes, adding, isDue });
    if (isDue) return this.#commitDue();
    this.#store.dispatch(adding);
    const { duration } = adding.alert;
    if (!duration || !this.#page.moves || untracked(this.#runtime)) return;
    // The fallback has no countdown.
    this.#page.after(duration, () => {
      if (this.#offers.has(id) && !this.#runtime() && this.#store.live())
        this.#store.dispatch(deleteAlert({ id, reason: 'timeout' }));
    });
  }

  #toastFor(content: AlertText | Alert): Alert & { ɵcountsUnseen: true } {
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

  #follow({ action, after, isReset }: ObservedValueOf<ɵAlertStore['steps$']>): void {
    if (!this.#offers.size) return;
    if (isReset && action.type !== resetAlerts.type) return this.#abandonAll();
    const { id, name } = action as Partial<AlertActionClick>;
    if (action.type === alertActionClicked.type && name === UNDO_BUTTON) this.#settle(id!, 'undo');
    const ids = new Set(after.map((alert) => alert.id));
    for (const [toastId, offer] of this.#offers) {
      if (offer.adding === action) offer.adding = undefined;
      offer.isDue ||= !offer.adding && !ids.has(toastId);
    }
    this.#commitDue();
  }

  /** An older change that was committed last would overwrite a newer one. */
  #commitDue(): void {
    for (const [id, { isDue }] of this.#offers) {
      if (!isDue) return;
      this.#settle(id, 'commit');
    }
  }

  /** The session is over, so a commit would go out with no credentials, or with the next user's. */
  #abandonAll(): void {
    for (const [id, { outcomes, adding }] of [...this.#offers].reverse()) {
      if (DISPATCHING.has(outcomes)) this.#offers.delete(id);
      else this.#settle(id, 'undo');
      if (adding) this.#store.dispatch(deleteAlert({ id, reason: 'cleared' }));
    }
    const text = labelText(UNDO_LABELS, 'undoNotSaved');
    this.#store.dispatch(
      addAlert({ alert: { text, alertType: 'warning', keepAfterRouteChange: true } }),
    );
  }

  #settle(id: string, outcome: keyof UndoOutcomes): void {
    const offer = this.#offers.get(id);
    this.#offers.delete(id);
    try {
      this.#zone.run(() => offer?.outcomes[outcome]());
    } catch (error) {
      // The other offers must still get their outcomes.
      this.#errors.handleError(error);
    }
  }

  #commitAll(): void {
    const ids = [...this.#offers.keys()];
    for (const id of ids) this.#settle(id, 'commit');
    for (const id of ids) this.#store.dispatch(deleteAlert({ id, reason: 'cleared' }));
  }

  /** A toast from saved state has outlived its offer, so its button could undo nothing. */
  #removeRestoredButtons(): void {
    for (const { id, actions = [] } of this.#store.present) {
      const others = actions.filter(({ name }) => name !== UNDO_BUTTON);
      if (others.length === actions.length || this.#offers.has(id)) continue;
      this.#store.dispatch(updateAlert({ id, changes: { actions: others } }));
    }
  }

  #isHidden(): boolean {
    return this.#page.document.visibilityState === 'hidden';
  }
}

type Content = AlertText | Alert;

/**
 * Makes a functional effect that shows a toast with Undo for each of these actions, and then
 * dispatches exactly one of two: `undone` after the button, and `committed` after any other end.
 * After a reset of the store it dispatches neither.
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
          const outcomes = { commit: end(committed), undo: end(undone) };
          DISPATCHING.add(outcomes);
          service.offer(contentFor(action), outcomes);
        });

      return actions$.pipe(
        ofType(...([actions].flat() as ActionCreator[])),
        mergeMap((action) => offer(action as ReturnType<Creator>)),
      );
    },
    { functional: true },
  );
}
