import { isObject } from '../../state/read-values';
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
  if (!hasErrors(body)) return body;
  const keys = Object.keys(body);
  const isResult = keys.length > 1 && keys.every((key) => RESULT_MEMBER.test(key));
  return { ...body, errors: body.errors.map((error) => plainError(error, isResult)) };
}

export function hasErrors(body: unknown): body is { errors: unknown[] } {
  return isObject(body) && Array.isArray(body['errors']) && body['errors'].length > 0;
}

/** GraphQL answers 200 whatever was thrown, so its customary codes say what a status would. */
export function statusOfCode(code: unknown): number {
  const name = typeof code === 'string' ? code.toUpperCase() : '';
  const statuses = { UNAUTHENTICATED: 401, UNAUTHORIZED: 401, FORBIDDEN: 403, NOT_FOUND: 404 };
  return /^INTERNAL[_-]/.test(name) ? 500 : (statuses[name as keyof typeof statuses] ?? 400);
}

function plainError(error: unknown, isResult: boolean): unknown {
  if (!isObject(error) || Array.isArray(error)) return error;
  const { path, ...rest } = error;
  const { locations, extensions, message } = rest;
  const operation = Array.isArray(path) && Object.keys(rest).length === 1 ? String(path[0]) : '';
  if (!isResult && !locations && !extensions && !OPERATION.test(operation)) return error;
  const extra = isObject(extensions) ? extensions : {};
  const text = String(message).slice(0, MAX_SENTENCE);
  const isException =
    Object.values(extra).map(statusOfCode).includes(500) && mayBeAnException(text);
  return { code: extra['code'], ...rest, ...(isException && { message: '' }) };
}
