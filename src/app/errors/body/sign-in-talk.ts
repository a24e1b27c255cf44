import { ADDRESSES_THE_USER, SECURITY_TERM } from './developer-text';
import type { Summary } from './summarize';

const HOW_A_REQUEST_IS_SIGNED =
  /\b(token|api.?key|scopes?|signature|segments|cookie|header|claims?|authori[sz]ation|authentication (is required|required|credentials)|validate credentials)\b/i;
/** It names what the user enters, or goes on to a second sentence. */
const FOR_THE_USER =
  /\b(password|passcode|code|pin|e-?mail|username|account|factor|[m2]fa|t?otp|link)\b|[.!] \S/i;

/** Whether a 401 only notes how the request failed to prove itself. "Sign in" says that better. */
export function isSignInTalk({ text = '', problems = [] }: Summary): boolean {
  const said = [text, ...problems.slice(0, 5).map(({ field, message }) => [field, message])].join();
  const isForTheUser = ADDRESSES_THE_USER.test(said) || FOR_THE_USER.test(said);
  return !isForTheUser && (HOW_A_REQUEST_IS_SIGNED.test(said) || SECURITY_TERM.test(said));
}
