import type { Action } from '@ngrx/store';
import { contentOf } from '../state/alert-id';
import type { AlertChanges, OwnAction } from '../state/alert.model';
import { addAlert, deleteAlert, updateAlert } from '../state/alerts.actions';
import { overlay } from '../state/read-alert';
import { labelText } from '../texts/compose-text';
import { FAILURE_LABELS } from '../texts/error-labels';
import { addsWords, type AlertWithId, type Failure, sameJson, sharedId } from './failure.model';

export const RETRY_BUTTON = 'http-retry';
export const COPY_BUTTON = 'http-copy-details';

/** One alert, and what its failures add up to. */
export interface FailureAlert {
  /** The alert as it should be in the store. */
  alert: AlertWithId;
  /** The same without our buttons, whose coming and going is no news. */
  words: AlertWithId;
  count: number;
  askedAt: number;
}

/** A failure's words with the app's, under the id that decides which failures share an alert. */
export function storedAlertOf({ words, overrides, alertKey }: Failure): AlertWithId {
  const merged = { ...overlay(words.alert, overrides), alertKey };
  const isShared = !words.hasOwnWords && !addsWords(overrides, words.alert);
  const id = merged.id ?? (isShared ? sharedId(words.cause, alertKey) : undefined);
  return addAlert({ alert: { ...merged, id } }).alert;
}

/** The one alert of the failures that share an id. In an outage this runs often, so it is one loop. */
export function alertOf(failures: Iterable<Failure>): FailureAlert | undefined {
  let speaker: Failure | undefined;
  let [count, askedAt, waiting, idle, hasSupport] = [0, 0, 0, 0, false];
  const lines = new Set<string>();
  for (const failure of failures) {
    const { request, facts, words, overrides, failedAt } = failure;
    // The latest one speaks, and the app's words come before ours.
    const lead = speaker && (+!!overrides - +!!speaker.overrides || failedAt - speaker.failedAt);
    if ((lead ?? 0) >= 0) speaker = failure;
    // "×3" counts changes that were lost. For reads, or for one cause, it would only be noise.
    if (facts.isWrite && !words.cause) count++;
    askedAt = Math.max(askedAt, failure.askedAt);
    if (request.life.wait) waiting++;
    if (request.life.state === 'waiting') idle++;
    hasSupport ||= !!words.support;
    if (words.support?.isDrawn) lines.add(words.support.line);
  }
  if (!speaker) return undefined;

  const words = speaker.storedAlert!;
  const buttons: OwnAction[] = [];
  if (waiting)
    buttons.push({ ...button('httpRetry', RETRY_BUTTON), ...(!idle && { ɵbusy: true }) });
  if (hasSupport) buttons.push(button('httpCopyDetails', COPY_BUTTON));
  const alert = {
    ...words,
    ...(buttons.length > 0 && { actions: [...buttons, ...(words.actions ?? [])] }),
    ...(lines.size > 0 && { details: [...(words.details ?? []), ...lines] }),
  };
  return { alert, words, count: count || 1, askedAt };
}

function button(label: keyof typeof FAILURE_LABELS, name: string): OwnAction {
  return { label: labelText(FAILURE_LABELS, label), name, keepOpen: true };
}

/** The actions that take the store from one state of an alert to the next. */
export function actionsBetween(id: string, stored?: FailureAlert, now?: FailureAlert): Action[] {
  const remove = deleteAlert({ id, reason: 'cleared' });
  if (!now) return stored ? [remove] : [];
  const { alert, words, count, askedAt } = now;
  const add = (times: number): Action[] => Array.from({ length: times }, () => addAlert({ alert }));
  if (!stored) return add(count);
  if (stored.words !== words && contentOf(stored.words) !== contentOf(words)) return add(count);
  if (count > stored.count) return add(count - stored.count);
  // Announce again after the user's own retry, but not after a poll.
  if (askedAt > stored.askedAt) return [remove, ...add(count)];
  if (sameJson(stored.alert, alert)) return [];
  const removals = Object.fromEntries(Object.keys(stored.alert).map((field) => [field, null]));
  return [updateAlert({ id, changes: { ...removals, ...alert, id: undefined } as AlertChanges })];
}
