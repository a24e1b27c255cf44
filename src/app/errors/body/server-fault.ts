import { isObject } from '../../state/read-values';
import { membersOf, valueOf } from './member-roles';
import { readSentence } from './read-sentence';
import { isStockFault } from './stock-phrases';

/** The vocabulary of runtimes, drivers and networks, which a sentence for users has no need of. */
const MACHINERY =
  /\b(exception|null|nil|undefined|object|instance|index|bounds|array|sequence|string|integer|argument|parameter|variable|method|function|class|module|bean|thread|stack|heap|memory|overflow|pointer|cast|divi(de|sion)|key|column|table|query|statement|transaction|deadlock|jdbc|sql\w*|db|redis|mongo\w*|postgres\w*|kafka|driver|pool|socket|host|port|tcp|dns|ssl|tls|upstream|circuit|connection (refused|reset|closed|string|timed)|(login|authentication) failed|directory|errno|illegal|implemented|disposed|cancell?ed)\b/i;
const SOURCE_CODE =
  /[=\\{}<>[\]`|]|\w:\d{4}|\d+\.\d+\.\d+\.\d+|(^|\s)['"/]\S|\w\(|:\/\/|\w_\w|\b[a-z]{2,}[A-Z]|\w\.[A-Z][a-z]|(Error|Exception) ?:|\bE[A-Z]{5,}\b/;
/** A private host, or what may be a credential. */
const PRIVATE = /\w\.(internal|local|svc|lan)\b|\b(password|secret|token)( is|:)? \S*[\d'"]/i;

/** The stricter test for a server's own fault, where an exception's text is the likelier thing. */
export function mayBeAnException(text: string): boolean {
  return MACHINERY.test(text) || SOURCE_CODE.test(text) || PRIVATE.test(text);
}

/**
 * What a 5xx may show. Frameworks put an exception's text where a sentence belongs, so only a
 * problem document counts, and only under a title that the server's authors wrote, or with a 503.
 */
export function readServerFault(status: number, body: unknown, contentType: string): string[] {
  if (!isObject(body) || !/problem\+(json|xml)/i.test(contentType)) return [];
  const members = membersOf(body);
  const [title, detail] = [valueOf(members, 'title'), valueOf(members, 'detail')];
  const isException =
    members.some(({ name, value }) => value && /stack|^trace$|^exception|^class$/.test(name)) ||
    (status === 503
      ? /Exception|\w\.\w/.test(String(title))
      : !forUsers(title) || title === detail);
  return isException ? [] : [...new Set([detail, title].flatMap((each) => forUsers(each) ?? []))];
}

function forUsers(value: unknown): string | undefined {
  const text = readSentence(value);
  return text && !isStockFault(text) && !mayBeAnException(String(value)) ? text : undefined;
}
