import { inject } from '@angular/core';
import { queueScheduler } from 'rxjs';
import { Backlog } from '../alerts/backlog';
import { Page } from '../shell/page/page';
import type { Clock } from '../shell/store/alert-lives';
import { AlertStore } from '../shell/store/alert-store';
import type { Alert, StoredAlert } from '../state/alert.model';
import { addAlert, handOver } from '../state/alerts.actions';
import { toStored } from '../state/alerts.reducer';
import type { HandedError, PendingError, Resolution } from '../state/error.model';
import { findCause, readBodyOf } from '../state/find-cause';
import { overlay } from '../state/read-alert';
import { ErrorFormatter, sharedCauseOf } from './error-formatter';
import { addsWords, sameJson, sharedId } from './failure.model';
import { FailureClaims } from './failure-claims';

/** An alert whose body is still being read stays out of sight for this many ms. */
const BODY_PATIENCE = 1000;

/** Gives each error that the app hands us its one alert. */
export class HandedErrors {
  readonly #page = inject(Page);
  readonly #store = inject(AlertStore);
  readonly #backlog = inject(Backlog);
  readonly #claims = new FailureClaims();
  readonly #formatter = inject(ErrorFormatter);

  /** The one function that words an error. */
  describe(error: unknown, overrides?: Alert, mayShare = true): Alert {
    const cause = findCause(error);
    const reading = this.#formatter.read(cause);
    const alert = overlay(this.#formatter.alertFor(reading), overrides);
    const common = this.#formatter.alertFor({ label: reading.label });
    const isShared = mayShare && cause.kind === 'answer' && !addsWords(alert, common);
    const id = isShared && sharedId(sharedCauseOf(cause.status!, reading), alert.alertKey);
    return id ? { id, ...alert } : alert;
  }

  resolve(handed: HandedError): Resolution {
    const { error, overrides, own, id, owner } = handed;
    const alert = (): Alert =>
      own ? { id, ...own } : this.describe(error, { id, ...overrides }, !owner);
    if (owner) return { alert: this.#claims.takeOver(handed) ?? alert() };
    return this.#claims.claim(handed) ?? { alert: alert() };
  }

  /** Whether the error stands for a request's failure. */
  isOfRequest(handed: HandedError): boolean {
    return !!this.#claims.find(handed);
  }

  /** For an alert that was dispatched with no words. `clock` tells it from a later one with its id. */
  resolveLater(pending: PendingError, id: string, clock: Clock | undefined): void {
    const store = this.#store;
    const reading = readBodyOf(findCause(pending.error));
    if (reading) {
      const cancel = this.#page.after(BODY_PATIENCE, () => this.#reveal(id));
      void reading.then(() => (cancel(), this.resolveLater(pending, id, clock)));
      return;
    }
    // Every effect has seen the alert by then, and none of ours has run ahead.
    queueScheduler.schedule(() => {
      const stored = [...store.present, ...this.#backlog.alertsBefore].find(
        (each) => each.id === id,
      );
      const hasOwnId = id === (pending.overrides?.id ?? pending.id);
      if (!stored || (pending.owner && pending.owner.id !== id)) this.#claims.withdraw(pending);
      else if (!hasOwnId || store.lives.find(id)?.clock === clock)
        this.#replace(stored, pending, hasOwnId);
    });
  }

  #replace(stored: StoredAlert, pending: PendingError, hasOwnId: boolean): void {
    const { id } = stored;
    if (pending.own && !this.isOfRequest(pending)) return;
    const overrides = { ...pending.overrides, ...editsOf(toStored(pending.shown), stored) };
    // Under the same id, equal words would count as a second event.
    if (hasOwnId || overrides.id) this.#store.dispatch(handOver(id, id));
    queueScheduler.schedule(() => {
      const { shownId, alert } = this.resolve({ ...pending, overrides });
      const action = alert && addAlert({ alert });
      const successor = action?.alert.id ?? shownId;
      if (action) this.#store.dispatch(action);
      if (successor !== id) this.#store.dispatch(handOver(id, successor));
      if (pending.owner) pending.owner.id = successor;
    });
  }

  #reveal(id: string): void {
    const { lives } = this.#store;
    Object.assign(lives.find(id) ?? {}, { isProvisional: false });
    lives.revision.update((revision) => revision + 1);
  }
}

/** What the app has changed in an alert, by spreading it or by an update. */
function editsOf(before: StoredAlert, after: StoredAlert): Alert {
  const fields = Object.keys({ ...before, ...after }) as (keyof StoredAlert)[];
  const changed = fields.filter(
    (field) => field !== 'count' && !sameJson(before[field], after[field]),
  );
  return Object.fromEntries(changed.map((field) => [field, after[field]]));
}
