import { isTabbable, tabbable } from 'tabbable';
import type { Bindings, Field, Fields } from '../model/form-model';
import { elementsIn } from './field-description';
import { ANY_DISPLAY } from './focus';

const NATIVE = 'input:not([type=hidden]), select, textarea';
const GROUP = 'fieldset, [role=group], [role=radiogroup]';
/** What may stand in a label and is no part of the name. */
const NOT_A_NAME = `${NATIVE}, button, app-field-alert, [aria-hidden=true], [hidden]`;

/** The elements on the page that are bound to a control, or else to those in its group. */
export function elementsOf(field: Field, fields: Fields, bound: Bindings): readonly HTMLElement[] {
  const own = bound.get(field.control)?.filter((each) => !each.matches('input[type=hidden]'));
  if (own?.length) return own;
  return (field.children ?? []).flatMap((child) => elementsOf(fields.get(child)!, fields, bound));
}

/** What takes focus in a bound element, which may be a component around an input. */
export function inputOf(element: HTMLElement): HTMLElement {
  if (element.matches(NATIVE) || isTabbable(element, ANY_DISPLAY)) return element;
  const find = (selector: string): HTMLElement | null =>
    element.querySelector(`:is(${selector}):not(:disabled)`);
  return (
    find('[type=radio]:checked') ??
    find(NATIVE) ??
    (tabbable(element, ANY_DISPLAY)[0] as HTMLElement | undefined) ??
    element
  );
}

/** The input that Tab would reach first: of radio buttons, the one that is checked. */
export function firstInput(elements: readonly HTMLElement[]): HTMLElement {
  return inputOf(elements.find((each) => each.matches('[type=radio]:checked')) ?? elements[0]);
}

export interface Label {
  /** Empty if the field has no name on the page. */
  text: string;
  element?: HTMLElement;
}

/** A control's label, or the legend of a set of them. */
export function labelOf(elements: readonly HTMLElement[], isGroup: boolean): Label {
  const [first] = elements;
  const input = inputOf(first);
  const isSet = isGroup || input.matches('[type=radio]') || first.matches(GROUP);
  const named = isSet ? groupsAround(elements) : [first, input];
  return named.map(ownLabel).find(({ text }) => text) ?? { text: '' };
}

/** The legend of the nearest set that an element is in. */
export function legendAround(element: HTMLElement): string {
  const group = element.parentElement?.closest<HTMLElement>(GROUP);
  return group ? ownLabel(group).text : '';
}

/** The sets that hold these elements and no other input, innermost first. */
export function groupsAround(elements: readonly HTMLElement[]): HTMLElement[] {
  const groups: HTMLElement[] = [];
  const isOurs = (input: Element): boolean => elements.some((each) => each.contains(input));
  let group = elements[0].closest<HTMLElement>(GROUP);
  while (group && [...group.querySelectorAll(NATIVE)].every(isOurs)) {
    if (group.contains(elements.at(-1)!)) groups.push(group);
    group = group.parentElement?.closest<HTMLElement>(GROUP) ?? null;
  }
  return groups;
}

function ownLabel(element: HTMLElement): Label {
  // A select may list the element that shows its value.
  const referred = elementsIn(element, 'aria-labelledby').filter((each) => !element.contains(each));
  if (referred.length) return { text: referred.map(wordsIn).join(' '), element: referred[0] };
  const label =
    (element as HTMLInputElement).labels?.[0] ??
    element.querySelector<HTMLElement>(':scope > legend') ??
    undefined;
  const text = (label && wordsIn(label)) || element.getAttribute('aria-label');
  return { text: text ?? '', element: label };
}

/** Without the asterisk or colon that a label may end in. */
function wordsIn(label: HTMLElement): string {
  const read = (node: Node): string => {
    if (node.nodeType === node.TEXT_NODE) return node.nodeValue!;
    const isName = node.nodeType === node.ELEMENT_NODE && !(node as Element).matches(NOT_A_NAME);
    return isName ? [...node.childNodes].map(read).join('') : '';
  };
  const words = [...label.childNodes].map(read).join('');
  return words.replace(/\s+/g, ' ').replace(/^[ *]+|[ *:]+$/g, '');
}
