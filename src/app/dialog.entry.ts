export type { ConfirmOptions, DialogOptions, DialogSource } from './dialog/dialog.model';
export { DialogRef } from './dialog/dialog.model';
export { DialogService } from './dialog/dialog.service';
export { withDialogs } from './dialog/with-dialogs';
export type { DialogLabels } from './dialog/dialog.model';
export { confirmOn } from './dialog/confirm-on';
