import { ErrorHandler, inject } from '@angular/core';
import { createEffect } from '@ngrx/effects';
import { filter, map, Observable, type OperatorFunction } from 'rxjs';
import { Page } from '../page/page';
import { FAILURES } from '../service/failures';
import { wasReported } from '../service/reported-errors';
import { AlertTexts } from '../settings/alert-texts';
import { UNCAUGHT_LABELS } from '../settings/http-labels';
import { addAlert } from '../state/alerts.actions';
import { AlertStore } from '../store/alert-store';

/** Removing the alert may itself throw, and so bring it back. This bounds that circle. */
const MAX_PER_MINUTE = 5;
const MINUTE = 60_000;

/** An error that nobody caught, and that has had no alert, raises one. */
export const alertOnUncaught = /* @__PURE__ */ createEffect(
  (
    errors$ = handledErrors(inject(ErrorHandler), inject(Page)),
    store = inject(AlertStore),
    failures = inject(FAILURES, { optional: true }),
    label = inject(AlertTexts).labels(UNCAUGHT_LABELS),
  ) =>
    errors$.pipe(
      filter((error) => store.live() && !isHarmless(error)),
      filter((error) => !wasReported(error) && !failures?.hasShown(error)),
      map((error) =>
        addAlert({ alert: failures?.describe(error) ?? { text: label('unexpectedError') } }),
      ),
      filter(({ alert }) => !store.present.some(({ id }) => id === alert.id)),
      limitRate(),
    ),
  { functional: true },
);

/** Wraps the instance: a provider of our own would replace the app's, or be replaced by it. */
function handledErrors(handler: ErrorHandler, page: Page): Observable<unknown> {
  return new Observable((errors) => {
    const { handleError } = handler;
    handler.handleError = (error: unknown, ...rest): void => {
      // It may have been thrown in the middle of rendering, or of a dispatch.
      page.afterRender(() => errors.next(error));
      handleError.call(handler, error, ...rest);
    };
    return () => (handler.handleError = handleError);
  });
}

function limitRate<T>(): OperatorFunction<T, T> {
  let passedAt: number[] = [];
  return filter(() => {
    passedAt = passedAt.filter((time) => Date.now() - time < MINUTE);
    return passedAt.length < MAX_PER_MINUTE && passedAt.push(Date.now()) > 0;
  });
}

/** Browsers report a layout that takes a second frame as an error on `window`. */
function isHarmless(error: unknown): boolean {
  return error instanceof Error && error.message.includes('ResizeObserver loop');
}
