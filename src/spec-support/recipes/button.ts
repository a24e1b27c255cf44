import { createAction, props } from '@ngrx/store';
import { addAlert, TOAST } from 'ngrx-alerts';

const restoreInvoice = createAction('[Invoices] Restore', props<{ id: number }>());

export const deleted = addAlert({
  alert: {
    text: 'Invoice deleted.',
    alertType: 'success',
    alertKey: TOAST,
    actions: [{ label: 'Undo', dispatch: restoreInvoice({ id: 1042 }) }],
  },
});
