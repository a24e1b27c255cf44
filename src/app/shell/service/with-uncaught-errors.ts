import {
  DestroyRef,
  ErrorHandler,
  inject,
  InjectionToken,
  provideEnvironmentInitializer,
} from '@angular/core';
import { addAlert } from '../../state/alerts.actions';
import { causesOf, findCause } from '../../state/find-cause';
import { labelText } from '../../texts/compose-text';
import { DEFAULT_LABELS } from '../../texts/default-words';
import { SentRequests } from '../http/sent-requests';
import { resolveError } from '../loader/error-alert';
import { RuntimeLoader } from '../loader/runtime-loader';
import { type AlertFeature, alertFeature } from '../options/alert-config';
import { Page } from '../page/page';
import { FAILED_NAVIGATION } from '../router/with-alert-routing';
import { AlertStore } from '../store/alert-store';

/** Removing the alert may itself throw, and so bring it back. This bounds that circle. */
const MAX_PER_MINUTE = 5;
const MINUTE = 60_000;

/**
 * Shows one generic alert when an error reaches `ErrorHandler`, which goes on working as before.
 *
 * ```ts
 * providers: [provideBrowserGlobalErrorListeners(), provideAlerts(withUncaughtErrors())];
 * ```
 */
export function withUncaughtErrors(): AlertFeature {
  return alertFeature(provideEnvironmentInitializer(() => inject(WATCHING)));
}

/** Wraps the handler, once: a provider of our own would replace the app's, or be replaced by it. */
const WATCHING = new InjectionToken(ngDevMode ? 'withUncaughtErrors' : '', {
  factory: () => {
    const handler = inject(ErrorHandler);
    const page = inject(Page);
    const report = injectReport();
    const { handleError } = handler;
    handler.handleError = (error: unknown, ...rest): void => {
      // It may have been thrown in the middle of rendering, or of a dispatch.
      page.afterRender(() => handler.handleError === handleError || report(error));
      handleError.call(handler, error, ...rest);
    };
    inject(DestroyRef).onDestroy(() => (handler.handleError = handleError));
  },
});

/** Gives the function that raises an alert for an error that has had none. */
function injectReport(): (error: unknown) => void {
  const store = inject(AlertStore);
  const requests = inject(SentRequests);
  const navigation = inject(FAILED_NAVIGATION);
  const loader = inject(RuntimeLoader);
  let shownAt: number[] = [];

  return (error) => {
    if (!store.live() || isHarmless(error) || requests.hasReported(error)) return;
    if (causesOf(error).includes(navigation.error ?? {})) return;
    // Nobody wrote the message of any other uncaught error for users.
    const own =
      findCause(error).kind === 'answer'
        ? undefined
        : { text: labelText(DEFAULT_LABELS, 'unexpectedError') };
    const { alert } = resolveError(loader, { error, own });
    const action = alert && addAlert({ alert });
    if (!action || store.present.some(({ id }) => id === action.alert.id)) return;
    shownAt = shownAt.filter((time) => Date.now() - time < MINUTE);
    if (shownAt.length >= MAX_PER_MINUTE) return;
    shownAt.push(Date.now());
    store.dispatch(action);
  };
}

/** Browsers report a layout that takes a second frame as an error on `window`. */
function isHarmless(error: unknown): boolean {
  return error instanceof Error && error.message.includes('ResizeObserver loop');
}
