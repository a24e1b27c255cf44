import { withAlertConfig } from 'ngrx-alerts';

export const bootstrapLook = withAlertConfig({
  unstyled: true,
  classes: {
    box: 'border rounded p-3 small shadow-sm',
    title: 'fw-semibold',
    details: 'mt-1 mb-0 ps-3',
    action: 'btn btn-sm btn-secondary',
    close: 'border-0 rounded bg-transparent p-1 text-reset',
    success: 'bg-success-subtle border-success-subtle text-success-emphasis',
    info: 'bg-info-subtle border-info-subtle text-info-emphasis',
    warning: 'bg-warning-subtle border-warning-subtle text-warning-emphasis',
    danger: 'bg-danger-subtle border-danger-subtle text-danger-emphasis',
  },
});
