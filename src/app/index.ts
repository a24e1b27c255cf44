export { AlertBox, type AlertBoxType } from './shell/box/alert-box';
export { type AlertActionHandler, withAlertActions } from './shell/outlet/alert-actions';
export {
  type AlertAppearance,
  type AlertConfig,
  type AlertFeature,
  type CollapsedToastsOptions,
  withAlertConfig,
  withCollapsedToasts,
} from './shell/options/alert-config';
export { AlertRef } from './shell/service/alert-refs';
export { type AlertContent, AlertService } from './shell/service/alert.service';
export type { TrackOptions } from './shell/service/track';
export type { AlertLabels, AlertLocale } from './texts/alert-labels';
export { AlertOutlet } from './shell/outlet/alert-outlet';
export { provideAlerts } from './shell/provide-alerts';
export type { AlertTranslator } from './texts/compose-text';
export { withLocales, withTranslator } from './shell/options/language';
export { AlertView, type AlertViewContext } from './shell/views/alert-view';
export { type AlertViewSource, withAlertViews } from './shell/views/alert-view';

export { alertContext, type AlertContextOptions } from './shell/http/alert-context';
export { AlertsInterceptor, alertsInterceptor } from './shell/http/alerts-interceptor';
export type { ErrorDescription } from './state/error.model';
export { errorAlert } from './shell/loader/error-alert';
export { alertOn } from './shell/service/alert-on';
export { alertWhile } from './shell/service/alert-while';
export { type HttpFailure, httpRequestFailed } from './shell/http/http.actions';
export { type HttpErrorOptions, withHttpErrors } from './shell/http/with-http-errors';
export {
  type ServerMessageOptions,
  withServerMessages,
} from './shell/messages/with-server-messages';
export { withUncaughtErrors } from './shell/service/with-uncaught-errors';

export { type AlertRoutingOptions, withAlertRouting } from './shell/router/with-alert-routing';

export {
  type Alert,
  type AlertAction,
  type AlertActionClick,
  type AlertChanges,
  type AlertCloseReason,
  type AlertText,
  type AlertType,
  type FieldError,
  GLOBAL,
  type Json,
  type StoredAlert,
  TOAST,
  type ToastPosition,
  type Translatable,
} from './state/alert.model';
export {
  addAlert,
  alertActionClicked,
  clearAlerts,
  clearAllErrors,
  deleteAlert,
  resetAlerts,
  updateAlert,
} from './state/alerts.actions';
export { ALERTS_FEATURE_KEY, alertsReducer } from './state/alerts.reducer';
export { alertsSelector, getAlertSelectors, selectAlertsByKey } from './state/alerts.selectors';
export { withStateKey } from './shell/store/state-key';

export * from './private-api';
