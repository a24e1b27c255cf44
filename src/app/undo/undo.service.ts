import { ErrorHandler, inject, Injectable } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import type { Action } from '@ngrx/store';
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
  ɵAlertTexts,
  ɵPage,
  ɵwarn,
} from 'ngrx-alerts';
import { UNDO_LABELS } from './undo-labels';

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
  private readonly label = inject(ɵAlertTexts).labels(UNDO_LABELS);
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
      actions: [{ label: this.label('undo'), name: UNDO_BUTTON }, ...actions],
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
