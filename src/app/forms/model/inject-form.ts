import { afterNextRender, computed, effect, inject, type Signal, signal } from '@angular/core';
import { AbstractControl, ControlContainer, NgForm } from '@angular/forms';
import { ɵPage } from 'ngrx-alerts';
import { merge } from 'rxjs';
import { ControlForm } from './control-form';
import type { FormModel } from './form-model';
import { type SignalField, SignalForm } from './signal-form';

export interface FormSource {
  readonly model: Signal<FormModel | undefined>;
  /** Call it on each check, since the group of a `[formGroup]` is no signal. */
  check(): void;
}

/** Follows the form that is given, or else the one around `host`. */
export function injectForm(
  host: HTMLElement,
  given: Signal<AbstractControl | SignalField | undefined>,
): FormSource {
  const container = inject(ControlContainer, { optional: true });
  const around = signal<AbstractControl | null | undefined>(undefined);
  // `ngModel` adds its control, and then its value, in microtasks after the first render.
  // On the server there is no page to ask, so the form is never ready.
  const isReady = signal(inject(ɵPage).isBrowser && !(container?.formDirective instanceof NgForm));
  afterNextRender(() => queueMicrotask(() => isReady.set(true)));

  const root = computed(() => (isReady() ? (given() ?? around()) : undefined));
  const model = computed(() => {
    const form = root();
    if (!form) return undefined;
    return form instanceof AbstractControl ? new ControlForm(form, host) : new SignalForm(form);
  });
  let followed: ControlForm | undefined;
  effect((onCleanup) => {
    const form = model();
    followed = form instanceof ControlForm ? form : undefined;
    if (!(form instanceof ControlForm)) return;
    const subscription = merge(form.root.valueChanges, form.root.statusChanges).subscribe(() =>
      form.refresh(),
    );
    onCleanup(() => subscription.unsubscribe());
  });
  const check = (): void => {
    around.set(container?.control);
    if (followed?.hasLostMark()) followed.refresh();
  };
  return { model, check };
}
