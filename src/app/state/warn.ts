/** Call it under `if (ngDevMode)`, so that a production build drops the text. */
export function warn(problem: string, ...evidence: unknown[]): void {
  console.warn(`[ngrx-alerts] ${problem}`, ...evidence);
}

/** Warns about a name that nobody registered, and lists the names that would have worked. */
export function warnUnknown(
  kind: string,
  name: string,
  known: Iterable<string>,
  fix: string,
): void {
  const names = [...known].map((each) => `"${each}"`).join(', ') || 'none';
  warn(`Unknown ${kind} "${name}". Registered: ${names}. ${fix}`);
}
