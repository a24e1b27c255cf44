export {
  type CloseGuard,
  type ConfirmOptions,
  type DialogLabels,
  type DialogOptions,
  DialogRef,
  type DialogSource,
} from './dialog/dialog.model';
export { DialogService } from './dialog/dialog.service';
export { withDialogs } from './dialog/with-dialogs';
export { confirmOn } from './dialog/confirm-on';
