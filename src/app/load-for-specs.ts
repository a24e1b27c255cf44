import { ɵRuntimeLoader } from 'ngrx-alerts';
import { orElse } from './state/read-values';

/**
 * Has a test runner wait for the runtime before each spec, through the hook that Angular's own
 * TestBed uses. Importing the chunk at once would put it into every app's first load.
 */
export function loadForSpecs(): void {
  const { beforeEach } = globalThis as { beforeEach?(hook: () => Promise<void>): void };
  if (!beforeEach) return;
  const loading = ɵRuntimeLoader.fetch().then(({ loadSanitizer }) => loadSanitizer());
  // A runner refuses a hook from a file that a running spec has imported.
  orElse(() => beforeEach(() => loading), undefined);
}

/** A harness can reach only the DOM, so it asks for a time-out by this event. */
export const TIME_OUT_EVENT = 'alerts-time-out';
