/** What a member of an error body tends to hold, going by its name. */
export type Role =
  /** A sentence that the server marks as meant for users. */
  | 'friendly'
  | 'message'
  /** A sentence that explains the message or the title. */
  | 'detail'
  | 'title'
  /** A sentence or a code. */
  | 'reason'
  /** Further problems, as a list or by field. */
  | 'problems'
  /** A wrapper, which may hold the error or may echo the request. */
  | 'envelope'
  /** What the user sent. */
  | 'typed'
  | 'internal'
  | 'unknown';

/** The first match wins. */
const ROLES: [Role, RegExp][] = [
  [
    'internal',
    /stack|trace|debug|^(dev|developer|internal|inner|technical|sql|system|raw|original)(error|exception)?(message|msg|details?|info)?$|^exception|template$/,
  ],
  [
    'typed',
    /^(rejected|invalid|attempted|provided|actual|given|submitted|current|old)?(value|input)$|^(received|rejected|given|got|old|submitted)$/,
  ],
  ['title', /^(error)?(user)?(title|heading|headline)$/],
  [
    'friendly',
    /^(error)?(user|enduser|customer|display|friendly|userfriendly|locali[sz]ed|translated|human|public|client|long)(error)?(message|msg|text|description)$/,
  ],
  [
    'detail',
    /^(error|err|message)?(details?|description|desc|explanation|hint|diagnostics)$|^detail(ed)?message$/,
  ],
  ['message', /(message|msg)$|^(error|err|fault|result|response)?(text|summary|string)$/],
  ['reason', /^(error|err|fault|failure|problem|(error|failure)?(reason|cause))$/],
  [
    'problems',
    /(errors|violations|issues?|problems|failures|messages|reasons|causes|constraints|validations?|errorlist)$|^(invalid(params|parameters|fields)|(error|invalid)?fields|modelstate|(validation|field)(error|results?|details)|children|base|all|general|global)$/,
  ],
  [
    'envelope',
    /^(data|body|payload|results?|response|meta|metadata|extensions|status|envelope|properties|items|embedded|params|extra|content)$|(response|result)$/,
  ],
  [
    'internal',
    /^(request|req|config|headers|query|args|arguments|context|ctx|codes|locations|links|schema|options|expected|allowed.*|warnings|jsonapi)$/,
  ],
];

/** Makes `error_message`, `ErrorMessage` and `error-message` one name. */
export function plainName(key: string): string {
  return key.toLowerCase().replace(/[\s_$@-]/g, '');
}

export function roleOf(key: string): Role {
  const name = plainName(key.slice(0, 100));
  return ROLES.find(([, pattern]) => pattern.test(name))?.[0] ?? 'unknown';
}
