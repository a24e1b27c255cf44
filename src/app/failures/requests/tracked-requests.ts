import { Injectable } from '@angular/core';
import type { Ticket } from '../../shell/http/request.model';
import type { TrackedRequest } from '../failure.model';
import type { RequestFacts } from './request-facts';

/**
 * The requests that are under way, wait for Retry or have a failure. Those that share a write's
 * URL, a read's path or a topic stand in one line, in the order in which they were first sent.
 */
@Injectable({ providedIn: 'root' })
export class TrackedRequests {
  readonly #byTicket = new WeakMap<Ticket, TrackedRequest>();
  readonly #lines = new Map<string, Set<TrackedRequest>>();

  begin(ticket: Ticket, parts: RequestFacts[]): TrackedRequest {
    const request: TrackedRequest = {
      ticket,
      parts,
      isWrite: parts.some(({ isWrite }) => isWrite),
      failures: new Set(),
      replaced: new Set(),
      life: { state: 'sent' },
    };
    this.#byTicket.set(ticket, request);
    this.update(request);
    return request;
  }

  find(ticket: Ticket): TrackedRequest | undefined {
    return this.#byTicket.get(ticket);
  }

  /** Call it when a request has ended, or has gained or lost a failure. */
  update(request: TrackedRequest): void {
    const isOpen = request.life.state !== 'ended' || request.failures.size > 0;
    for (const key of keysOf(request)) {
      const line = toggle(this.#lines.get(key) ?? new Set<TrackedRequest>(), request, isOpen);
      if (line.size) this.#lines.set(key, line);
      else this.#lines.delete(key);
    }
  }

  linesOf(request: TrackedRequest): ReadonlySet<TrackedRequest>[] {
    return keysOf(request).flatMap((key) => this.#lines.get(key) ?? []);
  }

  /** The requests in its lines that were sent before it. One may come twice. */
  before(request: TrackedRequest): TrackedRequest[] {
    const earlier: TrackedRequest[] = [];
    for (const line of this.linesOf(request)) {
      for (const each of line) {
        if (!isLater(request, each)) break;
        earlier.push(each);
      }
    }
    return earlier;
  }
}

export function isLater(request: TrackedRequest, other: TrackedRequest): boolean {
  return request.parts[0].sentAt > other.parts[0].sentAt;
}

function keysOf({ parts }: TrackedRequest): string[] {
  return parts.flatMap(({ isWrite, url, path, topic }) => [
    isWrite ? `write ${url}` : `read ${path}`,
    ...(topic ? [`topic ${topic}`] : []),
  ]);
}

export function toggle<Item>(set: Set<Item>, item: Item, isMember: boolean): Set<Item> {
  if (isMember) set.add(item);
  else set.delete(item);
  return set;
}
