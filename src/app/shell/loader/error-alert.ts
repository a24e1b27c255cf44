import { inject, InjectionToken } from '@angular/core';
import { hash } from '../../state/alert-id';
import type { Alert } from '../../state/alert.model';
import { addAlert, handOver } from '../../state/alerts.actions';
import {
  type Cause,
  type HandedError,
  PENDING_ERRORS,
  type Resolution,
} from '../../state/error.model';
import { causesOf, findCause, isUnreadBody, readBodyOf } from '../../state/find-cause';
import { overlay } from '../../state/read-alert';
import { orElse, readJson } from '../../state/read-values';
import { labelText } from '../../texts/compose-text';
import { DEFAULT_LABELS, defaultLabelOf } from '../../texts/default-words';
import { AlertStore } from '../store/alert-store';
import { RuntimeLoader } from './runtime-loader';

let opaqueErrors = 0;

/**
 * The `danger` alert for anything that was thrown. It has the default words for the error's status.
 * Once it is dispatched, an alert with the error's own words and `fields` takes its place.
 *
 * ```ts
 * catchError((error) => of(addAlert({ alert: errorAlert(error, { title: 'Not saved' }) })));
 * ```
 */
export function errorAlert(error: unknown, overrides?: Alert): Alert {
  return pendingAlert({ error, overrides });
}

/** Asks the runtime what an error comes to. If that must wait, it gives an alert to show meanwhile. */
export function resolveError(
  loader: RuntimeLoader | null | undefined,
  handed: HandedError,
): Resolution {
  const cause = findCause(handed.error);
  if (cause.kind === 'abort') return {};
  let resolution: Resolution | undefined;
  // A task that cannot run at once is dropped. The error's own request may still be in the queue.
  if (!readBodyOf(cause)) loader?.run(({ errors }) => (resolution = errors.resolve(handed)))();
  return resolution ?? { alert: pendingAlert(handed) };
}

/** Injecting it has the runtime word each such alert that is dispatched from then on. */
export const RESOLVING = new InjectionToken(ngDevMode ? 'RESOLVING' : '', {
  factory: () => {
    const store = inject(AlertStore);
    const loader = inject(RuntimeLoader);
    store.steps$.subscribe(({ action }) => {
      const { type, alert } = action as ReturnType<typeof addAlert>;
      const pending = type === addAlert.type && PENDING_ERRORS.get(alert);
      if (!pending) return;
      const clock = store.lives.find(alert.id)?.clock;
      if (findCause(pending.error).kind === 'abort') store.dispatch(handOver(alert.id));
      else loader.run(({ errors }) => errors.resolveLater(pending, alert.id, clock));
    });
  },
});

/** The default words, under an id that only an error with the same body gets. */
export function defaultAlert(cause: Cause, overrides?: Alert): Alert {
  const fingerprint = orElse(() => fingerprintOf(cause, overrides), false);
  const id = `error-${hash(fingerprint || `${++opaqueErrors}`)}`;
  return overlay(
    { id, text: labelText(DEFAULT_LABELS, defaultLabelOf(cause)), alertType: 'danger' },
    overrides,
  );
}

function fingerprintOf({ status, error, body }: Cause, overrides?: Alert): string | false {
  const said = status === undefined ? error : body;
  // Of an `Error`, JSON keeps only the message.
  const parts = readJson([status, causesOf(said), Object(said).code, overrides]);
  return !isUnreadBody(said) && !(said instanceof ArrayBuffer) && JSON.stringify(parts);
}

function pendingAlert(handed: HandedError): Alert {
  const { error, overrides, own, id } = handed;
  const cause = findCause(error);
  // The app may read a `Response` as soon as this returns.
  void readBodyOf(cause);
  const shown = own ? { id, ...own } : defaultAlert(cause, { id, ...overrides });
  const pending = { ...handed, shown };
  PENDING_ERRORS.set(shown, pending);
  if (!own && !overrides?.text && shown.text) PENDING_ERRORS.set(shown.text as object, pending);
  return shown;
}
