import { inject, Injectable } from '@angular/core';
import { decodeBody } from '../errors/body/decode-body';
import { firstErrorOf } from '../shell/http/outcome';
import { bareUrl } from '../shell/http/urls';
import { Page } from '../shell/page/page';
import type { HandedError } from '../state/error.model';
import { causesOf, findCause, isHttpError } from '../state/find-cause';
import { isObject, orElse } from '../state/read-values';
import { FailureAlerts } from './failure-alerts';
import { type Failure, sameJson } from './failure.model';

/** The requests that one error has ended. Those that waited for a token refresh share its error. */
export interface KnownError {
  /** These two are of the first such request. */
  url: string;
  sentAt: number;
  /** As they were raised. A request that is silent or ignored has none. */
  failures: Failure[];
}

/** An error that we have handed to the app in the task that is running. */
interface Handed {
  /** Its message, and that of its body. */
  traces: string[];
  failure?: Failure;
  task: number;
}

/** Finds the failure behind an error that the app holds. */
@Injectable({ providedIn: 'root' })
export class KnownErrors {
  readonly #page = inject(Page);
  readonly #alerts = inject(FailureAlerts);
  readonly #known = new WeakMap<object, KnownError>();
  #handed: Handed[] = [];

  /** The failures whose errors the app has handed back. */
  readonly claimed = new WeakSet<Failure>();

  /** Gives the entry of an error, and makes one if it is new. */
  note(error: unknown, url: string, sentAt: number): KnownError {
    const first = { url: bareUrl(url), sentAt, failures: [] };
    const entry = (isObject(error) && this.#known.get(error)) || first;
    this.alias(error, entry);
    // Apollo throws an error of its own, around the `errors` of the answer.
    if (isHttpError(error) && error.status < 400) this.alias(firstErrorOf(error.error), entry);
    return entry;
  }

  alias(error: unknown, entry: KnownError): void {
    if (isObject(error)) this.#known.set(error, entry);
  }

  /** Call it just before a caller gets an error. */
  noteHanded(error: unknown, failure: Failure | undefined, task: number): void {
    if (!this.#handed.length) this.#page.after(0, () => (this.#handed = []));
    const traces = orElse(() => [error, findCause(error).body].flatMap(tracesOf), []);
    this.#handed.push({ traces, failure, task });
  }

  /** The failure behind an error: by its identity, also inside a wrapper, or else by what a copy keeps. */
  failureOf({ error, task }: HandedError): Failure | undefined {
    const causes = orElse(() => causesOf(error).flatMap((each) => [each, firstErrorOf(each)]), []);
    const known = causes.map((each) => this.#known.get(each as object)).find(Boolean);
    if (known) return this.#pick(known.failures);
    if (error == null) return this.latestIn(task);

    const traces = orElse(() => causesOf(error).flatMap(tracesOf), []);
    const matches = (each?: Pick<Handed, 'traces'>): boolean =>
      !!each?.traces.some((trace) => traces.includes(trace));
    const handed = this.#handed.filter((each) => each.task === task && matches(each));
    if (handed.length) return this.#pick(handed.map(({ failure }) => failure));
    const held = [...this.#alerts.held];
    return (
      this.#pick(held.filter(({ thrown }) => matches(thrown))) ??
      this.#pick(orElse(() => copiesOf(error, held), []))
    );
  }

  /** The failure of the latest error that the app got in this task. */
  latestIn(task: number | undefined): Failure | undefined {
    return this.#pick(
      this.#handed.filter((each) => each.task === task).map(({ failure }) => failure),
    );
  }

  /** The latest one that the app has not claimed yet, or else the latest. */
  #pick(failures: (Failure | undefined)[]): Failure | undefined {
    const unclaimed = failures.filter((each) => !this.claimed.has(each!));
    return (unclaimed.length ? unclaimed : failures).at(-1);
  }
}

/** The failures that have this error's status and body, as a generated client's own error has. */
function copiesOf(error: unknown, failures: Failure[]): Failure[] {
  const { status, body, error: copy } = findCause(error);
  const { url } = Object(copy) as { url?: string };
  const read = (raw: unknown): unknown => decodeBody(raw) || null;
  const isEqual = ({ thrown }: Failure): boolean =>
    thrown?.status === status &&
    (!url || url === Object(thrown!.error).url) &&
    sameJson(read(thrown!.body), read(body));
  return status ? failures.filter(isEqual) : [];
}

/** What is left of an error in a copy: its message, and in Apollo's `ServerError` the status and URL. */
export function tracesOf(error: unknown): string[] {
  const { message = error, response = error } = (error ?? {}) as Record<string, unknown>;
  const { status, url } = (response ?? {}) as Record<string, unknown>;
  const traces = [message, url && `${String(status)} ${String(url)}`];
  return traces.filter((trace): trace is string => typeof trace === 'string' && trace !== '');
}
