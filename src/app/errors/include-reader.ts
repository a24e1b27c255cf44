import { offerReader } from './loaded-reader';
import { READER } from './reader';

/**
 * Puts the reader into the caller's bundle. It has its own file because `index.ts` must not export
 * from `reader.ts`: esbuild would then load the reader at start in every app.
 */
export function includeReader(): void {
  offerReader(READER);
}
