import { capitalize, spellOut } from '../../texts/identifiers';
import { isForDevelopers } from './developer-text';
import { isGeneric, isStock } from './stock-phrases';

/** Words that pass a verdict. A rule's name, such as `NotBlank` or `minLength`, passes none. */
const VERDICT =
  /\b(?<!not )(invalid|bad|wrong|incorrect|required|requires|missing|blank|empty|taken|exists?|duplicate|already|too|weak|expired|mismatch|unknown|unsupported|unavailable|reserved|exceeded|denied|rejected|failed|in use|must|not (found|allowed|valid|available|unique|an?|match))\b/;
const NAMESPACE =
  /^.*[/:#]|^((errors?|err|[a-z]|validation|messages?|msg|api|rest)[._-])+|[._-]?message$/gi;

/** The words of `COUPON_EXPIRED` or `auth/coupon-expired`, in lower case. */
function wordsOfCode(code: string): string {
  if (!/^[a-z][a-z_./:#-]{1,79}$/i.test(code) || /(Error|Exception)$|:\/\//.test(code)) return '';
  return spellOut(code.replace(NAMESPACE, '')).toLowerCase();
}

/** A failure's code as a sentence, if it is made of words that tell more than the status. */
export function spellCode(code: string): string | undefined {
  const words = wordsOfCode(code);
  const isWordy =
    words.includes(' ') && !/\b[^aeiouy ]{2,}\b|\b(err|error|exception)\b/.test(words);
  const tells = isWordy && !isStock(words) && !isGeneric(words) && !isForDevelopers(words);
  return tells ? capitalize(words) : undefined;
}

/** A field's code as words, if they say what is wrong with it. */
export function spellVerdict(code: unknown): string | undefined {
  const words = typeof code === 'string' ? wordsOfCode(code) : '';
  return VERDICT.test(words) ? words : undefined;
}

/** Whether what stands where a field's name would is the name of a problem: `PasswordTooShort`. */
export function namesAProblem(key: string): boolean {
  const isVerdict =
    /^(invalid|duplicate|wrong|incorrect) |(?<!^(is|has|do)) (requires|too|mismatch|already|not|exists|failure|failed|invalid)\b/;
  return /^[A-Z][A-Za-z_]+$/.test(key) && isVerdict.test(wordsOfCode(key));
}
