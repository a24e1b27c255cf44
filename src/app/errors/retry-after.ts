import type { AlertText } from '../state/alert.model';
import { type Answer, readHeaders } from './read-headers';
import type { Label, Wording } from './wording';

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;
const A_WAIT = /\d ?(s|(sec|second|min|minute|hour|day)s?)\b/i;

/** The seconds that an answer's `Retry-After` asks for, or 0. */
export function secondsToWait(answer: Answer | null): number {
  return readHeaders(answer ?? {}).retryAfter ?? 0;
}

/** When to try again, unless `sentence` has said so already. */
export function retryAdvice(
  { label: kind, retryAfter: seconds }: Wording,
  sentence: AlertText | undefined,
  label: Label,
  namesWait = false,
): AlertText | undefined {
  if (!seconds) {
    const passes = kind === 'httpTooManyRequests' || kind === 'httpUnavailable';
    return passes && !sentence ? label('httpRetryLater') : undefined;
  }
  if (!namesWait || saysWait(sentence, seconds)) return undefined;
  return label('httpRetryAfter', { when: waitInWords(seconds, 'en'), seconds });
}

/** Whether a server's sentence has the wait in it, as in "Available in 58 seconds". */
export function saysWait(sentence: AlertText | undefined, seconds: number): boolean {
  const text = typeof sentence === 'string' ? sentence : '';
  return !!text.match(/\d+/g)?.includes(String(seconds)) && A_WAIT.test(text);
}

/** Such as "in 2 minutes". It rounds up, so that whoever waits that long is not refused again. */
export function waitInWords(seconds: number, language: string): string {
  const fits = ([, size]: (typeof UNITS)[number]): boolean =>
    seconds === size || seconds >= 2 * size;
  const [unit, size] = UNITS.find(fits) ?? ['second', 1];
  // Angular takes "en_GB" for a locale, and Intl does not.
  const format = new Intl.RelativeTimeFormat(language.replaceAll('_', '-'));
  return format.format(Math.ceil(seconds / size), unit);
}
