import { inject, Injector } from '@angular/core';
import { readSentence } from '../errors/body/read-sentence';
import { describeReading, type Reading, withoutEmpty } from '../errors/word-error';
import type { HttpFailure } from '../shell/http/http.actions';
import { type Ending, MESSAGE_READER } from '../shell/http/request.model';
import { bareUrl } from '../shell/http/urls';
import { customize, HTTP_SET_UP } from '../shell/http/with-http-errors';
import type { Cause } from '../state/error.model';
import { isHttpError } from '../state/find-cause';
import { ErrorFormatter, sharedCauseOf } from './error-formatter';
import { addsWords, type FailureWords } from './failure.model';
import type { KnownError } from './known-errors';

export interface Findings {
  /** The payload of `httpRequestFailed`. */
  report: HttpFailure;
  /** One for each alert that it raises, and none if the app ignores it. */
  words: FailureWords[];
  /** Whether it failed because the token refresh that it waited for was refused. */
  isSignedOut: boolean;
}

const CONNECTIONS: Partial<Record<Reading['label'], FailureWords['connection']>> = {
  httpOffline: 'offline',
  httpUnreachable: 'unreachable',
};

/** Finds out what a failed request says. */
export class FailureReader {
  readonly #injector = inject(Injector);
  readonly #formatter = inject(ErrorFormatter);
  readonly #options = inject(HTTP_SET_UP, { optional: true });
  readonly #readMessages = inject(MESSAGE_READER, { optional: true });

  read(
    { request, context }: Ending,
    { status, cause }: { status: number; cause: Cause },
    known: KnownError,
    isWrite: boolean,
  ): Findings {
    const [method, url] = [request.method, bareUrl(request.url)];
    const messages =
      (isHttpError(cause.error) && this.#readMessages?.(cause.error, method, readSentence)) || [];
    const ownReading = this.#formatter.read(cause);
    const isSignedOut = isRefusedRefresh(url, cause, ownReading, known);
    const reading: Reading = isSignedOut ? { label: 'httpUnauthorized' } : ownReading;
    const report: HttpFailure = {
      method,
      url,
      status: isSignedOut ? 401 : status,
      ...describeReading(reading),
      ...withoutEmpty({ retryAfter: reading.retryAfter, alertKey: context.alertKey }),
      ...(messages.length > 0 && { explained: true }),
    };
    // What the server said in its headers takes the place of our alert.
    const words = messages.length
      ? messages.map((alert) => ({ alert }))
      : this.#word(report, reading, isWrite);
    if (words.length && this.#options?.copyDetails && report.status >= 500) {
      const line = [new Date().toISOString(), method, url, report.status, report.traceId];
      Object.assign(words[0], { support: { line: line.join(' ').trim() } });
    }
    return { report, words, isSignedOut };
  }

  #word(report: HttpFailure, reading: Reading, isWrite: boolean): FailureWords[] {
    const ours = this.#formatter.alertFor(reading);
    const alert = customize(this.#injector, report, ours);
    if (!alert) return [];
    const { label, retryAfter } = reading;
    // A read has no more to say than the others of its outage, but a write's explanation is its own.
    const common = isWrite ? this.#formatter.alertFor({ label, retryAfter }) : ours;
    const cause = sharedCauseOf(report.status, reading);
    return [
      { alert, cause, hasOwnWords: addsWords(alert, common), connection: CONNECTIONS[label] },
    ];
  }
}

/**
 * An interceptor that refreshes a token rethrows the refusal to each request that waited for it.
 * If the refresh went past us, only OAuth's code tells that from a redirect.
 */
function isRefusedRefresh(
  url: string,
  { error }: Cause,
  { code }: Reading,
  known: KnownError,
): boolean {
  if (!isHttpError(error) || ![400, 401, 403].includes(error.status)) return false;
  if (known.url !== url) return true;
  const isElsewhere = !!error.url && !bareUrl(error.url).endsWith(url.replace(/^[./]+/, ''));
  return isElsewhere && code === 'invalid_grant';
}
