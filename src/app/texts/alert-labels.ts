import type { AlertText } from '../state/alert.model';
import type { CORE_LABELS, ROUTING_LABELS } from './core-labels';
import type { DEFAULT_LABELS } from './default-words';
import type { BODY_LABELS, FAILURE_LABELS } from './error-labels';
import type { STACK_LABELS } from './stack-labels';

type Labels<Defaults> = { [Name in keyof Defaults]: AlertText };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Each entry point adds a member.
  interface NgrxAlertsEntryLabels {}
}

/** An entry point's labels: exact in an app that imports it, and else any name with its prefix. */
type LabelsOf<Entry extends string> = Entry extends keyof NgrxAlertsEntryLabels
  ? NgrxAlertsEntryLabels[Entry]
  : Record<`${Entry}${string}`, AlertText>;

/**
 * Every built-in string. In a string, `{name}` stands for a value; a `[key, args]` pair goes to
 * the translator, with those values added to its arguments.
 */
export interface AlertLabels
  extends
    Labels<typeof CORE_LABELS & typeof STACK_LABELS & typeof ROUTING_LABELS>,
    Labels<typeof DEFAULT_LABELS & typeof BODY_LABELS & typeof FAILURE_LABELS>,
    LabelsOf<'dialog'>,
    LabelsOf<'progress'>,
    LabelsOf<'undo'>,
    LabelsOf<'inbox'> {}
