import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injectable,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { type StoredAlert, ɵAlertTexts, ɵPage } from 'ngrx-alerts';
import { firstInput, labelOf, legendAround } from '../page/field-elements';
import { reveal, unfold } from '../page/focus';
import { FieldLines } from '../problems/field-lines';
import type { OpenProblem } from '../problems/problem';

/** The problems of one alert, each a link to its control. */
@Component({
  selector: 'ul[appProblemList]',
  template: `
    @for (line of lines(); track $index) {
      <li>
        @if (line.elements.length) {
          <a [href]="hrefOf(line)" (click)="follow(line, $event)">{{ line.text }}</a>
        } @else {
          {{ line.text }}
        }
      </li>
    }
    @for (line of plainLines(); track $index) {
      <li>{{ line }}</li>
    }
  `,
  styles: `
    app-alert .alerts-problems:not(:has(> * + *), .alerts-details + *) {
      padding: 0;

      > * {
        list-style: none;
      }
    }

    /* With its line, a link is the 24 px that a finger needs. */
    .alerts-problems:where(.alerts-details) > * + * {
      margin-top: 0.25rem;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'alerts-details alerts-problems' },
})
export class ProblemList {
  readonly lines = input.required<readonly SummaryLine[]>({ alias: 'appProblemList' });
  /** These end the list. */
  readonly plainLines = input<readonly string[]>([]);

  readonly #page = inject(ɵPage);

  /** A bare fragment would lead to the `<base>`, which is another page. */
  protected hrefOf({ elements }: SummaryLine): string {
    const { pathname, search } = this.#page.document.location;
    return `${pathname}${search}#${elements[0].id}`;
  }

  protected follow({ elements, label }: SummaryLine, click: Event): void {
    click.preventDefault();
    const input = firstInput(elements);
    unfold(input);
    reveal(this.#page, label?.offsetHeight ? label : elements[0], input);
  }
}

/** One problem in the summary. With no elements, it is no link. */
export interface SummaryLine extends OpenProblem {
  text: string;
  label?: HTMLElement;
}

/** Words each problem under its control's own label. */
export function summaryLines(problems: readonly OpenProblem[], words: FieldLines): SummaryLine[] {
  const labels = problems.map(({ elements, field }) =>
    elements.length ? labelOf(elements, !!field?.children) : { text: '' },
  );
  const keys = problems.map(({ field }, index) => labels[index].text + rowIn(field?.path));
  const controlsByKey = new Map<string, Set<unknown>>();
  problems.forEach(({ field }, index) => {
    controlsByKey.set(keys[index], (controlsByKey.get(keys[index]) ?? new Set()).add(field));
  });

  return problems.map((problem, index) => {
    const { error, field, elements } = problem;
    const { text, element: label } = labels[index];
    // A billing and a shipping address each have a "Postcode".
    const hasTwin = text && controlsByKey.get(keys[index])!.size > 1;
    const legend = hasTwin && legendAround(elements[0]);
    const name = legend && legend !== text ? `${text} (${legend})` : text;
    return { ...problem, label, text: words.lineOf(error, name, field?.path.join('.')) };
  });
}

function rowIn(path: readonly string[] = []): string {
  return path.filter((part) => /^\d+$/.test(part)).join('.');
}

/** Leaves out of an alert the lines that the summary lists as links. */
@Injectable()
export class SummaryTexts extends ɵAlertTexts {
  readonly #lines = inject(FieldLines);

  override contentOf(alert: StoredAlert): ReturnType<ɵAlertTexts['contentOf']> {
    return super.contentOf(alert.fields ? { ...alert, ...this.#lines.rest(alert) } : alert);
  }
}
