import { inject, Injectable } from '@angular/core';
import { firstErrorOf } from '../shell/http/outcome';
import { bareUrl } from '../shell/http/urls';
import { causesOf, findCause, isHttpError } from '../state/find-cause';
import { isObject, orElse } from '../state/read-values';
import type { Failure } from './failure.model';
import { HeldFailures } from './held-failures';

/** The requests that one error has ended. Those that waited for a token refresh share its error. */
export interface KnownError {
  /** These two are of the first such request. */
  url: string;
  sentAt: number;
  /** As they were raised. A request that is silent or ignored has none. */
  failures: Failure[];
}

/** Finds the failure behind an error that the app holds. */
@Injectable({ providedIn: 'root' })
export class KnownErrors {
  private readonly held = inject(HeldFailures);
  private readonly known = new WeakMap<object, KnownError>();

  /** Gives the entry of an error, and makes one if it is new. */
  note(error: unknown, url: string, sentAt: number): KnownError {
    const first = { url: bareUrl(url), sentAt, failures: [] };
    const entry = (isObject(error) && this.known.get(error)) || first;
    this.alias(error, entry);
    // Apollo throws an error of its own, around the `errors` of the answer.
    if (isHttpError(error) && error.status < 400) this.alias(firstErrorOf(error.error), entry);
    return entry;
  }

  alias(error: unknown, entry: KnownError): void {
    if (isObject(error)) this.known.set(error, entry);
  }

  /** By identity, also inside a wrapper. */
  find(error: unknown): KnownError | undefined {
    return orElse(() => causesOf(error).flatMap((cause) => [cause, firstErrorOf(cause)]), [])
      .map((each) => (isObject(each) ? this.known.get(each) : undefined))
      .find(Boolean);
  }

  /**
   * The failure behind an error. A string or a copy has no identity, and is known by its traces.
   * With `since`, any other error stands for the latest failure since that time.
   */
  failureOf(error: unknown, since = Infinity): Failure | undefined {
    const { all } = this.held;
    const known = this.find(error);
    const traces = orElse(() => causesOf(error).flatMap(tracesOf), []);
    const candidates = known
      ? known.failures.map(
          (failure) => all.find((each) => each.failedAt === failure.failedAt) ?? failure,
        )
      : all.filter((failure) => failure.traces?.some((trace) => traces.includes(trace)));
    const found = candidates.filter(({ isClaimed }) => !isClaimed).at(-1) ?? candidates.at(-1);
    const mayBeLatest = !known && findCause(error).kind !== 'answer';
    const isRecent = ({ failedAt, isClaimed, isStream }: Failure): boolean =>
      !isClaimed && !isStream && failedAt >= since;
    return found ?? (mayBeLatest ? all.filter(isRecent).at(-1) : undefined);
  }
}

/** What is left of an error in a copy: its message, and in Apollo's `ServerError` the status and URL. */
export function tracesOf(error: unknown): string[] {
  const { message = error, response = error } = (error ?? {}) as Record<string, unknown>;
  const { status, url } = (response ?? {}) as Record<string, unknown>;
  const traces = [message, url && `${String(status)} ${String(url)}`];
  return traces.filter((trace): trace is string => typeof trace === 'string' && trace !== '');
}
