import type { FieldError } from 'ngrx-alerts';
import { fieldFinder } from '../model/find-field';
import { type Bindings, type Field, type Fields, sameValue } from '../model/form-model';
import { elementsOf } from '../page/field-elements';

/** One of an alert's `fields`, tied to the control that it is about. */
export interface Problem {
  error: FieldError;
  /** None, if the path fits no control, or more than one. */
  control?: object;
  /** The form in which it was found. */
  foundIn?: Fields;
  /** The value that the server turned down. */
  value?: unknown;
  /** Whether the user had changed the field by the time that the answer came. */
  isLate?: boolean;
  /** For a control that had no element then: the whole form, as it was. */
  offPageAt?: Field;
}

/** Ties errors to the form as it was sent, since rows may have moved while they were on their way. */
export function tieProblems(
  errors: readonly FieldError[],
  sent: Fields,
  bound: Bindings,
): Problem[] {
  const find = fieldFinder(sent);
  const [root] = sent.values();
  return errors.map((error) => {
    const field = find(error.field);
    if (!field) return { error };
    const offPageAt = elementsOf(field, sent, bound).length ? undefined : root;
    return { error, control: field.control, foundIn: sent, value: field.value, offPageAt };
  });
}

/** An alert that left unread would look like a success, so its problems stay if all are late. */
export function keepIfAllLate(problems: Problem[], now: Fields): Problem[] {
  if (!problems.every((problem) => isCorrected(problem, now))) return problems;
  return problems.map(({ error, control }) => {
    const field = now.get(control!);
    return { error, control: field?.control, foundIn: now, value: field?.value, isLate: true };
  });
}

/** For an alert that has changed with no new answer: what it said before keeps its control. */
export function keepEarlier(problems: Problem[], earlier: readonly Problem[]): Problem[] {
  const keyOf = ({ error }: Problem): string => `${error.field}\n${error.message}`;
  const known = new Map(earlier.map((problem) => [keyOf(problem), problem]));
  return problems.map((problem) => known.get(keyOf(problem)) ?? problem);
}

/** Its field as it is now, unless that has another value or has left the form. */
export function fieldOf({ control, foundIn, value }: Problem, now: Fields): Field | undefined {
  if (!control) return undefined;
  const field = now.get(control) ?? successorOf(foundIn!.get(control)!, foundIn!, now);
  return field && sameValue(field.value, value) ? field : undefined;
}

function isCorrected(problem: Problem, now: Fields): boolean {
  return !!problem.control && !fieldOf(problem, now);
}

/** The new control for the same field, after the app has rebuilt a group or an array. */
function successorOf(former: Field, before: Fields, now: Fields): Field | undefined {
  const candidates = [...now.values()].filter(
    ({ control, path, value }) =>
      !before.has(control) &&
      sameValue(value, former.value) &&
      columnOf(path) === columnOf(former.path),
  );
  // A row with equal values is the same row, even if it has moved.
  const row = groupValueOf(former, before);
  const inEqualRows = candidates.filter((field) => sameValue(groupValueOf(field, now), row));
  const isInPlace = ({ path }: Field): boolean => sameValue(path, former.path);
  return inEqualRows.find(isInPlace) ?? inEqualRows[0] ?? candidates.find(isInPlace);
}

function groupValueOf({ path }: Field, fields: Fields): unknown {
  const [root] = fields.values();
  return path
    .slice(0, -1)
    .reduce((value, key) => (value as Record<string, unknown>)[key], root.value);
}

function columnOf(path: readonly string[]): string {
  return path.map((part) => (/^\d+$/.test(part) ? '*' : part)).join('.');
}

/** A problem that still holds. */
export interface OpenProblem {
  error: FieldError;
  field?: Field;
  /** Where the user can correct it. There are none for a control that is disabled. */
  elements: readonly HTMLElement[];
  /** Whether it makes its control invalid. */
  marks: boolean;
}

/** The problems that still hold, in the order of the page. Those with no place come last. */
export function openProblems(
  problems: readonly Problem[],
  now: Fields,
  bound: Bindings,
): OpenProblem[] {
  const [root] = now.values();
  const all = problems.flatMap((problem): OpenProblem | [] => {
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

function byPosition({ elements: [a] }: OpenProblem, { elements: [b] }: OpenProblem): number {
  if (a === b) return 0;
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
