import { inject, Injectable } from '@angular/core';
import { type StoredAlert, ɵAlertTexts } from 'ngrx-alerts';
import { labelOf, legendAround } from '../page/field-elements';
import { FieldLines } from '../problems/field-lines';
import type { OpenProblem } from '../problems/problem';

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
  private readonly lines = inject(FieldLines);

  override contentOf(alert: StoredAlert): ReturnType<ɵAlertTexts['contentOf']> {
    return super.contentOf(alert.fields ? { ...alert, ...this.lines.rest(alert) } : alert);
  }
}
