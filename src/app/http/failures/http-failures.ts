import { HttpRequest } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { findCause, isHttpError } from '../../errors/causes';
import { errorAlert, overlay } from '../../errors/error-alert';
import type { Claim, Failures } from '../../service/failures';
import { wasReported } from '../../service/reported-errors';
import { idOf } from '../../state/alert-id';
import { type Alert, GLOBAL, type PlainAlert, type StoredAlert } from '../../state/alert.model';
import { ERRORS_OF_ALERTS } from '../../state/errors-of-alerts';
import { readAlert } from '../../state/read-alert';
import { SentRequests } from '../requests/sent-requests';
import { UserActs } from '../requests/user-acts';
import { causeOf, ErrorFormatter } from './error-formatter';
import { FailureOutlets } from './failure-outlets';
import { addsWords, type Failure, sameJson, sharedId, withStoredAlert } from './failure.model';
import { HeldFailures } from './held-failures';
import { KnownErrors } from './known-errors';

/** What the app, the router, forms and streams can ask and tell about failures. */
@Injectable({ providedIn: 'root' })
export class HttpFailures implements Failures {
  private readonly acts = inject(UserActs);
  private readonly requests = inject(SentRequests);
  private readonly held = inject(HeldFailures);
  private readonly errors = inject(KnownErrors);
  private readonly outlets = inject(FailureOutlets);
  private readonly formatter = inject(ErrorFormatter);

  readonly sent$ = this.requests.tickets.asObservable();
  readonly waiting$ = this.requests.waiting.asObservable();

  requestOf(alertId: string): object | undefined {
    return this.held.behind(alertId).at(-1)?.request.ticket;
  }

  describe(error: unknown, overrides?: Alert): Alert | undefined {
    const cause = findCause(error);
    if (!isHttpError(cause) && !this.errors.find(error)) return undefined;
    const reading = this.formatter.read(error);
    const ours = this.formatter.format(reading);
    const common = this.formatter.format({ wording: { label: reading.wording.label }, fields: [] });
    const alert = overlay(ours, overrides);
    const isShared = isHttpError(cause) && !addsWords(alert, common);
    return isShared
      ? { id: sharedId(causeOf(cause.status, reading), alert.alertKey), ...alert }
      : alert;
  }

  hasShown(error: unknown): boolean {
    return (isHttpError(findCause(error)) && wasReported(error)) || !!this.errors.failureOf(error);
  }

  claim(error: unknown, overrides: Alert, orLatest = false): Claim | undefined {
    const failure = this.errors.failureOf(error, orLatest);
    return failure && this.override(failure, withoutDefaults(readAlert(overrides), error));
  }

  /**
   * The app has added an alert. It is a claim if `errorAlert` made it, or if it has the very
   * sentence of a request that has just failed. Tells whether it was one.
   */
  claimByAlert(alert: PlainAlert, appAlert: StoredAlert): boolean {
    const error = ERRORS_OF_ALERTS.get(alert);
    const sentence = alert.alertType !== 'success' && (alert.text ?? alert.message);
    const failure = ERRORS_OF_ALERTS.has(alert)
      ? this.errors.failureOf(error)
      : this.errors
          .justFailed()
          .filter((each) => sentence && each.sentence === sentence)
          .at(-1);
    if (!failure) return false;
    const { id, ...content } = alert;
    const hasOwnId = id !== idOf(content);
    const overrides = ERRORS_OF_ALERTS.has(alert)
      ? withoutDefaults(hasOwnId ? alert : content, error)
      : { ...alert, text: undefined, message: undefined, details: undefined, fields: undefined };
    this.override(failure, readAlert(overrides), appAlert);
    return true;
  }

  withdraw(error: unknown): void {
    const failure = this.errors.failureOf(error);
    if (failure) this.held.send({ type: 'withdrawn', failedAt: failure.failedAt });
  }

  keep(alertKey: string): void {
    this.held.send({ type: 'kept', alertKey });
  }

  followStream(name: string, alert: Alert | null): void {
    const [{ facts: request }] = this.requests.note(new HttpRequest('GET', name));
    const stream = { request, failedAt: this.acts.now(), askedAt: 0, alertKey: GLOBAL };
    this.held.send({
      type: 'ended',
      request,
      failures: alert ? [withStoredAlert({ ...stream, alert, isStream: true })] : [],
    });
  }

  depart(byHistory: boolean): () => string[] {
    if (byHistory) this.acts.seenUntil = this.acts.now();
    const { seenUntil } = this.acts;
    return () => {
      const unseen = this.held.all.filter((each) => each.failedAt > seenUntil && !each.wasCarried);
      this.held.send({ type: 'arrived' });
      return unseen.map(({ storedAlert }) => storedAlert.id);
    };
  }

  private override(failure: Failure, overrides: Alert, appAlert?: StoredAlert): Claim {
    const { failedAt, request } = failure;
    // The app's key counts, unless it would give one form's failure to the form that came after.
    const isLate =
      request.isWrite && this.outlets.hasLeft(request.ticket, overrides.alertKey ?? GLOBAL);
    const alertKey = isLate ? GLOBAL : overrides.alertKey;
    this.held.send({ type: 'claimed', failure, overrides, alertKey, appAlert });
    const { id } = (this.held.all.find((each) => each.failedAt === failedAt) ?? failure)
      .storedAlert;
    return { id, isShown: this.held.alerts.has(id) };
  }
}

/** Takes out the English words that `errorAlert` has put in, since the failure's own are better. */
function withoutDefaults(alert: PlainAlert, error: unknown): Alert {
  if (!(alert.text ?? alert.details ?? alert.fields)) return alert;
  const defaults: Record<string, unknown> = { ...errorAlert(error) };
  return Object.fromEntries(
    Object.entries(alert).filter(([field, value]) => !sameJson(value, defaults[field])),
  );
}
