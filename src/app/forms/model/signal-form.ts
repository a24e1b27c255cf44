import { signal, type WritableSignal } from '@angular/core';
import { ɵwarn } from 'ngrx-alerts';
import { orElse } from '../../state/read-values';
import {
  type Bindings,
  type Field,
  type Fields,
  type FormModel,
  isPlain,
  type Marks,
  sameValue,
} from './form-model';

/** What is used of a `FieldTree`. It is not imported, since Angular 19 and 20 have none. */
export type SignalField = () => {
  value(): unknown;
  disabled(): boolean;
  hidden(): boolean;
  readonly(): boolean;
  errors(): readonly { kind: string }[];
  formFieldBindings(): readonly { element: HTMLElement }[];
  markAsTouched(): void;
};

/** A form of Signal Forms. Its errors come from its schema, through `serverErrors`. */
export class SignalForm implements FormModel {
  #hasWarned = false;

  constructor(readonly root: SignalField) {}

  fields(): Fields {
    const fields = new Map<object, Field>();
    const visit = (control: SignalField, path: string[]): void => {
      const state = control();
      const value = state.value();
      const disabled = state.disabled() || state.hidden() || state.readonly();
      // A list may be the value of one control, such as a multiple select.
      const isGroup = isPlain(value) && !state.formFieldBindings().length;
      const tree = control as unknown as Record<string, SignalField>;
      const keys = isGroup ? Object.keys(value).filter((key) => tree[key]) : undefined;
      const children = keys?.map((key) => tree[key]);
      fields.set(control, { control, path, value, children, disabled });
      for (const key of keys ?? []) visit(tree[key], [...path, key]);
    };
    visit(this.root, []);
    return fields;
  }

  bindings(): Bindings {
    const controls = [...this.fields().keys()] as SignalField[];
    return new Map(
      controls.map((control) => [
        control,
        control()
          .formFieldBindings()
          .map(({ element }) => element),
      ]),
    );
  }

  mark(marks: Marks): void {
    const marked = marksOfForm(this.root);
    const added = [...marks.keys()].filter((each) => !marked().has(each)) as SignalField[];
    marked.set(marks);
    for (const control of added) control().markAsTouched();
    if (ngDevMode && added.length) this.#warnIfValid(added[0]);
  }

  #warnIfValid(control: SignalField): void {
    const errors = control().errors();
    if (this.#hasWarned || errors.some(({ kind }) => kind === 'server')) return;
    this.#hasWarned = true;
    ɵwarn(
      "The server's errors leave this form valid. Add validateTree(path, serverErrors) to its schema.",
    );
  }
}

const marksByForm = /* @__PURE__ */ new WeakMap<object, WritableSignal<Marks>>();

function marksOfForm(root: object): WritableSignal<Marks> {
  if (!marksByForm.has(root)) marksByForm.set(root, signal(new Map()));
  return marksByForm.get(root)!;
}

/**
 * A validator for Signal Forms. It gives a field an error of the kind `server` for each message
 * that `<app-form-alerts>` has for it.
 *
 * ```ts
 * readonly form = form(this.user, (user) => validateTree(user, serverErrors));
 * ```
 */
export function serverErrors<Tree extends object>(context: {
  readonly fieldTree: Tree;
}): { kind: 'server'; message: string; fieldTree: Tree }[] {
  return [...marksOfForm(context.fieldTree)()].flatMap(([control, { messages, value }]) => {
    const fieldTree = control as Tree & (() => { value(): unknown });
    // A row that was removed from its array throws.
    return orElse(() => sameValue(fieldTree().value(), value), false)
      ? messages.map((message) => ({ kind: 'server' as const, message, fieldTree }))
      : [];
  });
}
