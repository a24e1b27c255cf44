/** A server's answer that is not in the agreed shape. Its message is fit to show. */
export class ShapeError extends Error {}

export function valueAt(body: unknown, path: string): unknown {
  return path.split('.').reduce((at, name) => (at as Record<string, unknown> | null)?.[name], body);
}

/** The field at a dotted path. `read` gives `undefined` for a value that is not `expected`. */
export function field<T>(
  body: unknown,
  path: string,
  expected: string,
  read: (value: unknown) => T | undefined,
): T {
  const value = valueAt(body, path);
  const result = read(value);
  if (result !== undefined) return result;
  throw new ShapeError(
    value === undefined
      ? `The server's answer has no "${path}".`
      : `"${path}" in the server's answer must be ${expected}, but is ${JSON.stringify(value).slice(0, 60)}.`,
  );
}

export function listAt(body: unknown, path: string): unknown[] {
  return field(body, path, 'a list', (value) => (Array.isArray(value) ? value : undefined));
}

/** Digits in a string count too: SQL drivers give big integers so, and servers echo the query. */
export function countAt(body: unknown, path: string): number {
  return field(body, path, 'a whole number', (value) =>
    typeof value !== 'object' && /^\d+$/.test(String(value)) ? Number(value) : undefined,
  );
}

/** 0 and 1 count too, which is how SQLite and MySQL keep a boolean. */
export function flagAt(body: unknown, path: string): boolean {
  return field(body, path, 'true or false', (value) =>
    typeof value === 'boolean' || value === 0 || value === 1 ? !!value : undefined,
  );
}
