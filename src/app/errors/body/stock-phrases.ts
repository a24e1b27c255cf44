/** The reason phrases of HTTP, and their like. */
const STATUS =
  /^(http )?(\d{3}[ :-]*)?(bad request|unauthori[sz]ed|unauthenticated|not (authenticated|authori[sz]ed)|forbidden|(access|permission) (is )?denied|((page|resource) )?not found|method not allowed|not acceptable|request timeout|conflict|gone|(precondition|expectation) failed|(payload|content|request entity) too large|unprocessable (entity|content)|too many requests|(\w+ )?server error|bad gateway|service unavailable|gateway time-?out)( error| resource)?[.!]?$/i;

/** A flag, or the name of a validator's rule. */
const FLAG =
  /^(ok|success|false|true|null|none|undefined|message|size|length|pattern|min|max|range|email)\.?$/i;

/** The stock sentences that frameworks write for developers, each with its source. */
const STOCK_SENTENCES = [
  // Spring: its exceptions for a missing resource, part or body, and for failed validation.
  /^(No static resource |No message available|Validation failed for (object|argument)|Failed to read request|Invalid request content)/i,
  /^Required (request|parameter|header|part|cookie) (body|')|^Content-Type '/,
  // ASP.NET Core: System.Text.Json's JsonException, and model binding.
  /\| LineNumber: |^A non-empty request body/,
  // Laravel's router. Django: its CSRF middleware, and REST framework's UnsupportedMediaType.
  /^The route \S+ could not be found|^CSRF (Failed|verification)|^Unsupported media type "/,
  // graphql-js, Apollo Server, Hasura and Hot Chocolate.
  /^(Unknown (type|operation named)|Field "\w+" argument) "|^Must provide (query|operation) |^GraphQL operations |potential Cross-Site|(in type:|on the type) ['`]/,
  // The gateways of AWS, Kong and Azure.
  /^Missing Authentication Token|^No API key found|missing subscription key/,
  // Lighthouse's ValidationException, and Nest's ParseIntPipe and its like.
  /^Validation failed (for the field \[|\()/i,
  // Angular: HttpErrorResponse and RuntimeError.
  /^(Http failure |NG0\d{3})/i,
  // RxJS: EmptyError.
  /^no elements in sequence$/,
  // Supabase: FunctionsRelayError, FunctionsFetchError, AuthSessionMissingError and its gateway's hint.
  / the Edge Function$|^Auth session missing|^Double check your Supabase/,
  // PostgREST: the errors PGRST200 to PGRST205, and PGRST301.
  / in the schema cache|^JWT expired$/,
  // axios: its adapters.
  /^Unsupported protocol /,
];

/** Words that say that something failed. */
const FAILURE =
  /^(an?|unknown|unexpected|unhandled|exception|internal|http|errors?|status|code|has|occurr?ed|request|operation|execution|fail(ed|ures?)?|with|\d+)$/i;
/** Words that say that something is not valid. */
const INVALIDITY =
  /^(the|your|one|or|more|some|there|of|in|for|is|are|was|were|have|not|did|given|following|please|check|see|details|input|data|form|body|model|content|fields?|param(eter)?s?|arguments?|values?|validation|validate|(in)?valid|bad|problems?|found)$/i;
/** Words that say that the server is at fault. */
const FAULT =
  /^(the|there|was|is|have|we|our|your|this|on|in|of|while|during|when|some(thing)?|went|wrong|oops|sorry|please|try|again|later|server|service|system|application|api|general|generic|unexpectedly|uncaught|fatal|critical|technical|runtime|problem|fault|happened|encountered|process(ing)?|temporarily|unavailable)$/i;

export function isStatus(text: string): boolean {
  return STATUS.test(text);
}

/** Whether it adds nothing to the status. Our own default says more. */
export function isStock(text: string): boolean {
  return (
    isStatus(text) ||
    [FLAG, ...STOCK_SENTENCES].some((each) => each.test(text)) ||
    hasOnly(text, FAILURE)
  );
}

/** Whether it says only that something is not valid, as a headline above the problems does. */
export function isGeneric(text: string): boolean {
  return hasOnly(text.replace(/^\w+ (?=validation failed$)/i, ''), FAILURE, INVALIDITY);
}

/** Whether it is a title that a framework puts above whatever was thrown. */
export function isStockFault(text: string): boolean {
  return hasOnly(text, FAILURE, FAULT);
}

function hasOnly(text: string, ...vocabularies: RegExp[]): boolean {
  const words = text.match(/[\p{L}\d]+/gu) ?? [];
  return words.every((word) => vocabularies.some((vocabulary) => vocabulary.test(word)));
}
