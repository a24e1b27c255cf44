import { ɵRuntimeLoader } from 'ngrx-alerts';
import { orElse } from './state/read-values';

/** Jest gives it to each module. */
declare const jest: { requireActual(path: string): typeof ɵRuntimeLoader.chunk } | undefined;

/**
 * Has a test runner wait for the runtime before each spec, through the hook that Angular's own
 * TestBed uses. Importing the chunk at once would put it into every app's first load.
 */
export function loadForSpecs(): void {
  const { beforeEach } = globalThis as { beforeEach?(hook: () => Promise<void>): void };
  if (!beforeEach) return;
  const loading = ɵRuntimeLoader
    .fetch()
    .then(({ loadSanitizer }) => loadSanitizer(), requireRuntime);
  // A runner refuses a hook from a file that a running spec has imported.
  orElse(() => beforeEach(() => loading), undefined);
}

/**
 * Early versions of jest-preset-angular 14 leave `import()` as it is, and Jest then refuses it. The
 * chunk is beside this file, under a name that only the built loader has.
 */
function requireRuntime(error: unknown): void {
  const path = /\.\/[\w-]+\.mjs/.exec(String(ɵRuntimeLoader.fetch))?.[0];
  if (typeof jest === 'undefined' || !path) throw error;
  ɵRuntimeLoader.chunk = jest.requireActual(path);
}

/** A harness can reach only the DOM, so it asks for a time-out by this event. */
export const TIME_OUT_EVENT = 'alerts-time-out';
