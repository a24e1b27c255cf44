import type { FieldError } from 'ngrx-alerts';
import { type Bindings, type Field, type Fields, sameValue } from '../model/form-model';
import { elementsOf } from '../page/field-elements';
import { fieldOf, type Problem } from './problem';

/** A problem that still holds. */
export interface Standing {
  error: FieldError;
  field?: Field;
  /** Where the user can correct it. There are none for a control that is disabled. */
  elements: readonly HTMLElement[];
  /** Whether it makes its control invalid. */
  marks: boolean;
}

/** The problems that still hold, in the order of the page. Those with no place come last. */
export function standing(problems: readonly Problem[], now: Fields, bound: Bindings): Standing[] {
  const [root] = now.values();
  const all = problems.flatMap((problem): Standing | [] => {
    const { error, control, isLate, offPageAt } = problem;
    const field = fieldOf(problem, now);
    if (control && !field) return [];
    if (!field || field.disabled) return { error, field, elements: [], marks: false };
    const elements = elementsOf(field, now, bound);
    // What the user cannot reach must not block the form: any other change lifts it.
    const holds = elements.length > 0 || (!!offPageAt && sameValue(offPageAt.value, root.value));
    return { error, field, elements, marks: holds && !isLate };
  });
  return [
    ...all.filter(({ elements }) => elements.length).sort(byPosition),
    ...all.filter(({ elements }) => !elements.length),
  ];
}

function byPosition({ elements: [a] }: Standing, { elements: [b] }: Standing): number {
  if (a === b) return 0;
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
