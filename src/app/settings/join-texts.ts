import { type AlertText, JOINED } from '../state/alert.model';

/** One text out of several, some of which may still have to be translated. */
export function joinTexts(...parts: AlertText[]): AlertText {
  return parts.every((part) => typeof part === 'string')
    ? parts.join('')
    : [JOINED, parts.filter(Boolean)];
}
