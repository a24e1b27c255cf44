import {
  type Alert,
  ALERT_TYPES,
  type AlertChanges,
  type AlertText,
  type AlertType,
  type FieldError,
  type OwnAction,
  type PlainAlert,
  type PrivateFields,
} from './alert.model';
import { isEmpty, isObject, readJson, readText, unwrapSafeHtml } from './read-values';

/** Gives the value as the field stores it, or `undefined` when it is of no use. */
type Reader = (value: unknown) => unknown;

const flag: Reader = (value) => (typeof value === 'boolean' ? value : undefined);

const name: Reader = (value) =>
  (typeof value === 'string' && value) || Number.isFinite(value) ? String(value) : undefined;

const clamped = (value: unknown, max: number): number | undefined =>
  typeof value === 'number' && !Number.isNaN(value) ? Math.min(Math.max(value, 0), max) : undefined;

function readList(value: unknown, read: Reader): unknown[] | undefined {
  const items = (Array.isArray(value) ? value : [value]).map(read).filter(Boolean);
  return items.length ? items : undefined;
}

/** The longest delay that a browser's timer can hold. */
export const MAX_DURATION = 2 ** 31 - 1;

const ACTION_READERS: Record<keyof OwnAction, Reader> = {
  label: readText,
  name,
  data: readJson,
  dispatch: (value) => {
    const action = readJson(value);
    return isObject(action) && 'type' in action && typeof action['type'] === 'string'
      ? action
      : undefined;
  },
  keepOpen: flag,
  ɵbusy: flag,
};

const FIELD_READERS: Record<keyof FieldError, Reader> = {
  field: name,
  message: (value) => readText(name(value)),
  code: name,
  translatable: (value) => (Array.isArray(value) ? readText(value) : undefined),
};

const ALERT_READERS: Record<keyof (Alert & PrivateFields), Reader> = {
  id: name,
  alertKey: name,
  alertType: readAlertType,
  message: readText,
  text: readText,
  title: readText,
  details: (value) => readList(value, readText),
  fields: (value) => readList(value, readFieldError),
  ɵunreadFields: (value) => clamped(value, Number.MAX_SAFE_INTEGER),
  actions: (value) => readList(value, readAction),
  view: name,
  data: readJson,
  dismissible: flag,
  duration: (value) => (value === Infinity ? 0 : clamped(value, MAX_DURATION)),
  keepAfterRouteChange: (value) => (value === 'always' ? value : flag(value)),
  position: (value) =>
    typeof value === 'string' &&
    /^(center|(top|bottom)-(left|center|right|start|end|full-width))$/.test(value)
      ? value
      : undefined,
  progress: (value) => (value === 'indeterminate' ? value : clamped(value, 100)),
  deadline: (value) => (Number.isFinite(value) ? value : undefined),
  ɵdeadlineText: readText,
  className: name,
  closeButton: flag,
  tapToDismiss: flag,
  countdownBar: flag,
  pauseOnHover: flag,
  ɵcountsUnseen: flag,
};

/** A type in any letter case; `warn` is `warning`, and all that is unknown is `danger`. */
export function readAlertType(value: unknown): AlertType {
  const type = typeof value === 'string' && value.toLowerCase().replace(/^warn$/, 'warning');
  return ALERT_TYPES.find((known) => known === type) ?? 'danger';
}

/**
 * A JSON copy of the usable fields of `input`. It never throws, whatever it is given.
 * With `keepEmpty`, a field that is there but empty stays as `null`.
 */
export function readAlert(input: unknown, keepEmpty = false): PlainAlert {
  try {
    const fields: Record<string, unknown> =
      !isObject(input) || input instanceof Error ? { text: input } : input;
    const message = fields['message'];
    // The sentence of a thrown error is not markup, wherever it was put.
    const thrown = isObject(message) && !Array.isArray(message) && !unwrapSafeHtml(message);
    return readFields(
      thrown ? { ...fields, message: null, text: fields['text'] ?? message } : fields,
      ALERT_READERS,
      keepEmpty,
    );
  } catch {
    // A getter or a proxy threw.
    return {};
  }
}

/** A field to remove becomes `null`, because `undefined` would not survive an exported log. */
export function readChanges(input: unknown): AlertChanges {
  const changes = readAlert(input, true);
  delete changes.id;
  return changes;
}

/** For an option that takes a text or a partial alert. */
export function asAlert(content: AlertText | Alert | undefined): Alert {
  return isObject(content) && !Array.isArray(content)
    ? (content as Alert)
    : { text: content as AlertText };
}

/** Lays the app's own fields over an error's alert. A `message` takes the place of its sentence. */
export function overlay(alert: Alert, overrides: Alert | undefined): Alert {
  const given = Object.entries(overrides ?? {}).filter(([, value]) => value != null);
  const kept = Object.entries(alert).filter(([field]) => field !== 'text' || !overrides?.message);
  return Object.fromEntries([...kept, ...given]);
}

function readAction(value: unknown): object | undefined {
  const action = isObject(value) ? readFields(value, ACTION_READERS, false) : {};
  return 'label' in action ? action : undefined;
}

function readFieldError(value: unknown): object | undefined {
  const error = isObject(value) ? readFields(value, FIELD_READERS, false) : {};
  return 'field' in error && 'message' in error ? error : undefined;
}

function readFields(
  input: Record<string, unknown>,
  readers: Record<string, Reader>,
  keepEmpty: boolean,
): object {
  const copy: Record<string, unknown> = {};
  for (const field in input) {
    if (!Object.hasOwn(readers, field)) continue;
    const raw = input[field];
    const value = raw == null ? undefined : readers[field](raw);
    if (value !== undefined) copy[field] = value;
    else if (keepEmpty && isEmpty(raw)) copy[field] = null;
  }
  return copy;
}
