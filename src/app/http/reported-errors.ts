import { isObject } from '../state/read-values';

/** Routing, which may not import this folder, sets it on the errors that it has shown. */
const SHOWN_BY_ROUTING = 'ngrx-alerts.shown';
const MAX_WRAPPERS = 5;

const reported = /* @__PURE__ */ new WeakSet<object>();

/** Notes that an error has had its alert, or is meant to have none. */
export function markAsReported(error: unknown): void {
  if (isObject(error)) reported.add(error);
}

/** Looks inside wrappers too: a resource rethrows as `cause`, and zone.js as `rejection`. */
export function wasReported(error: unknown, wrappers = 0): boolean {
  if (!isObject(error) || wrappers > MAX_WRAPPERS) return false;
  if (reported.has(error) || Symbol.for(SHOWN_BY_ROUTING) in error) return true;
  return wasReported(error['cause'] ?? error['rejection'], wrappers + 1);
}
