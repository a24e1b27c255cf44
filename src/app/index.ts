export { AlertBox, type AlertBoxType } from './alerts/box/alert-box';
export { type AlertActionHandler, withAlertActions } from './html/alert-actions';
export { type AlertConfig, withAlertConfig } from './settings/alert-config';
export type { AlertFeature } from './settings/alert-feature';
export { AlertRef } from './service/alert-ref';
export { type AlertContent, AlertService, type TrackOptions } from './service/alert.service';
export type { AlertLabels } from './settings/alert-labels';
export { AlertOutlet } from './alerts/outlet/alert-outlet';
export { provideAlerts } from './provide-alerts';
export type { AlertAppearance } from './alerts/stack/stack-settings';
export type { AlertTranslator } from './settings/translator';
export { withTranslator } from './settings/with-translator';
export type { AlertLocale } from './settings/language';
export { withLocales } from './settings/with-locales';
export { AlertView, type AlertViewContext } from './alerts/outlet/alert-view';
export { type AlertViewSource, withAlertViews } from './alerts/views/with-alert-views';
export {
  type CollapsedToastsOptions,
  withCollapsedToasts,
} from './toasts/collapsed/with-collapsed-toasts';

export { alertContext, type AlertContextOptions } from './http/requests/alert-context';
export { AlertsInterceptor, alertsInterceptor } from './http/alerts-interceptor';
export { describeError } from './errors/describe-error';
export type { ErrorDescription } from './errors/wording';
export { errorAlert } from './errors/error-alert';
export { alertOn } from './effects/alert-on';
export { alertWhile } from './effects/alert-while';
export { type HttpFailure, httpRequestFailed } from './http/http.actions';
export type { HttpErrorOptions } from './http/http-error-options';
export { withHttpErrors } from './http/with-http-errors';
export { withHttpErrorsAsync } from './http/with-http-errors-async';
export {
  type ServerMessageOptions,
  withServerMessages,
} from './http/messages/with-server-messages';
export { withUncaughtErrors } from './uncaught/with-uncaught-errors';

export { type AlertRoutingOptions, withAlertRouting } from './routing/with-alert-routing';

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
  updateAlert,
} from './state/alerts.actions';
export { ALERTS_FEATURE_KEY, alertsReducer } from './state/alerts.reducer';
export { alertsSelector, getAlertSelectors, selectAlertsByKey } from './state/alerts.selectors';
export { withStateKey } from './store/state-key';

export * from './private-api';
