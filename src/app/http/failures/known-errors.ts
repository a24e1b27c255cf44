import type { HttpContext, HttpRequest } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { causesOf, findCause, isHttpError } from '../../errors/causes';
import { isObject } from '../../state/read-values';
import { firstErrorOf } from '../requests/graphql';
import { bareUrl } from '../requests/urls';
import { UserActs } from '../requests/user-acts';
import type { Failure } from './failure.model';
import { HeldFailures } from './held-failures';

/** The requests that one error has ended. Those that waited for a token refresh share its error. */
export interface KnownError {
  /** These three are of the first such request. */
  url: string;
  context: HttpContext;
  sentAt: number;
  /** As they were raised. A request that is silent or ignored has none. */
  failures: Failure[];
}

/** Finds the failure behind an error that the app holds. */
@Injectable({ providedIn: 'root' })
export class KnownErrors {
  private readonly held = inject(HeldFailures);
  private readonly acts = inject(UserActs);
  private readonly known = new WeakMap<object, KnownError>();

  /** Gives the entry of an error, and makes one if it is new. */
  note(error: unknown, { url, context }: HttpRequest<unknown>, sentAt: number): KnownError {
    const first = { url: bareUrl(url), context, sentAt, failures: [] };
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
    return fromCauses(error, (cause) => [cause, firstErrorOf(cause)])
      .map((each) => (isObject(each) ? this.known.get(each) : undefined))
      .find(Boolean);
  }

  /**
   * The failure behind an error. A string or a copy has no identity, and is known by its traces.
   * With `orLatest`, any other error stands for the failure that has just come.
   */
  failureOf(error: unknown, orLatest = false): Failure | undefined {
    const { all } = this.held;
    const known = this.find(error);
    const traces = fromCauses(error, tracesOf);
    const candidates = known
      ? known.failures.map(
          (failure) => all.find((each) => each.failedAt === failure.failedAt) ?? failure,
        )
      : all.filter((failure) => failure.traces?.some((trace) => traces.includes(trace)));
    const found = candidates.filter(({ isClaimed }) => !isClaimed).at(-1) ?? candidates.at(-1);
    const mayBeLatest = orLatest && !known && !isHttpError(findCause(error));
    return found ?? (mayBeLatest ? this.justFailed().at(-1) : undefined);
  }

  /** The failures of this task that the app has not claimed. */
  justFailed(): Failure[] {
    return this.held.all.filter(
      ({ failedAt, isClaimed, isStream }) =>
        !isClaimed && !isStream && this.acts.isInThisTask(failedAt),
    );
  }
}

/** What is left of an error in a copy: its message, and in Apollo's `ServerError` the status and URL. */
export function tracesOf(error: unknown): string[] {
  const { message = error, response = error } = (error ?? {}) as Record<string, unknown>;
  const { status, url } = (response ?? {}) as Record<string, unknown>;
  const traces = [message, url && `${String(status)} ${String(url)}`];
  return traces.filter((trace): trace is string => typeof trace === 'string' && trace !== '');
}

function fromCauses<T>(error: unknown, read: (cause: unknown) => T[]): T[] {
  try {
    return causesOf(error).flatMap(read);
  } catch {
    // A getter or a proxy threw.
    return [];
  }
}
