import type { Alert } from '../state/alert.model';
import { ERRORS_OF_ALERTS } from '../state/errors-of-alerts';
import { englishLabel } from './describe-error';
import { readError } from './read-error';
import { saysWait } from './retry-after';
import { wordError, wordFields, type WordOptions } from './word-error';
import { type Label, MAX_LINES, type Reading } from './wording';

/**
 * The `danger` alert for anything that was thrown, with a server's field errors in `fields`.
 * It is pure, so it holds our sentences in English. They are drawn in the app's language.
 *
 * ```ts
 * catchError((error) => of(addAlert({ alert: errorAlert(error, { title: 'Not saved' }) })));
 * ```
 */
export function errorAlert(error: unknown, overrides?: Alert): Alert {
  const alert = overlay(wordAlert(readError(error), englishLabel, { namesWait: true }), overrides);
  ERRORS_OF_ALERTS.set(alert, error);
  return alert;
}

export function wordAlert(
  { wording, fields }: Reading,
  label: Label,
  options?: WordOptions,
): Alert {
  const worded = wordFields(fields, label, options);
  const { problems = [], omitted = 0 } = wording;
  const unread = problems.filter(({ field }) => field).length + omitted - fields.length;
  const words = wordError(wording, label, options);
  const { retryAfter = 0 } = wording;
  const wait = options?.namesWait || saysWait(words.text, retryAfter) ? 0 : retryAfter;
  return {
    ...words,
    ...(worded && { fields: worded }),
    ...(fields.length > MAX_LINES && unread > 0 && { ɵunreadFields: unread }),
    ...(wait && { deadline: Date.now() + wait * 1000, ɵdeadlineText: label('httpRetryAfter') }),
    alertType: 'danger',
  };
}

/** Lays the app's own fields over an error's alert. A `message` takes the place of its sentence. */
export function overlay(alert: Alert, overrides: Alert | undefined): Alert {
  const given = Object.entries(overrides ?? {}).filter(([, value]) => value != null);
  const kept = Object.entries(alert).filter(([field]) => field !== 'text' || !overrides?.message);
  return Object.fromEntries([...kept, ...given]);
}
