import type { Injector } from '@angular/core';
import { errorAlert } from '../errors/error-alert';
import { READER } from '../errors/reader';
import { overlay, wordAlert } from '../errors/word-error';
import { FAILURES } from '../service/failures';
import { AlertTexts } from '../settings/alert-texts';
import { HTTP_LABELS, UNCAUGHT_LABELS } from '../settings/http-labels';
import type { Alert } from '../state/alert.model';

/** The alert for an error that has none yet: in the app's labels, with its overrides on top. */
export function dangerAlert(error: unknown, overrides: Alert, injector?: Injector): Alert {
  const { title, text, message, view } = overrides;
  if (error == null && (title ?? text ?? message ?? view)) return overrides;
  if (!injector) return errorAlert(error, overrides);
  const label = injector.get(AlertTexts).labels({ ...HTTP_LABELS, ...UNCAUGHT_LABELS });
  return (
    injector.get(FAILURES, null)?.describe(error, overrides) ??
    overlay(wordAlert(READER.readError(error), label), overrides)
  );
}
