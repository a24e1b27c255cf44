import type { HttpErrorResponse } from '@angular/common/http';
import { inject, Injectable, Injector, runInInjectionContext } from '@angular/core';
import { askApp } from '../../errors/ask-app';
import { loadedReader } from '../../errors/loaded-reader';
import { readOwn } from '../../errors/own-reading';
import { readStatus } from '../../errors/read-status';
import { wordAlert } from '../../errors/word-error';
import type { OwnReading, Reading } from '../../errors/wording';
import { AlertTexts } from '../../settings/alert-texts';
import { HTTP_BUTTON_LABELS, HTTP_LABELS, UNCAUGHT_LABELS } from '../../settings/http-labels';
import type { Alert } from '../../state/alert.model';
import { HTTP_ERROR_OPTIONS } from '../http-error-options';
import type { HttpFailure } from '../http.actions';
import type { Cause } from './failure.model';

/** Words an error by the app's labels, and by its options for `withHttpErrors()`. */
@Injectable({ providedIn: 'root' })
export class ErrorFormatter {
  private readonly injector = inject(Injector);
  private readonly options = inject(HTTP_ERROR_OPTIONS, { optional: true });

  readonly label = inject(AlertTexts).labels({
    ...HTTP_LABELS,
    ...HTTP_BUTTON_LABELS,
    ...UNCAUGHT_LABELS,
  });

  read(error: unknown): Reading {
    const { read: appReader, serverText } = this.options ?? {};
    const read = (body: unknown, response: HttpErrorResponse): OwnReading | undefined =>
      readOwn(askApp('read', () => appReader?.(body, response)));
    const readError = loadedReader()?.readError ?? readStatus;
    return runInInjectionContext(this.injector, () => readError(error, { read, serverText }));
  }

  format(reading: Reading): Alert {
    return runInInjectionContext(this.injector, () =>
      wordAlert(reading, this.label, this.options ?? {}),
    );
  }

  /** What the options `ignore` and `toAlert` make of our alert: `null` if the app wants none. */
  customize(failure: HttpFailure, alert: Alert): Alert | null {
    const { options } = this;
    if (!options) return null;
    const appAlert = runInInjectionContext(this.injector, () =>
      askApp('ignore or toAlert', () =>
        options.ignore?.(failure) ? null : options.toAlert?.(failure, structuredClone(alert)),
      ),
    );
    return appAlert === undefined ? alert : appAlert;
  }
}

/** The cause that a failure may share with others. */
export function causeOf(status: number, { wording: { label, text } }: Reading): Cause | undefined {
  if (status === 401 || status === 429) return `${status}`;
  if (!status) return label === 'unexpectedError' || label === 'httpInvalid' ? undefined : 'outage';
  return (status >= 502 && status <= 504) || (status >= 500 && !text) ? 'outage' : undefined;
}
