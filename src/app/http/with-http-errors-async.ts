import { inject } from '@angular/core';
import { WAIT_WORDING } from '../alerts/stack/time-left';
import { waitInWords } from '../errors/retry-after';
import { FAILURES } from '../service/failures';
import { type AlertFeature, alertFeature } from '../settings/alert-feature';
import { AlertTexts } from '../settings/alert-texts';
import { fillLabel } from '../settings/fill-label';
import type { AlertText } from '../state/alert.model';
import { provideStoreFeature } from '../store/effects-runner';
import { FAILURE_EFFECTS } from './failures/failures.effects';
import { HttpFailures } from './failures/http-failures';
import { WAYS_OUT_EFFECTS } from './failures/ways-out.effects';
import { HTTP_ERROR_OPTIONS, type HttpErrorOptions } from './http-error-options';

/**
 * `withHttpErrors()` with the reader of error bodies in a chunk of its own. The chunk loads when the
 * app is idle, and the alert of a request that fails before then waits for it.
 *
 * ```ts
 * provideAlerts(withHttpErrorsAsync());
 * ```
 */
export function withHttpErrorsAsync(options: HttpErrorOptions = {}): AlertFeature {
  return alertFeature(
    { provide: HTTP_ERROR_OPTIONS, useValue: options },
    { provide: FAILURES, useExisting: HttpFailures },
    { provide: WAIT_WORDING, useFactory: createWaitWording },
    provideStoreFeature({ effects: { ...FAILURE_EFFECTS, ...WAYS_OUT_EFFECTS } }),
  );
}

function createWaitWording(
  texts = inject(AlertTexts),
): (label: AlertText, seconds: number) => string {
  return (label, seconds) =>
    texts.text(fillLabel(label, { seconds, when: waitInWords(seconds, texts.language()) }));
}
