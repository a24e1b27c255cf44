import type { readError } from './read-error';
import type { wordBody } from './word-body';

/** The code that only an error with a body needs. It is a third of what `ng add` brings. */
export interface Reader {
  readError: typeof readError;
  wordBody: typeof wordBody;
}

let loaded: Reader | undefined;

/** The reader, if the app's bundle has it or its chunk has arrived. Asking does not import it. */
export function loadedReader(): Reader | undefined {
  return loaded;
}

export function offerReader(reader: Reader): Reader {
  return (loaded = reader);
}
