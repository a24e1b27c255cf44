import { PREDICATE } from '../name-field';
import { toPath } from './field-name';
import type { Problem } from './find-problems';

const OPENING = /^(?:property |each value in |body\/)?(["'`]?)([a-z][\w./[\]]{1,99})\1(:?) (.+)/;
const DEMAND =
  /^(length )?(must|should|has to|needs|(can ?not|can't|may not) be (blank|empty|null)|is (a )?(required|missing|invalid|too \w+))\b/;
/** `email`, `first_name`, `firstName` or `lines[0].price`, but neither `notes.zip` nor `eBay`. */
const SURELY_A_NAME = /^[a-z]{2,}(_[a-z\d]+|[A-Z][a-z\d]+)*($|[./[]\d{1,3}(\]|[./][a-z]|$))/;
/** After a less sure name such as `address.zip`, only these are a validator's words. */
const RULE = /^(length )?(must|should|is required)/;
const NO_FIELD = /^(you|we|it|they|th(is|at|ere)|value|input|request|error|warning)$/;
const BETWEEN_SENTENCES =
  /\s*\n\s*|(?<=\.),? (?=["'`a-z])|[,;] (?=body\/|["'`a-z]\S{3,} (?:must|should) |[a-z]\S*: )/;

/**
 * Gives each sentence of a validator's list to the field that it opens with, as in Nest's
 * `["email must be an email"]`. A lone sentence is no list, unless it opens with Fastify's `body/`.
 */
export function withOpeningFields(problems: Problem[]): Problem[] {
  const all = problems.map(splitByField);
  const isValidators = all.flat().some(({ isDemand }) => isDemand);
  return problems.flatMap((problem, at) => (isValidators && all[at].length ? all[at] : problem));
}

/** A problem for each sentence of the message, or none unless all of them open with a field. */
function splitByField({ message, leads, code }: Problem): (Problem & { isDemand: boolean })[] {
  const sentences = message.split(BETWEEN_SENTENCES);
  const isFastifys = message.startsWith('body/');
  if (leads && sentences.length === 1 && !isFastifys) return [];
  const parts = sentences.flatMap((sentence) => {
    const [, , name, colon, rest] = OPENING.exec(sentence) ?? [];
    if (!name || NO_FIELD.test(name)) return [];
    const isSure = isFastifys || SURELY_A_NAME.test(name);
    const isDemand = isSure && (!!colon || DEMAND.test(rest));
    if (!isDemand && !(isSure ? PREDICATE : RULE).test(rest)) return [];
    const said = colon ? rest : sentence.replace(/^body\//, '');
    return { message: said, path: toPath(name), code, leads: false, isDemand };
  });
  return parts.length === sentences.length ? parts : [];
}
