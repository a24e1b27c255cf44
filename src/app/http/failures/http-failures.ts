import { HttpRequest } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { findCause, isHttpError } from '../../errors/causes';
import { loadedReader } from '../../errors/loaded-reader';
import { labelled } from '../../errors/read-status';
import { englishLabel, overlay, wordAlert } from '../../errors/word-error';
import type { Claim, Failures } from '../../service/failures';
import { wasReported } from '../../service/reported-errors';
import { idOf } from '../../state/alert-id';
import { type Alert, GLOBAL, type PlainAlert, type StoredAlert } from '../../state/alert.model';
import { ERRORS_OF_ALERTS } from '../../state/errors-of-alerts';
import { readAlert } from '../../state/read-alert';
import { AlertStore } from '../../store/alert-store';
import { SentRequests } from '../requests/sent-requests';
import { UserActs } from '../requests/user-acts';
import { causeOf, ErrorFormatter } from './error-formatter';
import { FailureOutlets } from './failure-outlets';
import { addsWords, type Failure, sameJson, sharedId, withStoredAlert } from './failure.model';
import { HeldFailures } from './held-failures';
import { KnownErrors } from './known-errors';
import { ReaderLoader } from './reader-loader';

/** What the app, the router, forms and streams can ask and tell about failures. */
@Injectable({ providedIn: 'root' })
export class HttpFailures implements Failures {
  private readonly store = inject(AlertStore);
  private readonly acts = inject(UserActs);
  private readonly requests = inject(SentRequests);
  private readonly held = inject(HeldFailures);
  private readonly errors = inject(KnownErrors);
  private readonly outlets = inject(FailureOutlets);
  private readonly formatter = inject(ErrorFormatter);
  private readonly loader = inject(ReaderLoader);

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
    const common = this.formatter.format(labelled(reading.wording.label));
    const alert = overlay(ours, overrides);
    const isShared = isHttpError(cause) && !addsWords(alert, common);
    return isShared
      ? { id: sharedId(causeOf(cause.status, reading), alert.alertKey), ...alert }
      : alert;
  }

  whenReadable(error: unknown): Promise<void> | undefined {
    const isOurs = isHttpError(findCause(error)) || this.errors.failureOf(error);
    return isOurs ? this.loader.waitFor(error) : undefined;
  }

  hasShown(error: unknown): boolean {
    return (isHttpError(findCause(error)) && wasReported(error)) || !!this.errors.failureOf(error);
  }

  claim(error: unknown, overrides: Alert, orLatest = false): Claim | undefined {
    const failure = this.errors.failureOf(error, orLatest);
    return failure && this.override(failure, withoutDefaults(readAlert(overrides), error));
  }

  /** The app has added an alert, which is a claim if `errorAlert` made it. Tells whether it was. */
  claimByAlert(alert: PlainAlert, appAlert: StoredAlert): boolean {
    if (!ERRORS_OF_ALERTS.has(alert)) {
      const times = this.errors.justFailed().map(({ failedAt }) => failedAt);
      // A sentence that has not been read yet cannot be compared.
      void this.loader.loading?.then(() => this.claimBySentence(alert, appAlert.id, times));
      return this.claimBySentence(alert, appAlert.id, times);
    }
    const error = ERRORS_OF_ALERTS.get(alert);
    const failure = this.errors.failureOf(error);
    const { id, ...content } = alert;
    const hasOwnId = id !== idOf(content);
    if (!failure) return false;
    this.override(failure, withoutDefaults(hasOwnId ? alert : content, error), appAlert);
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

  /** An alert is a claim too if it has the very sentence of a request that has just failed. */
  private claimBySentence(alert: PlainAlert, id: string, times: number[]): boolean {
    const sentence = alert.alertType !== 'success' && (alert.text ?? alert.message);
    const failure = this.held.all
      .filter((each) => sentence && each.sentence === sentence && !each.isClaimed)
      .filter(({ failedAt }) => times.includes(failedAt))
      .at(-1);
    const appAlert = failure && this.store.present.find((each) => each.id === id);
    if (!appAlert) return false;
    const words = { text: undefined, message: undefined, details: undefined, fields: undefined };
    this.override(failure, readAlert({ ...alert, ...words }), appAlert);
    return true;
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
  const reading = (alert.text ?? alert.details ?? alert.fields) && loadedReader()?.readError(error);
  if (!reading) return alert;
  const defaults: Record<string, unknown> = {
    ...wordAlert(reading, englishLabel, { namesWait: true }),
  };
  return Object.fromEntries(
    Object.entries(alert).filter(([field, value]) => !sameJson(value, defaults[field])),
  );
}
