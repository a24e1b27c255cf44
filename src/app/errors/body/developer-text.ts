import { PREDICATE } from '../name-field';

/** A stack trace, a place in the server's source, or a runtime's own error. */
const CRASH = [
  /\n[ \t]+at \S|^\s+at \S|\bat [\w$.<>]+ ?\(.*:(line )?\d+|Traceback \(most|Stack trace:|goroutine \d+ \[/,
  /\.(java|kt|cs|php|py|rb|go|[cm]?[jt]s|exs?|rs)(:\d|\(\d|",? line \d| on line \d)/,
  /\b(Type|Reference|Syntax|Range|Key|Attribute|NoMethod)Error\b|NullPointer|NullReference/,
  /is not a function|Cannot read propert|\[object \w+\]|\bE(CONN[A-Z]+|AI_[A-Z]+|NOENT|NOTFOUND|TIMEDOUT|ACCES)\b/,
];

/** Shapes that a sentence for users does not have. One of them hides a text. */
const NOTATION = [
  // A class, a member or a call.
  /\b(java|javax|jakarta|System|(com|org|io|net)\.[a-z]+)(\.[a-z]+)*\.[A-Z][a-z]|[a-z]\\[A-Z][a-z]+\\[A-Z]|\w::\w|\barn:/,
  /\w(Exception|Dto|DTO|Controller|Repository)\b|\b[A-Z][a-z]+[A-Z][a-zA-Z]{1,60}\.[A-Z][a-z]|\b[A-Z]\w+(\.[A-Z][a-z]\w*){2}|\w\(\)|(Error| )\.cause\b/,
  // The package that a wrapped error came from.
  /(^|: )([a-z]+(\.[A-Z]|\/)[a-zA-Z]+|pq|sql|json|proto|rpc|http|tls|x509|mongo|redis): (?!must|should)/,
  // SQL, and a database's parts by name. "Select a plan from the list" has to pass.
  /\b(SELECT\b.+\bFROM|INSERT INTO|UPDATE \S+ SET|DELETE FROM)\b|SQLSTATE|SQLITE_|\bORA-\d|E11000|\bKey \(.+\)=\(/,
  /\bselect (\*|\S+,|\S*[.`"_(]\S* from )|\bselect \S+ from \S+ where |\b(insert into|delete from) \S+ (\(|values|where)|\bupdate \S+ set \S+ ?=/i,
  /\b(relation|constraint) ["'`[]\w|\bfor (table|relation|schema|sequence|function|view|column|key) ["'`]?[a-z_][\w.]*["'`]?($| at )|\b(table|index) ["'`]?[a-z]+[_.][a-z]/,
  // JSON, a page, a dump of an object, and a connection string.
  /^\{|^\[\s*([[{"]|$)|\{\s*\\?["'][^"']*["']\s*:|<(!doctype|\?xml|html|head|body)\b|(^|\w[({[])\w+=|=[^\s;=]+;\w+( \w+)?=/i,
  // A JSON path, a variable, a JSON schema's rule, and a validator's tag.
  /(^|[\s"'(])\$(\.[a-z]|\[\d)|["'`]\$[a-z]\w+["'`]|["'`](dbo|public)\.\w|\b(required|additional) propert|'\w+' tag\b/i,
  // A regular expression, and a placeholder that nothing filled.
  /(^|[\s"'/])\^[[(\\]|\][+*]|\]\{\d|\\[dw][+*{]|\{\{.*\}\}|\{\d\}|%\{\w+\}|(^|\s)%[sd]\b/,
  // A route, and a file on the server.
  /\b(GET|POST|PUT|PATCH|DELETE|HEAD)[ :]+["']?(\/|http)|[Mm]ethod \W?(GET|POST|PUT|PATCH|DELETE)\b|(^|[\s"'(])(\/(var|usr|srv|etc|opt|tmp)|\/?api)\/\w/,
  /(^|[\s"'(])(\/(home|root|app|Users)\/[^\s/]+\/|[A-Z]:\\(?!fakepath)\w)/,
  // A machine behind the server, an account on it, and a credential in a URL or as a JWT.
  /(\d\.\d+\.\d+\.\d+|localhost|\[[\da-f:]+\]|:\/\/[\w.-]+|[a-z]\.[a-z]+`?):`?\d{2,5}\b|\b(?!https?:)[a-z][a-z+]{1,20}:\/\/\w/,
  /'@'|\b(login|authentication) failed for user ["']|\/\/[^\s/]*@|\beyJ[\w-]{8}/i,
  // eslint-disable-next-line no-control-regex -- Binary data, or text in the wrong encoding.
  /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f\uFFFD]/,
];

/** Phrases of databases, runtimes, parsers and OAuth. One counts as two terms. */
const PHRASE =
  /\b((unique|key|check|null|integrity|exclusion) constraint|constraint (fail|violat)\w+|(foreign|primary|duplicate|dup) key|duplicate entry '|row.level security|failing row|result set|rows? returned|(given|matching) query|execute (statement|query)|pk ["'\d]|database (table|column|error)|no such (table|column|file or|host)|(commit|restart|roll(ed|ing)? ?back)\w* (\w+ )?transaction|input string|index (\S+ )?(is |was )?out(side)? of|(divide|division) by zero|call stack|environment variable|connection (refused|reset|pool)|unexpected (token|end of)|(invalid|malformed) json|invalid character '|(received|got|is|of|was:?) `?(undefined|null)|(request|input|response) (body|payload|ur[il]|signature)|stack ?trace|server logs?|(authori[sz]ation|auth) (header|grant)|(invalid|unsupported|unauthorized|unknown|missing|insufficient)[ _](grant|scope)|grant[ _]type|client[ _](secret|authentication)|signature (has expired|verification))/i;

export const SECURITY_TERM =
  /\b(jw[tsek]\w*|[cx]srf\w*|anti-?forgery|bearer|nonce|cors|pkce|rbac)\b/i;
/** Terms of the trade. Those of one group count once, since "JSON or XML" is one thought. */
const TERMS = [
  /\b(sql|jdbc|object ?id|deadlock|tcp)\b/i,
  /\b(unmarshal\w*|(de)?seriali[sz](e|ed|er|ing|ation)|struct|nil|nullable|eof|constructor)\b/i,
  SECURITY_TERM,
  /\btoken\b/i,
];
/** These are also everyday words, in English or in another language. */
const EVERYDAY_TERMS = [
  /\b(json|xml|graphql|utf-?8|base64|metadata|encoding)\b/i,
  /\b(pars(e|ed|er|ing)|decod(e|ed|ing)|syntax|malformed|cast|convert|coerce\w*|bind(ing)?|expecting)\b/i,
  /\b(string|int(eger|32|64)?|bool(ean)?|array|object|enum|literal|uuid|varchar|varying|dict(ionary)?)\b/i,
  /\b(null|undefined|not defined|nan)\b/i,
  /\b(exception|pointer|heap|thread|socket|context|callback|operand|circular|boundary)\b/i,
  /\b(entity|schema|relation|database|instance|constraints?)\b/i,
  /\bcolumn (["'`]|\w+[_.])|\b(position|offset|char|byte) \d|\bline:? \d+(:|,? col)/i,
  /\b(query|route|endpoint|handler|controller|header|payload|multipart|servlet|(content|media)[ -]type)\b/i,
  /\b(argument|variable|param(eter)?)s?\b/i,
  /\b(function|operator|algorithm|implemented|(?<!(payment|shipping|delivery) )method(?! of))s?\b/i,
  /\b(GET|POST|PUT|PATCH|HEAD|HTTP|URI|OAuth)\b/,
  /\b(o[fn]|to|for|no|target|parameter|expected|match) type\b(?! \.)|\b(with|for) value\b/i,
];
/** A log line opens in lower case, or holds a name from the source. That counts as a term. */
const LOG_STYLE =
  /^[a-z]+[ :]|\b[a-z]{2,}(_[a-z]|[A-Z][a-z])\w*\b(?!=)|["'`][A-Z][a-z]+[A-Z][a-z]+["'`]/;
export const ADDRESSES_THE_USER = /\b(you|your|please)\b/i;
const MAKES_A_DEMAND = /\b(must|should|a valid|required|^missing)\b/i;

/** Goes by the letters alone. */
export function isEnglish(text: string): boolean {
  return !/(?![a-z])[\p{Ll}\p{Lo}]/u.test(text);
}

export function isCrash(text: string): boolean {
  return CRASH.some((pattern) => pattern.test(text));
}

/** Whether a text has a developer's notation, or several of their terms. One is never enough. */
export function isForDevelopers(text: string): boolean {
  const matches = (pattern: RegExp): boolean => pattern.test(text);
  if (NOTATION.some(matches)) return true;
  const terms = [PHRASE, PHRASE, ...TERMS, ...(isEnglish(text) ? EVERYDAY_TERMS : [])];
  const count = terms.filter(matches).length;
  if ([ADDRESSES_THE_USER, MAKES_A_DEMAND, PREDICATE].some(matches)) return count > 2;
  return count + Number(matches(LOG_STYLE)) > 1;
}
