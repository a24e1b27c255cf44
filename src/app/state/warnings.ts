import { ALERT_TYPES, type AlertChanges, MAX_TEXT_LENGTH } from './alert.model';
import { isHttpError } from './find-cause';
import { isEmpty, isObject } from './read-values';

/** Call it under `if (ngDevMode)`, so that a production build drops the text. */
export function warn(problem: string, ...evidence: unknown[]): void {
  console.warn(`[ngrx-alerts] ${problem}`, ...evidence);
}

/** Calls a function that the app gave. If it throws, the default stands. */
export function askApp<Answer>(ask: () => Answer): Answer | undefined {
  try {
    return ask();
  } catch (error) {
    if (ngDevMode) warn('A function that was given as an option threw, so it is ignored:', error);
    return undefined;
  }
}

/** Warns about a name that nobody registered, and lists the names that would have worked. */
export function warnUnknown(
  kind: string,
  name: string,
  known: Iterable<string>,
  fix: string,
): void {
  const names = [...known].map((each) => `"${each}"`).join(', ') || 'none';
  warn(`Unknown ${kind} "${name}". Registered: ${names}. ${fix}`);
}

/** Tells the developer what of `input` did not reach `kept`, and why. */
export function warnAboutFields(input: unknown, kept: AlertChanges): void {
  try {
    if (isHttpError(input) || (isObject(input) && Object.values(input).some(isHttpError))) {
      warn(
        'An HttpErrorResponse has no words for users. Use addAlert({ alert: errorAlert(error) }):',
        input,
      );
      return;
    }
    if (!isObject(input) || input instanceof Error) {
      warn('An alert must be an object such as { text: "Saved" }, but this was given:', input);
      return;
    }
    for (const [field, value] of Object.entries(input)) {
      const problem = isEmpty(value) ? null : problemWith(field, value, kept);
      if (problem) warn(`The alert's "${field}" ${problem}:`, value);
    }
  } catch (error) {
    warn('The alert could not be read, because one of its properties threw:', error);
  }
}

export function warnIfBlank(alert: AlertChanges): void {
  const { message, text, title, details, fields, view } = alert;
  if (!(message ?? text ?? title ?? details ?? fields ?? view)) {
    warn('The alert has no message, text, title, details or view, so it shows a generic label.');
  }
}

function problemWith(field: string, value: unknown, kept: Record<string, unknown>): string | null {
  const result = kept[field];
  if (field === 'alertType' && result !== value) {
    return `is not one of ${ALERT_TYPES.join(', ')}, and counts as "${String(result)}"`;
  }
  if (result == null) {
    return field === 'message' && value instanceof Error
      ? 'is an Error, which belongs in "text" and is shown as text'
      : 'is left out, because there is no such field or it cannot hold this value';
  }
  if (typeof result === 'string' && result.length > MAX_TEXT_LENGTH) {
    return `is cut to ${MAX_TEXT_LENGTH} characters`;
  }
  const isList = field === 'details' || field === 'actions';
  return isList && Array.isArray(value) && value.length > (result as unknown[]).length
    ? 'has entries with no text, which are left out'
    : null;
}
