import { HttpContext, HttpContextToken } from '@angular/common/http';
import type { Alert, AlertText } from '../../state/alert.model';
import { MAX_DURATION } from '../../state/read-alert';
import { warn } from '../../state/warnings';

/** What one request asks of alerts. */
export interface AlertContextOptions {
  /** Reports no failure, shows no message from the server and starts no progress bar. */
  silent?: boolean;
  /** Statuses that the caller handles itself. 0 stands for no answer. */
  ignoreStatus?: number | readonly number[];
  /** The outlet for a failure. If it is not on the page by then, the alert goes to `GLOBAL`. */
  alertKey?: string;
  /** Shown when the request succeeds. It is a `success` toast, unless it says otherwise. */
  success?: AlertText | Alert;
  /** Requests with one topic fill the same place, so each replaces those before it. */
  topic?: string;
  /** Gives a failure that may pass a Retry button. The caller waits until its alert leaves. */
  retry?: boolean;
  /** For polls: the alert waits for `grace`, and once dismissed stays away until after a success. */
  background?: boolean;
  /** The milliseconds that a `background` request may fail before it is shown. Default: 10,000. */
  grace?: number;
}

/** With `isUnreported`, which the inbox sets, a request neither raises an alert nor retires one. */
export type RequestOptions = AlertContextOptions & { isUnreported?: boolean };

/** Carries the options on a request. */
export const ALERT_CONTEXT = /* @__PURE__ */ new HttpContextToken<RequestOptions>(() => ({}));

/**
 * Makes a request's `context`, or adds the options to one that it already has.
 *
 * ```ts
 * http.put(url, user, { context: alertContext({ alertKey: 'user', success: 'Saved' }) });
 * ```
 */
export function alertContext(
  options: AlertContextOptions,
  context = new HttpContext(),
): HttpContext {
  const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  const merged = { ...context.get(ALERT_CONTEXT), ...Object.fromEntries(given) };
  if (ngDevMode) warnAboutOptions(merged);
  return context.set(ALERT_CONTEXT, merged);
}

const DEFAULT_GRACE = 10_000;

/** How long a request's alert waits, in ms. With a `grace` of no use it does not wait. */
export function graceOf({ grace = DEFAULT_GRACE }: AlertContextOptions): number {
  return typeof grace === 'number' && grace >= 0 && grace <= MAX_DURATION ? grace : 0;
}

function warnAboutOptions(options: AlertContextOptions): void {
  const { grace, background, silent } = options;
  if (grace !== undefined && graceOf(options) !== grace) {
    warn('The option "grace" takes milliseconds from 0 up, so the alert does not wait for:', grace);
  }
  if (grace !== undefined && !background) {
    warn('The option "grace" does nothing without "background: true".');
  }
  for (const name of ['retry', 'background'] as const) {
    if (silent && options[name]) {
      warn(`The option "${name}" does nothing with "silent", which shows no alert. Remove one.`);
    }
  }
}
