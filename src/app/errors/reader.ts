import { offerReader, type Reader } from './loaded-reader';
import { readError } from './read-error';
import { wordBody } from './word-body';

/** As soon as anything has imported this file, failed requests no longer wait for it. */
export const READER: Reader = offerReader({ readError, wordBody });

/** Puts the reader into the caller's bundle. */
export function includeReader(): void {
  offerReader(READER);
}
