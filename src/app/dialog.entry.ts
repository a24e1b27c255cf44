export type { ConfirmOptions, DialogOptions, DialogSource } from './dialog/dialog-options';
export { DialogRef } from './dialog/dialog-ref';
export { DialogService } from './dialog/dialog.service';
export { withDialogs } from './dialog/with-dialogs';
export type { DialogLabels } from './dialog/dialog-labels';
export { confirmOn } from './dialog/confirm-on';
