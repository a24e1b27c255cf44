import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type DoCheck,
  ElementRef,
  inject,
  input,
  type InputSignal,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { type AbstractControl, ControlContainer } from '@angular/forms';
import { ɵPage, ɵwarn } from 'ngrx-alerts';
import { type Mark, markOf } from './model/form-model';
import type { SignalField } from './model/signal-form';
import { describe } from './page/field-description';
import { groupsAround, inputOf } from './page/field-elements';
import { holdDuringPress } from './page/hold-during-press';

/**
 * Shows what the server said of one control, and ties it to that control for screen readers.
 *
 * ```html
 * <input id="email" formControlName="email" />
 * <app-field-alert for="email" />
 * ```
 */
@Component({
  selector: 'app-field-alert',
  template: `
    @for (message of mark()?.messages; track $index) {
      <span>{{ message }}</span>
    }
  `,
  styleUrl: './field-alert.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'alerts-field', '[attr.hidden]': 'mark() ? null : ""' },
})
export class FieldAlert implements DoCheck {
  // An inferred type would give `AbstractControl` three type arguments, and Angular 19 takes two.
  /** A control's name or path in the group around it, the control, or a field of Signal Forms. */
  readonly for: InputSignal<string | number | AbstractControl | SignalField> = input.required();

  readonly #container = inject(ControlContainer, { optional: true });
  readonly #control = signal<object | undefined>(undefined);

  protected readonly mark = holdDuringPress(() => {
    const control = this.#control();
    return control && markOf(control)();
  });

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // After the render, in which a library such as Material sets the same attributes.
    afterRenderEffect((onCleanup) => {
      const mark = this.mark();
      if (mark?.elements.length) onCleanup(flagField(mark, host));
    });

    if (ngDevMode) {
      const page = inject(ɵPage);
      afterNextRender(() => page.afterRender(() => this.#warnIfUnknown()));
    }
  }

  /** A form may add or replace its controls at any time, and tells no signal. */
  ngDoCheck(): void {
    this.#control.set(this.#find());
  }

  #find(): object | undefined {
    const wanted = this.for();
    if (typeof wanted === 'object' || typeof wanted === 'function') return wanted;
    const group = this.#container?.control;
    // The name of an `ngModel` may have a dot in it.
    return group?.get([wanted]) ?? group?.get(String(wanted)) ?? undefined;
  }

  #warnIfUnknown(): void {
    if (this.#find()) return;
    const names = Object.keys(this.#container?.control?.getRawValue() ?? {}).join(', ');
    ɵwarn(
      `<app-field-alert for="${String(this.for())}"> finds no such control. ` +
        (names ? `Its group has: ${names}.` : 'Put it in a form, or bind [for] to the field.'),
    );
  }
}

/** Bootstrap draws a field as wrong by a class, and not by `aria-invalid`. */
const BOOTSTRAP_FIELD = '.form-control, .form-select, .form-check-input';

/** Ties messages to their control for a screen reader, and gives the function that undoes it. */
function flagField({ elements, isGroup }: Mark, messages: HTMLElement): () => void {
  const undo = isGroup
    ? [describe(groupsAround(elements)[0] ?? inputOf(elements[0]), messages)]
    : elements
        .map((element) => (element.matches('[role=radiogroup]') ? element : inputOf(element)))
        .flatMap((input) => [describe(input, messages), setInvalid(input)]);
  return () => undo.forEach((each) => each());
}

/** What the app or its library has set, or sets from now on, is theirs. */
function setInvalid(input: HTMLElement): () => void {
  const before = input.getAttribute('aria-invalid');
  const addsClass = input.matches(BOOTSTRAP_FIELD) && !input.matches('.is-invalid');
  input.setAttribute('aria-invalid', 'true');
  if (addsClass) input.classList.add('is-invalid');
  return () => {
    if (addsClass) input.classList.remove('is-invalid');
    if (before === null) input.removeAttribute('aria-invalid');
    else if (before !== 'true') input.setAttribute('aria-invalid', before);
  };
}
