import { ChangeDetectorRef, getDebugNode, signal, untracked } from '@angular/core';
import {
  type AbstractControl,
  type AbstractControlDirective,
  ControlContainer,
  type FormGroup,
  NgControl,
  type ValidatorFn,
} from '@angular/forms';
import {
  type Bindings,
  type Field,
  type Fields,
  type FormModel,
  type Mark,
  type Marks,
  sameValue,
} from './form-model';

/** A reactive or template-driven form. */
export class ControlForm implements FormModel {
  readonly #revision = signal(0);
  readonly #directives = new WeakMap<Element, AbstractControlDirective | null>();
  #marks: Marks = new Map();

  constructor(
    readonly root: AbstractControl,
    private readonly host: HTMLElement,
  ) {}

  /** Call it when a value or the page has changed, since neither is a signal. */
  refresh(): void {
    untracked(() => this.#revision.update((revision) => revision + 1));
  }

  fields(): Fields {
    this.#revision();
    const fields = new Map<object, Field>();
    const visit = (control: AbstractControl, path: string[]): void => {
      const { controls } = control as Partial<FormGroup>;
      const { disabled } = control;
      const value: unknown = control.getRawValue();
      const children = controls && Object.values(controls);
      fields.set(control, { control, path, value, children, disabled });
      for (const [key, child] of Object.entries(controls ?? {})) visit(child, [...path, key]);
    };
    visit(this.root, []);
    return fields;
  }

  /** No control knows its element, but Angular gives each bound element one of these classes. */
  bindings(): Bindings {
    this.#revision();
    const bindings = new Map<object, HTMLElement[]>();
    const page = this.host.getRootNode() as ParentNode;
    for (const element of page.querySelectorAll<HTMLElement>('.ng-pristine, .ng-dirty')) {
      const control = this.#directiveOn(element)?.control;
      if (control && !bindings.get(control)?.push(element)) bindings.set(control, [element]);
    }
    return bindings;
  }

  mark(marks: Marks): void {
    const before = this.#marks;
    this.#marks = marks;
    for (const control of new Set([...before.keys(), ...marks.keys()]) as Set<AbstractControl>) {
      const mark = marks.get(control);
      if (mark) control.addValidators(this.#validate);
      else control.removeValidators(this.#validate);
      if (mark && !before.has(control)) control.markAsTouched();
      this.#setServerError(control, mark, (mark ?? before.get(control)!).elements);
    }
  }

  /** An async validator replaces all of a control's errors when it ends, and may emit no event. */
  hasLostMark(): boolean {
    return [...this.#marks.keys()].some(
      (control) => !(control as AbstractControl).hasError('server'),
    );
  }

  /** Keeps the error through each validation, which would otherwise wipe it. */
  readonly #validate: ValidatorFn = (control) => {
    const mark = this.#marks.get(control);
    if (mark && sameValue(control.getRawValue(), mark.value)) return { server: mark.messages };
    // The change may have been made with `emitEvent: false`.
    this.refresh();
    return null;
  };

  /** Validating would report a change of value, and run the asynchronous validators again. */
  #setServerError(
    control: AbstractControl,
    mark: Mark | undefined,
    elements: readonly HTMLElement[],
  ): void {
    const { server, ...own } = control.errors ?? {};
    if (sameValue(server, mark?.messages)) return;
    const errors = mark ? { ...own, server: mark.messages } : own;
    control.setErrors(Object.keys(errors).length ? errors : null);
    // The app's own message may be in an OnPush view, and `errors` is no signal.
    getDebugNode(elements[0] ?? this.host)
      ?.injector.get(ChangeDetectorRef, null)
      ?.markForCheck();
  }

  /** Angular has no other public way from an element to its directives. */
  #directiveOn(element: Element): AbstractControlDirective | null {
    if (!this.#directives.has(element)) {
      const injector = getDebugNode(element)?.injector;
      const directive =
        injector?.get(NgControl, null, { self: true }) ??
        injector?.get(ControlContainer, null, { self: true });
      this.#directives.set(element, directive ?? null);
    }
    return this.#directives.get(element)!;
  }
}
