import { describeError } from 'ngrx-alerts/errors';

export function reasonFor(error: unknown): string {
  // It also gives `title`, `fields`, `code` and `traceId`.
  const { text, details = [] } = describeError(error);
  return [text, ...details].join('\n');
}
