import {
  ApplicationInitStatus,
  DestroyRef,
  inject,
  provideEnvironmentInitializer,
} from '@angular/core';
import { type AlertFeature, ɵAlertStore, ɵPage, ɵprovideStorePart } from 'ngrx-alerts';
import { runEffectsOnce } from '../alerts/run-effects';
import { followLinks } from './follow-links';
import { recordAlerts } from './history.effects';
import { followSource } from './source/source.effects';
import { INBOX_SOURCE, type InboxSource } from './source/inbox-source';
import { connectInbox } from './state/inbox.actions';
import { INBOX_FEATURE_KEY, inboxReducer } from './state/inbox.reducer';

/** Where the inbox gets more than this tab's history. */
export interface InboxOptions {
  /** The server's notifications. */
  source?: InboxSource;
  /** With `false`, the source is left alone until `connectInbox` is dispatched. Default: `true`. */
  autoConnect?: boolean;
}

/**
 * Adds the inbox's slice, which records this tab's alerts and lists a source's notifications.
 *
 * ```ts
 * provideAlerts(withInbox({ source, autoConnect: false }));
 * ```
 */
export function withInbox({ source, autoConnect = true }: InboxOptions = {}): AlertFeature {
  return {
    ɵproviders: [
      ɵprovideStorePart({
        reducers: { [INBOX_FEATURE_KEY]: inboxReducer },
        start: () =>
          runEffectsOnce(
            inject(ɵAlertStore),
            source ? [recordAlerts, followSource, followLinks] : [recordAlerts],
          ),
      }),
      source ? { provide: INBOX_SOURCE, useValue: source } : [],
      source && autoConnect ? provideEnvironmentInitializer(connectOnceStarted) : [],
    ],
  };
}

/** The app's initializers may be fetching the login that the source needs. */
function connectOnceStarted(): void {
  if (!inject(ɵPage).isBrowser) return;
  const store = inject(ɵAlertStore);
  let destroyed = false;
  inject(DestroyRef).onDestroy(() => (destroyed = true));
  inject(ApplicationInitStatus).donePromise.then(
    () => destroyed || store.dispatch(connectInbox()),
    // Angular reports a failed start itself.
    () => undefined,
  );
}
