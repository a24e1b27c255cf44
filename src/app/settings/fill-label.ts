import type { AlertText } from '../state/alert.model';
import { fillPlaceholders } from './translator';

export type LabelValues = Record<string, string | number>;

/** A string gets the values in its placeholders, and a pair gets them as arguments. */
export function fillLabel(label: AlertText, values?: LabelValues): AlertText {
  if (!values) return label;
  return typeof label === 'string'
    ? fillPlaceholders(label, values)
    : [label[0], { ...label[1], ...values }];
}
