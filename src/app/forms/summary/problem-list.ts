import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { ɵPage } from 'ngrx-alerts';
import { firstInput } from '../page/field-elements';
import { reveal, unfold } from '../page/focus';
import type { SummaryLine } from './summary-lines';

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

  private readonly page = inject(ɵPage);

  /** A bare fragment would lead to the `<base>`, which is another page. */
  protected hrefOf({ elements }: SummaryLine): string {
    const { pathname, search } = this.page.document.location;
    return `${pathname}${search}#${elements[0].id}`;
  }

  protected follow({ elements, label }: SummaryLine, click: Event): void {
    click.preventDefault();
    const input = firstInput(elements);
    unfold(input);
    reveal(this.page, label?.offsetHeight ? label : elements[0], input);
  }
}
