import { signal, type WritableSignal } from '@angular/core';

/** What a server said of a control, and of which value. */
export interface Mark {
  messages: string[];
  value: unknown;
  elements: readonly HTMLElement[];
  isGroup: boolean;
}

export type Marks = ReadonlyMap<object, Mark>;

/** By control, so that `<app-field-alert>` and a schema find it from anywhere, with no provider. */
const marks = /* @__PURE__ */ new WeakMap<object, WritableSignal<Mark | undefined>>();

export function markOf(control: object): WritableSignal<Mark | undefined> {
  if (!marks.has(control)) marks.set(control, signal(undefined));
  return marks.get(control)!;
}

/** One control or group of a form, as it is at one moment. */
export interface Field {
  /** An `AbstractControl`, or a `FieldTree` of Signal Forms. */
  control: object;
  /** From the form's root, whose own path is empty. */
  path: readonly string[];
  value: unknown;
  /** The controls that a group or an array holds. Any other control has none. */
  children?: object[];
  disabled: boolean;
}

/** A form's fields by their controls. A group comes before what it holds. */
export type Fields = ReadonlyMap<object, Field>;

/** The elements that each control is bound to, in the order of the page. */
export type Bindings = ReadonlyMap<object, readonly HTMLElement[]>;

/** What differs between Angular's kinds of form. Both readers are reactive. */
export interface FormModel {
  readonly root: object;
  fields(): Fields;
  bindings(): Bindings;
  /** Gives these controls their server's errors, and takes all others away. */
  mark(marks: Marks): void;
}

/** Whether two values of a control are equal. A file, or any other instance, equals only itself. */
export function sameValue(a: unknown, b: unknown, depth = 20): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (!depth || !isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => sameValue(a[key], b[key], depth - 1))
  );
}

export function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}
