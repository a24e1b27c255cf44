import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  type DoCheck,
  ElementRef,
  inject,
  input,
  type InputSignal,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { AlertOutlet, AlertView, type StoredAlert, ɵAlertTexts, ɵRuntimeLoader } from 'ngrx-alerts';
import { injectForm } from './model/inject-form';
import type { SignalField } from './model/signal-form';
import { injectFocusSummary } from './page/focus';
import { holdDuringPress } from './page/hold-during-press';
import { Answers } from './problems/answers';
import { FieldLines } from './problems/field-lines';
import { keepFormMarked } from './problems/keep-form-marked';
import { openProblems } from './problems/problem';
import { ProblemList, type SummaryLine, summaryLines, SummaryTexts } from './summary/problem-list';

/**
 * A form's outlet. It puts an alert's `fields` on the form's controls as the error `server`, and
 * lists them as links.
 *
 * ```html
 * <form [formGroup]="form" (ngSubmit)="save()">
 *   <app-form-alerts key="user" />
 * </form>
 * ```
 */
@Component({
  selector: 'app-form-alerts',
  imports: [AlertOutlet, AlertView, ProblemList],
  template: `
    <app-alerts [key]="key()" appearance="inline" [clearOnDestroy]="clearOnDestroy()">
      <ng-template appAlertView="ɵfields" let-alert>
        <ul [appProblemList]="linesOf(alert)" [plainLines]="words.unreadLines(alert)"></ul>
      </ng-template>
    </app-alerts>
  `,
  styles: `
    app-form-alerts:where(.alerts-form) {
      display: block;

      app-alert-item:last-of-type > app-alert {
        margin-bottom: 1rem;
      }
    }
  `,
  viewProviders: [{ provide: ɵAlertTexts, useClass: SummaryTexts }],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'alerts-form' },
})
export class FormAlerts implements DoCheck {
  /** The `alertKey` to show. */
  readonly key = input.required<string>();
  // An inferred type would give `AbstractControl` three type arguments, and Angular 19 takes two.
  /** A form of Signal Forms, or a `FormGroup`. Default: the `formGroup` or `ngForm` around it. */
  readonly form: InputSignal<AbstractControl | SignalField | undefined> = input();
  /** Removes this key's alerts with the form, so that the next one opens unmarked. Default: true. */
  readonly clearOnDestroy = input(true, { transform: booleanAttribute });

  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly words = inject(FieldLines);
  readonly #source = injectForm(this.#host, this.form);
  /** The key, once it can be read: an action may come before the first check. */
  readonly #checkedKey = signal<string | undefined>(undefined);

  readonly #answers = new Answers(
    this.#host,
    this.#checkedKey,
    this.#source.model,
    injectFocusSummary(this.#host),
  );

  readonly #problems = computed(() => {
    const answers = this.#answers.all();
    const form = this.#source.model();
    if (!form || !answers.length) return new Map<StoredAlert, never[]>();
    const [fields, bindings] = [form.fields(), form.bindings()];
    return new Map(
      answers.map(({ alert, problems }) => [alert, openProblems(problems, fields, bindings)]),
    );
  });

  readonly #lines = holdDuringPress(
    () =>
      new Map([...this.#problems()].map(([alert, all]) => [alert, summaryLines(all, this.words)])),
  );
  /** An alert that is leaving keeps its last lines, so that its box does not jump. */
  readonly #lastLines = new WeakMap<StoredAlert, readonly SummaryLine[]>();

  constructor() {
    keepFormMarked(this.#host, this.#source.model, this.#problems);
    const loader = inject(ɵRuntimeLoader);
    inject(DestroyRef).onDestroy(() => {
      const key = this.#checkedKey();
      if (key && !this.clearOnDestroy()) loader.run(({ failures }) => failures.keep(key));
    });
  }

  ngDoCheck(): void {
    this.#checkedKey.set(this.key());
    this.#source.check();
  }

  protected linesOf(alert: StoredAlert): readonly SummaryLine[] {
    const lines = this.#lines().get(alert);
    if (lines?.length) this.#lastLines.set(alert, lines);
    if (!this.#lastLines.has(alert)) {
      const unplaced = alert.fields?.map((error) => ({ error, elements: [], marks: false }));
      this.#lastLines.set(alert, summaryLines(unplaced ?? [], this.words));
    }
    return this.#lastLines.get(alert)!;
  }
}
