/** One member of an object in a body. */
export interface Member {
  key: string;
  /** The key in a form that does not depend on the server's conventions. */
  name: string;
  role: Role;
  value: unknown;
}

/** "Message" and "error" in some other languages, singular or plural. */
export const TRANSLATED_NAME =
  /^(mensa[jg]e[mn]?|messaggio?|nachricht|(fehler)?meldung|melding|mesaj|pesan|erro|erreur|fehler)(s|en)?$/;

/** The names of each role. The first match wins. */
const ROLES = {
  internal:
    /stack|trace|debug|^exception|template$|^(dev|developer|internal|inner|technical|sql|system|raw|log)(error|exception)?(message|msg|details?|info)?$|^(request|req|config|headers|query|args|arguments|context|ctx|codes|locations|links|schema|options|expected|allowed.*|warnings)$/,
  /** What the user sent. */
  typed:
    /^(rejected|invalid|attempted|provided|actual|given|submitted|current|old|property)?(value|input)$|^(received|rejected|given|got|old|submitted|original)$/,
  title: /^(error)?(user)?(title|heading|headline)$/,
  /** A sentence that the server marks as meant for users. */
  friendly:
    /^(error)?(user|enduser|customer|display|friendly|userfriendly|locali[sz]ed|translated|human|public|client|long)(error)?(message|msg|text|description)$/,
  detail:
    /^(error|err|message)?(details?|description|desc|explanation|hint|diagnostics)$|^detail(ed)?message$/,
  message: /(message|msg)$|^(error|err|fault|result|response)?(text|summary|string)$/,
  /** A sentence, a code or the whole error. */
  reason:
    /^(err|failure|problem|(error|failure|root)?(reason|cause))$|^(api|app|odata|service|original)?(error|fault)(info|data)?$/,
  /** Further problems, as a list or by field. A plural of "err…" counts in any language. */
  problems:
    /(errors|violations|issues?|problems|failures|messages|notifications|reasons|causes|constraints|validations?|error(list|chain|items|collection))$|^(invalid(params|parameters|fields)|(error|invalid)?fields|modelstate|(validation|field)(error|results?|details)|children|err\w{1,3}[si]|base|all|general|global)$/,
  /** A wrapper, which may hold the error or may echo the request. */
  envelope:
    /^(data|body|json|payload|results|meta|metadata|extensions|envelope|properties|items|embedded|params|extra|content|info|header)$|(response|result|status|outcome)$/,
  bookkeeping:
    /^(error|status)?(code|type|kind|name|id|path|timestamp|time|date|method|url|uri|instance|severity|level|success|ok)$/,
};

/** What a member of an error body tends to hold, going by its name. */
export type Role = keyof typeof ROLES | 'unknown';

/** Makes `error_message`, `ErrorMessage` and `ns:error-message` one name. */
export function plainName(key: string): string {
  return key
    .slice(0, 100)
    .toLowerCase()
    .replace(/^.*:|[\s_$@.-]/g, '');
}

export function membersOf(object: object): Member[] {
  const roles = Object.keys(ROLES) as (keyof typeof ROLES)[];
  return Object.entries(object).map(([key, value]: [string, unknown]) => {
    const name = plainName(key);
    const role = roles.find((each) => ROLES[each].test(name));
    return { key, name, value, role: role ?? (TRANSLATED_NAME.test(name) ? 'reason' : 'unknown') };
  });
}

export function holdsSentence(role: Role): boolean {
  return /^(friendly|message|detail|title|reason)$/.test(role);
}

/** The texts in the members that are named for a sentence. */
export function textsOf(members: Member[]): string[] {
  const values = members.filter(({ role }) => holdsSentence(role)).map(({ value }) => value);
  return values.filter((value) => typeof value === 'string').filter(Boolean);
}

export function valueOf(members: Member[], name: string): unknown {
  return members.find((member) => member.name === name)?.value;
}
