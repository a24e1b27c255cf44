import { inject } from '@angular/core';
import { idOf } from '../state/alert-id';
import { type Alert, GLOBAL } from '../state/alert.model';
import type { HandedError, Resolution } from '../state/error.model';
import { overlay, readAlert } from '../state/read-alert';
import { FailureAlerts } from './failure-alerts';
import { FailureOutlets } from './failure-outlets';
import { FailureReplacer } from './failure-replacer';
import type { Failure } from './failure.model';
import { KnownErrors } from './known-errors';
import { RetryQueue } from './retry/retry-queue';

/** Keeps a failure to one alert when the app reports its error too. */
export class FailureClaims {
  readonly #errors = inject(KnownErrors);
  readonly #alerts = inject(FailureAlerts);
  readonly #outlets = inject(FailureOutlets);
  readonly #replacer = inject(FailureReplacer);
  readonly #retries = inject(RetryQueue);

  /** The failure that the app means, and what it wants laid over that one's alert. */
  find(handed: HandedError): { failure: Failure; overrides: Alert } | undefined {
    const { error, own, overrides = {}, task } = handed;
    const failure = this.#errors.failureOf(handed);
    if (failure) return { failure, overrides };
    // What is left is a plain text that `AlertService.error` got.
    const title = error != null && !own?.title && own?.text;
    const latest = title && task ? this.#errors.latestIn(task) : undefined;
    const isFree =
      latest?.visibility === 'shown' &&
      !(this.#errors.claimed.has(latest) && latest.overrides?.title);
    return title && isFree ? { failure: latest, overrides: { ...overrides, title } } : undefined;
  }

  claim(handed: HandedError): Resolution | undefined {
    const found = this.find(handed);
    if (!found) return undefined;
    const { failure } = found;
    const { request, facts, visibility } = failure;
    const overrides: Alert = readAlert(found.overrides);
    // The app's words for a failed save would be false beside the newer one, which may have worked.
    if (request.isOvertaken && failure.words.cause === 'not-saved') {
      for (const field of ['title', 'text', 'message', 'alertType'] as const)
        delete overrides[field];
    }
    // The app's key counts, unless it would give one form's failure to the form that came after.
    const isLate =
      facts.isWrite && this.#outlets.hasLeft(request.ticket, overrides.alertKey ?? GLOBAL);
    const earlier = this.#errors.claimed.has(failure) ? failure.overrides : {};
    this.#errors.claimed.add(failure);
    this.#alerts.change(() =>
      this.#alerts.set(failure, {
        overrides: { ...earlier, ...overrides },
        alertKey: (isLate ? GLOBAL : overrides.alertKey) ?? failure.alertKey,
        visibility: visibility === 'cleared' ? 'shown' : visibility,
      }),
    );
    return failure.visibility === 'shown' ? { shownId: failure.storedAlert!.id } : {};
  }

  /** Gives the alert that an `alertWhile` shows in the place of a failure's own. */
  takeOver(handed: HandedError): Alert | undefined {
    const { owned } = this.#replacer;
    for (const [failure, id] of owned) if (id === handed.id) owned.delete(failure);
    const failure = this.#errors.failureOf(handed);
    if (!failure) return undefined;
    const alert = overlay({ ...failure.words.alert, alertKey: failure.alertKey }, handed.overrides);
    // Under the id of an equal failure, it would leave with that one.
    const id = handed.overrides?.id ?? handed.id ?? `while-${idOf(readAlert(alert))}`;
    owned.set(failure, id);
    this.#errors.claimed.add(failure);
    this.#alerts.change(() => this.#retries.withdraw(failure));
    return { ...alert, id };
  }

  /** The alert that stood in for the app's has left before the runtime came. */
  withdraw(handed: HandedError): void {
    const { failure } = this.find(handed) ?? {};
    if (failure) this.#alerts.change(() => this.#retries.withdraw(failure));
  }
}
