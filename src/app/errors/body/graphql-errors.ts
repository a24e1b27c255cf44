import { isObject } from '../../state/read-values';
import { membersOf, valueOf } from './member-roles';
import { MAX_SENTENCE } from './read-sentence';
import { mayBeAnException } from './server-fault';

const RESULT_MEMBER = /^(data|errors|extensions)$/i;
const OPERATION =
  /^(create|update|upsert|insert|delete|remove|add|set|get|save|send|submit|sign|log)[A-Z_]|[a-z](Create|Update|Delete)$|^(login|signup|register)$/;

/**
 * The body with its GraphQL errors as plain ones. Their `path` is a place in the answer and no
 * field. Validators use the same member, so something else has to show that it is GraphQL.
 */
export function plainGraphQlErrors(body: unknown): unknown {
  if (Array.isArray(body)) return body.map(plainGraphQlErrors);
  if (!isObject(body)) return body;
  const keys = Object.keys(body);
  const listKey = keys.find((key) => /^errors$/i.test(key));
  const errors = listKey && body[listKey];
  if (!listKey || !Array.isArray(errors)) return body;
  const isResult = keys.length > 1 && keys.every((key) => RESULT_MEMBER.test(key));
  return { ...body, [listKey]: errors.map((error) => plainError(error, isResult)) };
}

/** GraphQL answers 200 whatever was thrown, and marks a server's fault with a code. */
export function isInternal(code: unknown): boolean {
  return typeof code === 'string' && /^internal[_-]/i.test(code);
}

function plainError(error: unknown, isResult: boolean): unknown {
  if (!isObject(error) || Array.isArray(error)) return error;
  const members = membersOf(error);
  const [path, locations, extensions, message] = ['path', 'locations', 'extensions', 'message'].map(
    (name) => valueOf(members, name),
  );
  const isBare = members.length === 2 && Array.isArray(path) && OPERATION.test(String(path[0]));
  if (!isResult && !locations && !extensions && !isBare) return error;
  const extra = isObject(extensions) ? extensions : {};
  const isException =
    Object.values(extra).some(isInternal) &&
    mayBeAnException(String(message).slice(0, MAX_SENTENCE));
  const kept = members.filter(
    ({ name }) => name !== 'path' && !(isException && name === 'message'),
  );
  return { code: extra['code'], ...Object.fromEntries(kept.map(({ key, value }) => [key, value])) };
}
