import type { Cause } from '../state/error.model';

const MAX_SECONDS = 31_536_000;

/** A client gives headers as an object with `get`, or as a plain one with names in lower case. */
export function headerOf({ headers }: Partial<Cause>, name: string): string {
  const { get, [name]: plain } = (headers ?? {}) as Record<string, unknown>;
  return String((typeof get === 'function' ? get.call(headers, name) : plain) ?? '');
}

/** The seconds that an answer's `Retry-After` asks for, if it has one that makes sense. */
export function secondsToWait(answer: { headers?: object }): number | undefined {
  const retryAfter = headerOf(answer, 'retry-after');
  // A date is measured against the server's own clock, because the user's may be wrong.
  const now = parseHttpDate(headerOf(answer, 'date')) || Date.now();
  const seconds = /[a-z]/i.test(retryAfter)
    ? Math.max(parseHttpDate(retryAfter) - now, 0) / 1000
    : Number(retryAfter || NaN);
  return seconds >= 0 && seconds <= MAX_SECONDS ? Math.ceil(seconds) : undefined;
}

/** HTTP's dates are all in GMT, but the asctime form does not say so. */
function parseHttpDate(date: string): number {
  return Date.parse(/:\d\d \d{4}$/.test(date.trim()) ? `${date} GMT` : date);
}

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** Such as "in 2 minutes". It rounds up, so that whoever waits that long is not refused again. */
export function waitInWords(seconds: number, language: string): string {
  const fits = ([, size]: (typeof UNITS)[number]): boolean =>
    seconds === size || seconds >= 2 * size;
  const [unit, size] = UNITS.find(fits) ?? ['second', 1];
  // Angular takes "en_GB" for a locale, and Intl does not.
  const format = new Intl.RelativeTimeFormat(language.replaceAll('_', '-'));
  return format.format(Math.ceil(seconds / size), unit);
}
