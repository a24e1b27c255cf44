import { type Alert, withAlertConfig } from 'ngrx-alerts';

export const deleted = (name: string): Alert => ({ text: $localize`${name}:name: was deleted.` });

export const withLabels = withAlertConfig({
  labels: { close: $localize`Close`, more: $localize`+${'{count}'}:count: more` },
});
