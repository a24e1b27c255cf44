import type { AlertText } from '../state/alert.model';
import type { CORE_LABELS, PAGER_LABELS, PILE_LABELS } from './core-labels';
import type { HTTP_BUTTON_LABELS, HTTP_LABELS, UNCAUGHT_LABELS } from './http-labels';
import type { ROUTING_LABELS } from './routing-labels';

type Labels<Defaults> = { [Name in keyof Defaults]: AlertText };
type CoreLabels = Labels<Omit<typeof CORE_LABELS, 'timeLeft'> & typeof PAGER_LABELS> &
  Partial<Labels<Pick<typeof CORE_LABELS, 'timeLeft'> & typeof PILE_LABELS>>;
type RoutingLabels = Labels<typeof ROUTING_LABELS>;
type AllHttpLabels = Labels<typeof HTTP_LABELS & typeof UNCAUGHT_LABELS>;
/** Optional, because an app's complete set of labels may be older than they are. */
type NewerHttpLabel =
  | 'httpNotSaved'
  | 'httpConflict'
  | 'httpFieldInvalid'
  | 'httpFieldRequired'
  | 'httpFieldSeparator'
  | 'httpFieldRow';
export type HttpLabels = Omit<AllHttpLabels, NewerHttpLabel> &
  Partial<Pick<AllHttpLabels, NewerHttpLabel>>;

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
    CoreLabels,
    HttpLabels,
    Partial<Labels<typeof HTTP_BUTTON_LABELS>>,
    RoutingLabels,
    LabelsOf<'dialog'>,
    LabelsOf<'progress'>,
    Partial<LabelsOf<'undo'>>,
    LabelsOf<'inbox'> {}
