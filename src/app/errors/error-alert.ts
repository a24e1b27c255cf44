import type { Alert } from '../state/alert.model';
import { ERRORS_OF_ALERTS } from '../state/errors-of-alerts';
import { READER } from './reader';
import { englishLabel, overlay, wordAlert } from './word-error';

/**
 * The `danger` alert for anything that was thrown, with a server's field errors in `fields`.
 * It is pure, so it holds our sentences in English. They are drawn in the app's language.
 *
 * ```ts
 * catchError((error) => of(addAlert({ alert: errorAlert(error, { title: 'Not saved' }) })));
 * ```
 */
export function errorAlert(error: unknown, overrides?: Alert): Alert {
  const ours = wordAlert(READER.readError(error), englishLabel, { namesWait: true });
  const alert = overlay(ours, overrides);
  ERRORS_OF_ALERTS.set(alert, error);
  return alert;
}
